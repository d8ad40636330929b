"""A million catchments through the command line, in a heap of 512 MB."""

import contextlib
import csv
import json
import math
import os
import signal
import sqlite3
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

import sized
from harness import SPATE, run, timed

COUNT = int(os.environ.get("SPATE_BENCH_FEATURES", 1_000_000))
HEAP = "512m"
SIDE_DEG = 0.01
EQUATOR_M = 6_378_137
FLATTENING = 1 / 298.257223563

# A row's id, its area in km2 and its 100-year flood in m3/s.
Row = tuple[int, float, float]


def _south_deg(number: int) -> float:
    return -38 + number // 1000 % 1000 * SIDE_DEG


def _map_mm(number: int) -> int:
    return 500 + number % 997


def _area_km2(number: int) -> float:
    """Of a small cell of WGS 84, from the radii of curvature at its middle."""
    latitude = math.radians(_south_deg(number) + SIDE_DEG / 2)
    e2 = FLATTENING * (2 - FLATTENING)
    radii_m2 = EQUATOR_M**2 * (1 - e2) / (1 - e2 * math.sin(latitude) ** 2) ** 2
    return radii_m2 * math.cos(latitude) * math.radians(SIDE_DEG) ** 2 / 1e6


def _write_polygons(file: Path) -> Path:
    with file.open("w") as out:
        out.write('{"type":"FeatureCollection","features":[')
        for number in range(COUNT):
            west, south = 140 + number % 1000 * SIDE_DEG, _south_deg(number)
            w, s, e, n = (f"{at:.2f}" for at in (west, south, west + SIDE_DEG, south + SIDE_DEG))
            out.write(
                f'{"," if number else ""}{{"type":"Feature","id":{number},'
                f'"properties":{{"map_mm":{_map_mm(number)}}},"geometry":{{"type":"Polygon",'
                f'"coordinates":[[[{w},{s}],[{e},{s}],[{e},{n}],[{w},{n}],[{w},{s}]]]}}}}'
            )
        out.write("]}")
    return file


def _write_table(file: Path) -> Path:
    with file.open("w") as out:
        out.write("id,area_km2,map_mm\n")
        out.writelines(f"{i},{_area_km2(i)},{_map_mm(i)}\n" for i in range(COUNT))
    return file


def _rows(file: Path) -> Iterator[Row]:
    if file.suffix == ".gpkg":
        with contextlib.closing(sqlite3.connect(file)) as database:
            yield from database.execute("SELECT 0 + spate_id, area_km2, Q100 FROM floods")
        return
    with file.open(newline="") as text:
        if file.suffix == ".csv":
            for row in csv.DictReader(text):
                yield int(row["id"]), float(row["area_km2"]), float(row["Q100"])
            return
        next(text)
        for line in text:
            if line == "]}\n":
                return
            feature = json.loads(line.rstrip(",\n"))
            yield feature["id"], feature["properties"]["area_km2"], feature["properties"]["Q100"]
        raise SystemExit("The GeoJSON has no end")


def _check(file: Path) -> None:
    count = 0
    for number, area_km2, flood_m3s in _rows(file):
        sized.check("the order", number, count, 0)
        sized.check("an area", area_km2, _area_km2(number), 1e-6)
        sized.check("a flood", flood_m3s, sized.flood_m3s(area_km2, _map_mm(number)), 1e-9)
        count += 1
    sized.check("the number of rows", count, COUNT, 0)


def _left(folder: Path) -> list[str]:
    """GeoTools keeps its database of coordinate systems there for every run."""
    return [file.name for file in folder.iterdir() if file.name != "GeoTools"]


def _interrupt(command: list[object], folder: Path, env: dict[str, str]) -> None:
    """Ctrl-C once the output is being written."""
    with subprocess.Popen(
        [str(word) for word in command],
        env={**os.environ, **env},
        stderr=subprocess.DEVNULL,
        # A script in the background hands down a SIGINT that is ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not any(folder.glob("spate-features-*")):
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
    left = _left(folder)
    figures = f"exit status {process.returncode}, {len(left)} files left {' '.join(left)}".strip()
    sized.verdict("Ctrl-C while writing", figures, process.returncode == 130 and not left)


def measure(folder: Path) -> None:
    equation = folder / "equation.csv"
    equation.write_text(sized.EQUATION)
    polygons = _write_polygons(folder / "catchments.geojson")
    table = _write_table(folder / "descriptors.csv")
    outputs = folder / "million"
    outputs.mkdir()
    env = {"JAVA_TOOL_OPTIONS": f"-Xmx{HEAP} -Djava.io.tmpdir={outputs}"}
    command: list[object] = [SPATE, "run", "Regression", f"equations={equation}"]
    for source, extension in [(polygons, "geojson"), (polygons, "gpkg"), (table, "csv")]:
        output = outputs / f"floods.{extension}"
        seconds = timed(lambda: run(*command, source, "-o", output, env=env))[0]
        _check(output)
        output.unlink()
        work = f"{COUNT:,} catchments from {source.suffix} to {output.suffix}, heap {HEAP}"
        sized.verdict(work, f"{seconds:.0f} s", not _left(outputs))
    # A tenth of them, all sent to disk, are stopped in the same way and sooner.
    part = folder / "part.csv"
    part.write_text("".join(table.read_text().splitlines(keepends=True)[: COUNT // 10]))
    stopped = [*command, part, "-o", outputs / "floods.gpkg"]
    _interrupt(stopped, outputs, {**env, "SPATE_FEATURES_MB": "0"})
