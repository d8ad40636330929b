"""A polygon by each built-in set: the first use of the set on a warm server, and then each use."""

import json
import shutil
import statistics
from pathlib import Path

from harness import PROJECT, Server, execute, serve, timed

PLACES = {
    "au-east": (146.5, -37.0),
    "au": (116.1, -32.0),
    "us": (-96.6, 39.1),
    "us-rain": (-123.3, 44.5),
    "canada": (-66.6, 46.0),
    "norway": (9.5, 61.5),
}
WARMING = 200
MEASURING = 100
SIDE_DEG = 0.05


def _seconds(server: Server, equations: str, lon: float, lat: float) -> float:
    east, north = lon + SIDE_DEG, lat + SIDE_DEG
    ring = [[lon, lat], [east, lat], [east, north], [lon, north], [lon, lat]]
    feature = {
        "type": "Feature",
        "properties": {"map_mm": 1000, "i12_mmh": 4, "sden": 1, "evap_mm": 1200, "qsa": 0.2},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }
    catchments = json.dumps({"type": "FeatureCollection", "features": [feature]})
    request = execute("spate:Regression", {"catchments": catchments, "equations": equations})
    seconds, answer = timed(lambda: server.wps(request))
    found = json.loads(answer)["features"][0]["properties"]
    if not found.get("Q100"):
        raise SystemExit(f"{equations} gave no flood: {found['error']}")
    return seconds


def measure(folder: Path) -> None:
    data = folder / "sets"
    shutil.copytree(PROJECT / "geoserver-data", data, ignore=shutil.ignore_patterns("jobs"))
    with serve(data) as server:
        for _ in range(WARMING):
            _seconds(server, "au-qrt", *PLACES["au-east"])
        for name, (lon, lat) in PLACES.items():
            first = _seconds(server, name, lon, lat)
            later = [_seconds(server, name, lon + step / 1000, lat) for step in range(MEASURING)]
            median_ms = 1000 * statistics.median(later)
            print(f"{name}: first {first:.2f} s (goal 1), then {median_ms:.0f} ms (goal 50)")
