"""Runs the benchmarks that are named, or all of them, in a folder that is then removed."""

import os
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import built_in_sets
import clicks
import ensemble
import gauges
import large_raster
import load
import million
import routing
import scaling
import short_commands
import small_requests
import zonal

BENCHMARKS: dict[str, Callable[[Path], None]] = {
    "zonal": zonal.warm,
    "first": zonal.first,
    "short": short_commands.measure,
    "clicks": clicks.measure,
    "cold": zonal.cold,
    "routing": routing.route,
    "requests": small_requests.measure,
    "sets": built_in_sets.measure,
    "gauges": gauges.measure,
    "ensemble": ensemble.measure,
    "scaling": scaling.measure,
    "million": million.measure,
    "raster": large_raster.measure,
    "load": load.measure,
}


def main(names: list[str]) -> None:
    for name in names:
        if name not in BENCHMARKS:
            raise SystemExit(f"No benchmark is '{name}'. Choose from {', '.join(BENCHMARKS)}.")
    print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}", flush=True)
    with tempfile.TemporaryDirectory(prefix="spate-bench-") as folder:
        for name in names or BENCHMARKS:
            BENCHMARKS[name](Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])
