"""Small Execute requests a second from 8 clients, beside PyWPS under Gunicorn."""

import contextlib
import json
import os
import re
import subprocess
from collections.abc import Iterator
from pathlib import Path

from harness import SPATE, Server, agree, compare, execute, run, serve

CLIENTS = 8
# Among eight busy threads on two cores, Java needs a minute to compile what they run.
WARMING_S = 60
MEASURING_S = 10
VALUES: dict[str, object] = {"area_km2": 25, "map_mm": 900}

# wrk only sees an answer's status, and WPS sends its errors with 200.
COUNT_WRONG = """
local threads = {}
wrong = 0
function setup(thread) table.insert(threads, thread) end
function response(status, headers, body)
  if not body:find('"Q100"', 1, true) then wrong = wrong + 1 end
end
function done() print("Wrong: " .. threads[1]:get("wrong")) end
"""


@contextlib.contextmanager
def _pywps(folder: Path) -> Iterator[Server]:
    """Its own limits are lifted, and it gets the workers that Gunicorn's manual advises."""
    settings = folder / "pywps.cfg"
    settings.write_text(
        f"[server]\nparallelprocesses=-1\nmaxprocesses=-1\nworkdir={folder}\noutputpath={folder}\n"
        "[logging]\nlevel=ERROR\n"
    )
    workers = 2 * (os.cpu_count() or 1) + 1
    process = subprocess.Popen(
        ["gunicorn", "--bind", "127.0.0.1:0", "--workers", str(workers), "peer_pywps"],
        cwd=Path(__file__).parent,
        env={**os.environ, "PYWPS_CFG": str(settings)},
        stderr=subprocess.PIPE,
        text=True,
    )
    try:
        assert process.stderr is not None
        addresses = (re.search(r"127\.0\.0\.1:(\d+)", line) for line in process.stderr)
        yield Server(process, int(next(filter(None, addresses))[1]))
    finally:
        process.terminate()
        process.wait()


def _seconds_each(server: Server, request: bytes, folder: Path, warming_s: int) -> list[float]:
    script = folder / "requests.lua"
    script.write_text(f'wrk.method = "POST"\nwrk.body = [==[{request.decode()}]==]\n{COUNT_WRONG}')
    address = f"http://127.0.0.1:{server.port}/geoserver/wps"
    for seconds in (warming_s, MEASURING_S):
        report = run("wrk", "-t1", f"-c{CLIENTS}", f"-d{seconds}s", "-s", script, address)
    if "Wrong: 0" not in report:
        raise SystemExit(f"Some answers were wrong:\n{report}")
    per_second = float(re.findall(r"Requests/sec:\s+(\S+)", report)[0])
    print(f"{per_second:.0f} requests a second")
    return [1 / per_second]


def measure(folder: Path) -> None:
    table = folder / "equation.csv"
    table.write_text("T,K,area_km2,map_mm\n100,0.0137,0.69,0.9\n")
    data = folder / "requests"
    run(SPATE, "data", "add", "equations", table, "--data-dir", data)
    values = ",".join(f"{name}={value}" for name, value in VALUES.items())
    ours = execute("Regression", {"equations": "equation", "values": values})
    theirs = execute("Regression", VALUES)
    with serve(data) as spate, _pywps(folder) as peer:
        flood = json.loads(spate.wps(ours))["features"][0]["properties"]["Q100"]
        agree("Q100", flood, json.loads(peer.wps(theirs))["Q100"], 1e-12)
        theirs_s = _seconds_each(peer, theirs, folder, 2)
        ours_s = _seconds_each(spate, ours, folder, WARMING_S)
    compare("Small requests", ours_s, "PyWPS", theirs_s, 20)
