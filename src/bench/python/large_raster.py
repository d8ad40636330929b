"""A raster of 4 GB, in tiles and in strips, served in a heap of 1 GB."""

import json
import os
import shutil
from pathlib import Path

import sized
from harness import SPATE, execute, run, serve, timed

# A little over 4 GiB of Float32, so that offsets pass 32 bits.
SIDE_CELLS = int(os.environ.get("SPATE_BENCH_SIDE_CELLS", 33_000))
HEAP = "1g"
DISCS_EACH_WAY = 20


def _requests() -> list[tuple[str, list[dict[str, object]]]]:
    step = SIDE_CELLS / DISCS_EACH_WAY
    middles = [(i + 0.5) * step for i in range(DISCS_EACH_WAY)]
    scattered = [sized.disc(column, row, 100, 64) for row in middles for column in middles]
    half = SIDE_CELLS / 2
    corners = [[0, 0], [0, SIDE_CELLS], [SIDE_CELLS, SIDE_CELLS], [SIDE_CELLS, 0], [0, 0]]
    whole: dict[str, object] = {
        "type": "Feature",
        "properties": {"expected": sized.plane_value(half, half)},
        "geometry": {"type": "Polygon", "coordinates": [[sized.position(*at) for at in corners]]},
    }
    return [(f"{len(scattered)} scattered polygons", scattered), ("all of it", [whole])]


def measure(folder: Path) -> None:
    for layout, tiled in [("tiles", True), ("strips", False)]:
        file = sized.plane(folder / "large.tif", SIDE_CELLS, tiled)
        size_gb = file.stat().st_size / 2**30
        data = folder / "large"
        heap = {"JAVA_TOOL_OPTIONS": f"-Xmx{HEAP}"}
        run(SPATE, "data", "add", "dem", file, "--name", "large", "--data-dir", data, env=heap)
        figures = []
        with serve(data, HEAP) as server:
            for name, polygons in _requests():
                given = sized.collection(polygons)
                request = execute("ZonalStatistics", {"catchments": given, "layer": "large"})
                seconds, answer = timed(lambda: server.wps(request))
                if len(polygons) > 1:
                    sized.check_means(answer, len(polygons))
                else:
                    _check_whole(answer)
                figures.append(f"{name} in {seconds:.1f} s")
        sized.verdict(f"{size_gb:.1f} GB in {layout}, heap {HEAP}", ", ".join(figures), True)
        shutil.rmtree(data)
        file.unlink()


def _check_whole(answer: bytes) -> None:
    row = json.loads(answer)["features"][0]["properties"]
    last = SIDE_CELLS - 0.5
    sized.check("the least value", row["min"], sized.plane_value(0.5, 0.5), 0)
    sized.check("the greatest value", row["max"], sized.plane_value(last, last), 0)
    sized.check("the share with data", row["valid_frac"], 1, 1e-6)
    # Cells weigh by their ground area, which the projection's scale changes by 2% across the map.
    sized.check("the mean", row["mean"], row["expected"], 0.002 * row["expected"])
