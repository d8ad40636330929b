"""Routing a DEM of 25 million cells, and then each further outlet, beside GRASS."""

import itertools
import json
import math
import os
import shutil
import statistics
from pathlib import Path
from typing import Any

import generated
import numpy as np
import rasterio
from harness import SPATE, Server, agree, compare, execute, run, serve, timed

SIDE_CELLS = 5000
ROUNDS = 3
OUTLETS = 15
WARMING_OUTLETS = 40
CELL_KM2 = generated.CELL_M**2 / 1e6


class Grass:
    """GRASS's modules, run directly so that no session's start-up counts against them."""

    def __init__(self, folder: Path, raster: Path) -> None:
        shutil.rmtree(folder, ignore_errors=True)
        run("grass", "-c", raster, "-e", folder / "location")
        settings = folder / "gisrc"
        settings.write_text(f"GISDBASE: {folder}\nLOCATION_NAME: location\nMAPSET: PERMANENT\n")
        base = run("grass", "--config", "path").strip()
        self.env = {
            "GISBASE": base,
            "GISRC": str(settings),
            "PATH": f"{base}/bin:{os.environ['PATH']}",
            "LD_LIBRARY_PATH": f"{base}/lib",
            "GRASS_OVERWRITE": "1",
        }
        self.run("r.in.gdal", f"input={raster}", "output=dem")

    def run(self, module: str, *arguments: str) -> str:
        return run(f"{self.env['GISBASE']}/bin/{module}", *arguments, env=self.env)

    def route(self) -> None:
        self.run("r.watershed", "-s", "elevation=dem", "drainage=d8", "accumulation=cells")

    def delineate(self, x: float, y: float) -> None:
        self.run("r.water.outlet", "input=d8", "output=basin", f"coordinates={x},{y}")
        self.run("r.to.vect", "input=basin", "output=basin", "type=area")

    def basin_km2(self) -> float:
        return int(self.run("r.stats", "-cn", "basin").split()[1]) * CELL_KM2

    def cells(self, name: str, folder: Path) -> Any:
        file = folder / f"{name}.tif"
        self.run("r.out.gdal", "-cf", f"input={name}", f"output={file}", "type=Float32")
        with rasterio.open(file) as raster:
            return raster.read(1)


def _outlets(grass: Grass, terrain: Path, count: int) -> list[tuple[float, float]]:
    """
    Points on GRASS's streams that drain 50 to 150 km2. None is in a pit, which GRASS cuts through
    and Spate fills, so that their streams cross it by different ways.
    """
    drained_km2 = grass.cells("cells", terrain.parent) * CELL_KM2
    directions = grass.cells("d8", terrain.parent).astype(int)
    streams = np.argwhere((drained_km2 > 50) & (drained_km2 < 150))
    with rasterio.open(terrain) as raster:
        heights_m = raster.read(1)

        def is_in_pit(row: int, column: int) -> bool:
            start_m = heights_m[row, column]
            while directions[row, column] > 0 and heights_m[row, column] <= start_m:
                # GRASS counts eighths of a turn, anticlockwise from the east.
                angle = directions[row, column] * math.pi / 4
                row, column = row - round(math.sin(angle)), column + round(math.cos(angle))
            return bool(heights_m[row, column] > start_m)

        shuffled = np.random.default_rng(1).permutation(streams)
        clear = (cell for cell in shuffled if not is_in_pit(*cell))
        return [raster.xy(*cell) for cell in itertools.islice(clear, count)]


def _delineate(server: Server, x: float, y: float, dem: str = "dem_0") -> tuple[float, float]:
    """The seconds taken and the area found. Spate measures every descriptor too."""
    point = json.dumps({"type": "Point", "coordinates": [x, y]})
    request = execute("Delineate", {"outlets": point, "crs": generated.CRS, "dem": dem})
    seconds, answer = timed(lambda: server.wps(request))
    return seconds, json.loads(answer)["features"][0]["properties"]["area_km2"]


def route(folder: Path) -> None:
    raster = generated.terrain(folder / "terrain.tif", SIDE_CELLS)
    grass = Grass(folder / "grass", raster)
    grass.route()
    outlets = _outlets(grass, raster, OUTLETS + WARMING_OUTLETS)
    data = folder / "routing"
    # What is read and routed is kept by layer, so each round needs a layer of its own.
    dems = [f"dem_{number}" for number in range(ROUNDS + 1)]
    for dem in dems:
        run(SPATE, "data", "add", "dem", raster, "--name", dem, "--data-dir", data)
    peer_routing_s, first_request_s = [], []
    for _ in range(ROUNDS):
        # They take turns, so that both meet the same machine.
        peer_routing_s.append(timed(grass.route)[0])
        shutil.rmtree(data / "spate" / "cache", ignore_errors=True)
        with serve(data) as server:
            first_request_s.append(_delineate(server, *outlets[0])[0])
    shutil.rmtree(data / "spate" / "cache")
    ours_s, theirs_s, ratios = [], [], []
    with serve(data) as server:
        for x, y in outlets[OUTLETS:]:
            _delineate(server, x, y)
        routing_s = [_delineate(server, *outlets[0], dem)[0] for dem in dems[1:]]
        for x, y in outlets[:OUTLETS]:
            seconds, area_km2 = _delineate(server, x, y)
            ours_s.append(seconds)
            theirs_s.append(timed(lambda: grass.delineate(x, y))[0])
            ratios.append(area_km2 / grass.basin_km2())
    agree("the median ratio of areas", statistics.median(ratios), 1, 0.01)
    print(f"{sum(abs(ratio - 1) < 0.02 for ratio in ratios)} of {OUTLETS} areas agree within 2%")
    compare("Routing on a running server", routing_s, "r.watershed", peer_routing_s, 5)
    compare("Routing as a server's first request", first_request_s, "the same", peer_routing_s, 5)
    compare("Each further outlet", ours_s, "r.water.outlet and r.to.vect", theirs_s, 10)
