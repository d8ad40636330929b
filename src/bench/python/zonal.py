"""Zonal means of 500 polygons of 400 vertices, on 25 million cells."""

import json
import os
import statistics
import sys
import time
from pathlib import Path

import generated
import peer_zonal
from harness import BY_JAR, SPATE, agree, compare, execute, run, serve, timed

SIDE_CELLS = 5000
# On two cores, Java goes on compiling for some twenty requests.
WARMING_ROUNDS = 25
ROUNDS = 7
IDLE_S = 30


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


def first(folder: Path) -> None:
    """The first requests of a server that java -jar started: at once, and after it has idled."""
    raster = generated.terrain(folder / "terrain.tif", SIDE_CELLS)
    data = folder / "first"
    run(SPATE, "data", "add", "dem", raster, "--name", "dem", "--data-dir", data)
    draws = [_polygons(draw) for draw in range(WARMING_ROUNDS + ROUNDS)]
    requests = [execute("ZonalStatistics", {"catchments": each, "layer": "dem"}) for each in draws]
    peer_s, means = timed(lambda: peer_zonal.means(str(raster), draws[0]))
    peers_s = {"rasterio": min(peer_s, timed(lambda: peer_zonal.means(str(raster), draws[1]))[0])}
    exact_means = None
    if python := os.environ.get("EXACTEXTRACT_PYTHON"):
        (folder / "first.geojson").write_text(draws[0])
        script = Path(__file__).with_name("peer_exactextract.py")
        printed = run(python, script, raster, folder / "first.geojson")
        peers_s["exactextract"], exact_means = json.loads(printed)
    print("; ".join(f"{name} {seconds:.2f} s" for name, seconds in peers_s.items()))
    for idle_s in (0, IDLE_S):
        with serve(data, program=BY_JAR) as server:
            time.sleep(idle_s)
            answers = [timed(lambda: server.wps(request)) for request in requests]
        _check(answers[0][1], means)
        _check(answers[0][1], exact_means or means)
        times_s = [seconds for seconds, _ in answers]
        settled_s = statistics.median(times_s[WARMING_ROUNDS:])
        shown_s = {"first": times_s[0], "fifth": times_s[4], "settled": settled_s}
        for which, seconds in shown_s.items():
            ratios = [f"{each / seconds:.1f} times {name}" for name, each in peers_s.items()]
            print(f"After {idle_s} s idle, {which}: {seconds:.2f} s,", *ratios, flush=True)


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
