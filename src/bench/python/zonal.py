"""Zonal means of 500 polygons of 400 vertices, on 25 million cells."""

import json
import sys
from pathlib import Path

import generated
import peer_zonal
from harness import SPATE, agree, compare, execute, run, serve, timed

SIDE_CELLS = 5000
# On two cores, Java goes on compiling for some twenty requests.
WARMING_ROUNDS = 25
ROUNDS = 7


def _polygons(draw: int) -> str:
    """They cover 105 million cells in all."""
    return generated.polygons(500, 400, 7700, SIDE_CELLS, draw)


def _check(answer: str | bytes, peer_means: list[float]) -> None:
    """The peer takes a cell whole or not at all, by its centre, so they cannot agree exactly."""
    for ours, theirs in zip(json.loads(answer)["features"], peer_means, strict=True):
        agree("a mean", ours["properties"]["mean"], theirs, 1e-4)


def warm(folder: Path) -> None:
    raster = generated.terrain(folder / "terrain.tif", SIDE_CELLS)
    data = folder / "zonal"
    run(SPATE, "data", "add", "dem", raster, "--name", "dem", "--data-dir", data)
    ours_s, theirs_s = [], []
    with serve(data) as server:
        for draw in range(WARMING_ROUNDS + ROUNDS):
            polygons = _polygons(draw)
            request = execute("ZonalStatistics", {"catchments": polygons, "layer": "dem"})
            seconds, answer = timed(lambda: server.wps(request))
            if draw >= WARMING_ROUNDS:
                peer_seconds, means = timed(lambda: peer_zonal.means(str(raster), polygons))
                _check(answer, means)
                ours_s.append(seconds)
                theirs_s.append(peer_seconds)
    compare("Zonal means through WPS", ours_s, "rasterio", theirs_s, 10)


def cold(folder: Path) -> None:
    raster = generated.terrain(folder / "terrain.tif", SIDE_CELLS)
    file = folder / "polygons.geojson"
    command = [SPATE, "run", "ZonalStatistics", file, f"layer={raster}"]
    ours_s, theirs_s = [], []
    for draw in range(ROUNDS):
        file.write_text(_polygons(100 + draw))
        seconds, answer = timed(lambda: run(*command))
        peer_seconds, means = timed(lambda: run(sys.executable, peer_zonal.__file__, raster, file))
        _check(answer, json.loads(means))
        ours_s.append(seconds)
        theirs_s.append(peer_seconds)
    compare("Zonal means from a cold command line", ours_s, "rasterio", theirs_s, 1)
