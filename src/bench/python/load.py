"""Mixed load on loopback: both protocols, jobs, bad requests and cancellations."""

import json
import os
import random
import re
import socket
import statistics
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, NamedTuple

import sized
from harness import SPATE, Server, execute, run, serve, timed

SECONDS = float(os.environ.get("SPATE_BENCH_LOAD_S", 600))
HEAP = "512m"
PLANE_CELLS = 2000
# The first fills the caches and the pools of threads; growth is measured from its end.
PHASES = 4
JOB_PATIENCE_S = 120
SLOWEST_SMALL_S = 1
SPARE_MB, SPARE_THREADS, SPARE_FILES = 8, 8, 8


class Usage(NamedTuple):
    heap_mb: float
    threads: float
    files: float

    def __str__(self) -> str:
        return f"{self.heap_mb:.0f} MB, {self.threads:.0f} threads, {self.files:.0f} files"


class Client:
    """Each kind of request checks its answer, and a wrong one ends the benchmark."""

    def __init__(self, server: Server, number: int) -> None:
        self.server = server
        self.random = random.Random(number)

    def _ogc(self, process: str, inputs: dict[str, object], **headers: str) -> tuple[int, bytes]:
        body = json.dumps({"inputs": inputs}).encode()
        path = f"/ogcapi/processes/spate:{process}/execution"
        return self.server.send("POST", path, body, **headers)

    def _zonal(self, count: int, radius_cells: float) -> dict[str, object]:
        def middle() -> float:
            return self.random.uniform(radius_cells, PLANE_CELLS - radius_cells)

        discs = (sized.disc(middle(), middle(), radius_cells, 16) for _ in range(count))
        return {"catchments": sized.collection(discs), "layer": "plane"}

    def _submit(self, inputs: dict[str, object]) -> str:
        status, body = self._ogc("ZonalStatistics", inputs, Prefer="respond-async")
        sized.check("a new job's status", status, 201, 0)
        return f"/ogcapi/jobs/{json.loads(body)['jobID']}"

    def _collect(self, job: str, count: int) -> None:
        deadline = time.monotonic() + JOB_PATIENCE_S
        state: dict[str, Any] = {"status": "accepted"}
        while state.get("status") in ("accepted", "running") and time.monotonic() < deadline:
            time.sleep(0.05)
            state = json.loads(self.server.send("GET", job)[1])
        if state.get("status") != "successful":
            raise SystemExit(f"A job was lost: {state}")
        sized.check_means(self.server.send("GET", f"{job}/results/result")[1], count)
        self._dismiss(job)

    def _dismiss(self, job: str) -> None:
        sized.check("a dismissal's status", self.server.send("DELETE", job)[0], 200, 0)
        sized.check("a dismissed job's status", self.server.send("GET", job)[0], 404, 0)

    def small(self) -> None:
        area_km2, map_mm = self.random.uniform(1, 500), self.random.uniform(300, 2000)
        values = f"area_km2={area_km2},map_mm={map_mm}"
        inputs: dict[str, object] = {"equations": "equation", "values": values}
        if self.random.random() < 0.5:
            answer = self.server.wps(execute("Regression", inputs))
        else:
            answer = self._ogc("Regression", inputs)[1]
        flood_m3s = json.loads(answer)["features"][0]["properties"]["Q100"]
        sized.check("a flood", flood_m3s, sized.flood_m3s(area_km2, map_mm), 1e-9)

    def means(self) -> None:
        sized.check_means(self.server.wps(execute("ZonalStatistics", self._zonal(20, 50))), 20)

    def job(self) -> None:
        self._collect(self._submit(self._zonal(50, 50)), 50)

    def wps_job(self) -> None:
        request = execute("ZonalStatistics", self._zonal(50, 50)).decode()
        stored = '<wps:ResponseDocument storeExecuteResponse="true" status="true"><wps:Output'
        request = request.replace("<wps:RawDataOutput", stored).replace(
            "</wps:RawDataOutput>", "</wps:Output></wps:ResponseDocument>"
        )
        answer = self.server.send("POST", "/geoserver/wps", request.encode())[1].decode()
        job = "/ogcapi/jobs/" + re.findall(r"executionId=([\w-]+)", answer)[0]
        self._collect(job, 50)

    def long_job(self) -> None:
        self._collect(self._submit(self._zonal(3000, 800)), 3000)

    def cancelled_job(self) -> None:
        job = self._submit(self._zonal(500, 800))
        time.sleep(self.random.uniform(0, 0.3))
        self._dismiss(job)

    def abandoned(self) -> None:
        """The caller hangs up, after all of a request or in the middle of it."""
        request = execute("ZonalStatistics", self._zonal(20, 50))
        head = f"POST /geoserver/wps HTTP/1.1\r\nHost: x\r\nContent-Length: {len(request)}\r\n\r\n"
        with socket.create_connection(("127.0.0.1", self.server.port)) as connection:
            connection.sendall(head.encode() + request[: self.random.choice([100, len(request)])])

    def bad(self) -> None:
        whole = execute("ZonalStatistics", self._zonal(2, 50))
        cut = whole[: self.random.randrange(len(whole) - 1)]
        if b"ExceptionReport" not in self.server.send("POST", "/geoserver/wps", cut)[1]:
            raise SystemExit(f"A request that was cut short was not refused: {cut!r}")
        status = self._ogc("ZonalStatistics", {**self._zonal(2, 50), "layer": "absent"})[0]
        sized.check("the status for an unknown layer", status, 400, 0)
        sized.check("the status for an unknown process", self._ogc("Absent", {})[0], 404, 0)


def _repeat(kinds: list[Callable[[], None]], until: float) -> list[float]:
    times_s: list[float] = []
    while time.monotonic() < until:
        times_s.append(timed(kinds[len(times_s) % len(kinds)])[0])
    return times_s


def _metric(server: Server, name: str) -> float:
    text = server.send("GET", "/metrics")[1].decode()
    return float(re.findall(rf"(?m)^{re.escape(name)} (\S+)", text)[0])


def _usage_at_rest(server: Server) -> Usage:
    deadline = time.monotonic() + JOB_PATIENCE_S
    while _metric(server, "spate_jobs_unfinished") + _metric(server, "spate_jobs_running") > 0:
        if time.monotonic() > deadline:
            raise SystemExit("A job never ended")
        time.sleep(0.1)
    run("jcmd", server.process.pid, "GC.run")
    return Usage(
        _metric(server, 'jvm_memory_used_bytes{area="heap"}') / 2**20,
        _metric(server, "jvm_threads_current"),
        _metric(server, "process_open_fds"),
    )


def _phase(server: Server, number: int) -> list[list[float]]:
    """The times of each client's requests. The first sends small ones, and the second long jobs."""
    a, b, c, d, e = (Client(server, 5 * number + i) for i in range(5))
    clients = [
        [a.small],
        [b.long_job],
        [c.job, c.wps_job],
        [d.cancelled_job, d.abandoned],
        [e.means, e.bad],
    ]
    until = time.monotonic() + SECONDS / PHASES
    with ThreadPoolExecutor(len(clients)) as pool:
        return list(pool.map(lambda kinds: _repeat(kinds, until), clients))


def measure(folder: Path) -> None:
    data = folder / "load"
    equation = folder / "equation.csv"
    equation.write_text(sized.EQUATION)
    plane = sized.plane(folder / "plane.tif", PLANE_CELLS)
    run(SPATE, "data", "add", "equations", equation, "--data-dir", data)
    run(SPATE, "data", "add", "dem", plane, "--name", "plane", "--data-dir", data)
    phases, usages = [], []
    with serve(data, HEAP) as server:
        for number in range(PHASES):
            phases.append(_phase(server, number))
            usages.append(_usage_at_rest(server))
    small, long, jobs, stopped, other = (sum(len(t) for t in client) for client in zip(*phases))
    figures = (
        f"{small} small requests, {long + jobs} jobs, {stopped} cancelled or abandoned,"
        f" {other} zonal or bad; no wrong answer and no lost job"
    )
    sized.verdict(f"{SECONDS:.0f} s of load", figures, True)
    first, last = usages[0], usages[-1]
    spares = (SPARE_MB, SPARE_THREADS, SPARE_FILES)
    steady = all(after <= before + spare for before, after, spare in zip(first, last, spares))
    sized.verdict("At rest after each quarter", "; ".join(map(str, usages)), steady)
    small_s = sorted(seconds for phase in phases[1:] for seconds in phase[0])
    long_s = statistics.median(seconds for phase in phases[1:] for seconds in phase[1])
    slow_s = small_s[len(small_s) * 99 // 100]
    figures = (
        f"median {1000 * statistics.median(small_s):.0f} ms, 99% within {1000 * slow_s:.0f} ms,"
        f" slowest {1000 * small_s[-1]:.0f} ms"
    )
    work = f"Small requests beside jobs of {long_s:.0f} s"
    sized.verdict(work, figures, slow_s <= SLOWEST_SMALL_S)
