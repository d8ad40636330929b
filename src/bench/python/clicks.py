"""A batch of outlets on a DEM that is yet to be routed, and then clicks on its largest rivers."""

import json
import os
import shutil
from pathlib import Path
from typing import Any

import generated
from harness import SPATE, Server, execute, run, serve, timed

SIDE_CELLS = 5000
SMALLEST_KM2 = 300
CLICKS = 8


def _busy_s(server: Server) -> float:
    fields = Path(f"/proc/{server.process.pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def _features(server: Server, process: str, inputs: dict[str, object]) -> list[Any]:
    return list(json.loads(server.wps(execute(process, inputs)))["features"])


def _rivers(server: Server) -> list[Any]:
    """Where large streams cross some lines from west to east, the largest first."""
    side_m = SIDE_CELLS * generated.CELL_M
    ends_m = [generated.WEST_M + side_m * share for share in (0.02, 0.98)]
    norths_m = [generated.NORTH_M - side_m * share for share in (0.1, 0.3, 0.5, 0.7, 0.9)]
    lines = [[[east_m, north_m] for east_m in ends_m] for north_m in norths_m]
    text = json.dumps({"type": "MultiLineString", "coordinates": lines})
    inputs = {"lines": text, "crs": generated.CRS, "min_km2": SMALLEST_KM2}
    found = _features(server, "Crossings", inputs)
    return sorted(found, key=lambda each: -float(each["properties"]["area_km2"]))[:CLICKS]


def measure(folder: Path) -> None:
    raster = generated.terrain(folder / "terrain.tif", SIDE_CELLS)
    data = folder / "clicks"
    run(SPATE, "data", "add", "dem", raster, "--name", "dem", "--data-dir", data)
    with serve(data) as server:
        rivers = [each["properties"] for each in _rivers(server)]
    shutil.rmtree(data / "spate" / "cache")
    points = [{"type": "Point", "coordinates": [at["out_lon"], at["out_lat"]]} for at in rivers]
    features = [{"type": "Feature", "properties": {}, "geometry": point} for point in points]
    batch = json.dumps({"type": "FeatureCollection", "features": features})
    with serve(data) as server:
        before_s = _busy_s(server)
        seconds, _ = timed(lambda: _features(server, "Delineate", {"outlets": batch}))
        cores = (_busy_s(server) - before_s) / seconds
        print(f"{len(points)} outlets, with routing: {seconds:.1f} s on {cores:.2f} cores")
        for point in points:
            inputs: dict[str, object] = {"outlets": json.dumps(point)}
            seconds, (found,) = timed(lambda: _features(server, "Delineate", inputs))
            print(f"{found['properties']['area_km2']:.0f} km2: {seconds:.2f} s (goal 1)")
