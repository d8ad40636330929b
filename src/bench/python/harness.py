"""What every benchmark shares: running Spate, timing, and printing a result."""

import contextlib
import http.client
import os
import re
import statistics
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeVar
from xml.sax.saxutils import escape

PROJECT = Path(__file__).resolve().parents[3]
SPATE = str(PROJECT / "spate")
BY_JAR = ("java", "-jar", str(PROJECT / "target" / "spate.jar"))
Result = TypeVar("Result")


def timed(work: Callable[[], Result]) -> tuple[float, Result]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def run(*command: object, env: dict[str, str] | None = None) -> str:
    """What a command prints. It must succeed."""
    words = [str(word) for word in command]
    done = subprocess.run(words, capture_output=True, text=True, env={**os.environ, **(env or {})})
    if done.returncode != 0:
        raise SystemExit(f"{' '.join(words)} failed:\n{done.stderr[-2000:]}")
    return done.stdout


def agree(what: str, ours: float, theirs: float, share: float) -> None:
    """No time counts until the answers have been compared."""
    if not abs(ours - theirs) <= share * abs(theirs):
        raise SystemExit(f"The answers differ on {what}: Spate {ours}, the peer {theirs}")


def compare(work: str, ours_s: list[float], peer: str, theirs_s: list[float], goal: float) -> None:
    ours, theirs = statistics.median(ours_s), statistics.median(theirs_s)
    ratio = theirs / ours
    verdict = "met" if ratio >= goal else "MISSED"
    print(f"{work}: Spate {ours:.3g} s, {peer} {theirs:.3g} s", end="; ")
    print(f"{ratio:.1f} times as fast (goal {goal:g}: {verdict})", flush=True)


class Server:
    """A running server on loopback."""

    def __init__(self, process: "subprocess.Popen[str]", port: int) -> None:
        self.process = process
        self.port = port

    def send(self, method: str, path: str, body: bytes = b"", **headers: str) -> tuple[int, bytes]:
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=900)
        with contextlib.closing(connection):
            connection.request(method, path, body, headers)
            response = connection.getresponse()
            return response.status, response.read()

    def wps(self, request: bytes) -> bytes:
        answer = self.send("POST", "/geoserver/wps", request)[1]
        if answer.startswith(b"<?xml"):
            raise SystemExit(f"Spate refused the request: {answer[-800:].decode()}")
        return answer


@contextlib.contextmanager
def serve(data: Path, heap: str = "", program: tuple[str, ...] = (SPATE,)) -> Iterator[Server]:
    """Spate on a data directory, with Java's usual heap unless one such as 1g is given."""
    env = {**os.environ, "JAVA_TOOL_OPTIONS": f"-Xmx{heap}"} if heap else None
    command = [*program, "serve", "--port", "0", "--data-dir", str(data)]
    with open(data.with_suffix(".log"), "w") as log:
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True, env=env)
    try:
        assert process.stdout is not None
        address = re.search(r"127\.0\.0\.1:(\d+)", process.stdout.readline())
        if address is None:
            raise SystemExit(f"Spate did not start: {data.with_suffix('.log').read_text()}")
        yield Server(process, int(address[1]))
    finally:
        process.terminate()
        process.wait()


def execute(process: str, inputs: dict[str, object], output: str = "result") -> bytes:
    """A WPS request for one raw output, which a peer's server takes too."""
    given = "".join(
        f"<wps:Input><ows:Identifier>{name}</ows:Identifier>"
        f"<wps:Data>{_data(str(value))}</wps:Data></wps:Input>"
        for name, value in inputs.items()
    )
    return f"""<wps:Execute service="WPS" version="1.0.0"
        xmlns:wps="http://www.opengis.net/wps/1.0.0" xmlns:ows="http://www.opengis.net/ows/1.1">
      <ows:Identifier>{process}</ows:Identifier>
      <wps:DataInputs>{given}</wps:DataInputs>
      <wps:ResponseForm><wps:RawDataOutput mimeType="application/json">
        <ows:Identifier>{output}</ows:Identifier>
      </wps:RawDataOutput></wps:ResponseForm>
    </wps:Execute>""".encode()


def _data(value: str) -> str:
    element = "wps:ComplexData" if value.startswith("{") else "wps:LiteralData"
    return f"<{element}>{escape(value)}</{element}>"
