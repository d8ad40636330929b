"""Rorb's ensemble from an outlet of the demo, on generated rainfall, losses and patterns."""

import json
import random
import shutil
import statistics
from pathlib import Path

from harness import PROJECT, Server, execute, serve, timed

OUTLET = {"type": "Point", "coordinates": [146.55613, -36.95935]}
SUB_AREAS = 20
PERIODS = (2, 5, 10, 20, 50, 100)
PATTERNS = 10
# Twenty durations, each with the step that ARR's patterns have, in minutes.
STEPS_MIN = {
    **dict.fromkeys((30, 45, 60, 90, 120), 5),
    **dict.fromkeys((180, 270, 360), 15),
    **dict.fromkeys((540, 720), 30),
    **dict.fromkeys((1080, 1440), 60),
    **dict.fromkeys((1800, 2160, 2880), 120),
    **dict.fromkeys((4320, 5760, 7200, 8640, 10080), 180),
}
DATA_HUB = """Generated, not real data
[INPUTDATA]\nLatitude,-37\nLongitude,146.55\n[END_INPUTDATA]
[LONGARF]\nZone,Generated\na,0.1\nb,0.3\nc,0.3\nd,0.3\ne,0.0001\nf,0.4\ng,0.1\nh,0\ni,0
[END_LONGARF]
[LOSSES]\nStorm Initial Losses (mm),12\nStorm Continuing Losses (mm/h),2\n[END_LOSSES]
[PREBURST]\nmin (h)\\AEP(%),50,1\n60 (1.0),2.0 (0.100),5.0 (0.100)\n[END_PREBURST]
"""
BASIN = "depth_m,storage_m3,discharge_m3s\n0,0,0\n5,5000000,50\n15,40000000,1500\n"
WARMING = 15
MEASURING = 15
GOAL_S = 1


def _rainfall() -> str:
    lines = ["Generated Design Rainfall Depth (mm)", "Duration in min,50%,20%,10%,5%,2%,1%"]
    for minutes in STEPS_MIN:
        depths_mm = (18 * (minutes / 60) ** 0.38 * years**0.23 for years in PERIODS)
        lines.append(",".join([str(minutes), *(f"{depth:.1f}" for depth in depths_mm)]))
    return "\n".join(lines)


def _patterns() -> str:
    draw = random.Random(1)
    lines = ["EventID,Duration,TimeStep,Region,AEP,Increments"]
    for minutes, step_min in STEPS_MIN.items():
        for name in ("frequent", "intermediate", "rare", "100") * PATTERNS:
            weights = [draw.random() ** 2 for _ in range(minutes // step_min)]
            percents = ",".join(f"{100 * weight / sum(weights):.2f}" for weight in weights)
            lines.append(f"{len(lines)},{minutes},{step_min},Generated,{name},{percents}")
    return "\n".join(lines)


def _median_s(server: Server, inputs: dict[str, object]) -> float:
    """Of a request for the result, once it is seen to run as many storms as is claimed."""
    rows = json.loads(server.wps(execute("Rorb", inputs, "ensemble")))["features"]
    request = execute("Rorb", inputs)
    result = json.loads(server.wps(request))["features"][0]["properties"]
    if len(rows) != len(PERIODS) * len(STEPS_MIN) or result["n_subareas"] != SUB_AREAS:
        raise SystemExit(f"The ensemble has {len(rows)} rows, and its result is {result}")
    times_s = [timed(lambda: server.wps(request))[0] for _ in range(WARMING + MEASURING)]
    return statistics.median(times_s[WARMING:])


def measure(folder: Path) -> None:
    data = folder / "ensemble"
    shutil.copytree(PROJECT / "geoserver-data", data)
    inputs: dict[str, object] = {
        "catchments": json.dumps(OUTLET),
        "n_subareas": SUB_AREAS,
        "periods": ",".join(map(str, PERIODS)),
        "ifd": _rainfall(),
        "datahub": DATA_HUB,
        "patterns": _patterns(),
    }
    with serve(data) as server:
        seconds = _median_s(server, inputs)
        verdict = "met" if seconds < GOAL_S else "missed"
        print(f"Ensemble: {seconds:.2f} s (goal {GOAL_S} s: {verdict})", flush=True)
        print(f"Through a storage: {_median_s(server, {**inputs, 'storage': BASIN}):.2f} s")
        print(f"With kc's limits: {_median_s(server, {**inputs, 'equation': 'victorian'}):.2f} s")
