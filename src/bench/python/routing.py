"""Routing a DEM of 25 million cells, and then each further outlet, beside GRASS."""

import json
import os
import shutil
import statistics
from pathlib import Path

import generated
import numpy as np
import rasterio
from harness import SPATE, Server, agree, compare, execute, run, serve, timed

SIDE_CELLS = 5000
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

    def outlets(self, file: Path, count: int) -> list[tuple[float, float]]:
        """Points on streams that drain 50 to 150 km2."""
        self.run("r.out.gdal", "-cf", "input=cells", f"output={file}", "type=Float32")
        with rasterio.open(file) as raster:
            drained_km2 = raster.read(1) * CELL_KM2
            cells = np.argwhere((drained_km2 > 50) & (drained_km2 < 150))
            return [raster.xy(*cell) for cell in np.random.default_rng(1).choice(cells, count)]


def _delineate(server: Server, x: float, y: float, snap_m: int = 75) -> tuple[float, float]:
    """The seconds taken and the area found. Spate measures every descriptor too."""
    point = json.dumps({"type": "Point", "coordinates": [x, y]})
    request = execute("Delineate", {"outlets": point, "crs": generated.CRS, "snap_m": snap_m})
    seconds, answer = timed(lambda: server.wps(request))
    return seconds, json.loads(answer)["features"][0]["properties"]["area_km2"]


def route(folder: Path) -> None:
    raster = generated.terrain(folder / "terrain.tif", SIDE_CELLS)
    grass = Grass(folder / "grass", raster)
    peer_routing_s = timed(grass.route)[0]
    outlets = grass.outlets(folder / "drained.tif", OUTLETS + WARMING_OUTLETS)
    data = folder / "routing"
    run(SPATE, "data", "add", "dem", raster, "--name", "dem", "--data-dir", data)
    routing_s = []
    for _ in range(3):
        shutil.rmtree(data / "spate" / "cache", ignore_errors=True)
        with serve(data) as server:
            # The first request of a new server, with nothing read, compiled or cached.
            routing_s.append(_delineate(server, *outlets[0])[0])
    ours_s, theirs_s, ratios = [], [], []
    with serve(data) as server:
        for x, y in outlets[OUTLETS:]:
            _delineate(server, x, y)
        for x, y in outlets[:OUTLETS]:
            seconds, area_km2 = _delineate(server, x, y)
            ours_s.append(seconds)
            theirs_s.append(timed(lambda: grass.delineate(x, y))[0])
            ratios.append(area_km2 / grass.basin_km2())
    # GRASS cuts through a pit where Spate fills it, so a stream may take another way across one.
    agree("the median ratio of areas", statistics.median(ratios), 1, 0.01)
    print(f"{sum(abs(ratio - 1) < 0.02 for ratio in ratios)} of {OUTLETS} areas agree within 2%")
    compare("Routing", routing_s, "r.watershed", [peer_routing_s], 5)
    compare("Each further outlet", ours_s, "r.water.outlet and r.to.vect", theirs_s, 10)
