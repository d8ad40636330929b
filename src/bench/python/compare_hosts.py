"""Sends the same requests to a GeoServer with the plug-in and to Spate's own server.

Both must serve the same data, with the demo. Nothing is changed on either.
See docs/how-to/geoserver.md.
"""

import argparse
import contextlib
import itertools
import json
import math
import statistics
import sys
import time
import urllib.error
import urllib.request
from collections.abc import Iterator
from xml.etree import ElementTree

import host_cases
from host_cases import Case, Expect
from wps_requests import execute

OWS = "{http://www.opengis.net/ows/1.1}"
MAX_RELATIVE_DIFFERENCE = 1e-7
MAX_TIME_RATIO = 1.5
UNTIMED_RUNS = 10
TIMED_RUNS = 15
TIMEOUT_S = 900


class Host:
    def __init__(self, base_url: str) -> None:
        self.url = base_url.rstrip("/").removesuffix("/geoserver") + "/geoserver/wps"

    def send(self, body: str | None = None, query: str = "") -> bytes:
        request = urllib.request.Request(
            self.url + query, body.encode() if body else None, {"Content-Type": "text/xml"}
        )
        try:
            with urllib.request.urlopen(request, timeout=TIMEOUT_S) as response:
                return bytes(response.read())
        except urllib.error.HTTPError as refusal:
            return refusal.read()
        except OSError as silence:
            raise SystemExit(f"{self.url} does not answer: {silence}") from silence

    def processes(self) -> set[str]:
        offer = self.send(query="?service=WPS&version=1.0.0&request=GetCapabilities")
        try:
            names = ElementTree.fromstring(offer).iter(OWS + "Identifier")
        except ElementTree.ParseError as other:
            raise SystemExit(f"{self.url} is not a WPS: {offer[:200]!r}") from other
        return {name.text for name in names if name.text and name.text.startswith("spate:")}


def refusal_in(answer: bytes) -> str | None:
    if not answer.lstrip().startswith(b"<"):
        return None
    try:
        return ElementTree.fromstring(answer).findtext(f".//{OWS}ExceptionText")
    except ElementTree.ParseError:
        return None


def differences(ours: object, theirs: object, path: str = "") -> Iterator[str]:
    if isinstance(ours, dict) and isinstance(theirs, dict):
        for key in sorted(ours.keys() | theirs.keys()):
            yield from differences(ours.get(key), theirs.get(key), f"{path}/{key}")
    elif isinstance(ours, list) and isinstance(theirs, list):
        for index, pair in enumerate(itertools.zip_longest(ours, theirs)):
            yield from differences(pair[0], pair[1], f"{path}/{index}")
    elif not is_same(ours, theirs):
        yield f"{path}: {ours!r:.200} standalone, {theirs!r:.200} in GeoServer"


def is_same(ours: object, theirs: object) -> bool:
    if isinstance(ours, (int, float)) and isinstance(theirs, (int, float)):
        return math.isclose(ours, theirs, rel_tol=MAX_RELATIVE_DIFFERENCE)
    return ours == theirs


def content(answer: bytes) -> object:
    text = answer.decode(errors="replace")
    with contextlib.suppress(ValueError):
        return json.loads(text, object_hook=without_layer_name)
    with contextlib.suppress(ElementTree.ParseError):
        return [[node.tag, node.attrib, node.text] for node in ElementTree.XML(answer).iter()]
    return text.splitlines()


def without_layer_name(member: dict[str, object]) -> dict[str, object]:
    """A served feature's id is features.1 in one host, and demo_outlets.1 in the other."""
    if member.get("type") == "Feature":
        member["id"] = str(member.get("id")).rpartition(".")[2]
    return member


def has_only_errors(result: object) -> bool:
    return (
        isinstance(result, dict)
        and result.get("type") == "FeatureCollection"
        and all(feature["properties"].get("error") for feature in result["features"])
    )


def verdict(case: Case, ours: bytes, theirs: bytes) -> tuple[str, str]:
    """The word ok, skipped or FAILED, and why."""
    our_refusal, their_refusal = refusal_in(ours), refusal_in(theirs)
    if our_refusal is None and their_refusal is None:
        found = list(itertools.islice(differences(content(ours), content(theirs)), 3))
        if found:
            return "FAILED", "; ".join(found)
        if case.expect is Expect.REFUSAL or has_only_errors(content(ours)):
            return "FAILED", f"neither gives {case.expect.value}: {ours[:300]!r}"
        return "ok", ""
    if our_refusal is None or their_refusal is None:
        host = "GeoServer" if their_refusal else "Spate's own server"
        return "FAILED", f"only {host} refuses: {their_refusal or our_refusal}"
    if case.expect is Expect.REFUSAL:
        return "ok", ""
    word = "skipped" if case.expect is Expect.ANSWER_WITH_GAUGES else "FAILED"
    return word, f"both refuse: {our_refusal}"


def compare(cases: list[Case], standalone: Host, geoserver: Host) -> bool:
    agree = True
    for case in cases:
        word, why = verdict(case, standalone.send(case.request), geoserver.send(case.request))
        print(f"{word:8}{case.name}{': ' if why else ''}{why}", flush=True)
        agree &= word != "FAILED"
    return agree


def has_every_process(host: Host) -> bool:
    odd = host.processes() ^ host_cases.INPUTS_OF_PROCESSES.keys()
    if odd:
        print(f"FAILED  {host.url} lacks, or this script has no case for: {', '.join(sorted(odd))}")
    return not odd


def compare_times(request: str, standalone: Host, geoserver: Host) -> None:
    """The hosts take turns, so that a busy moment slows both."""
    times_s: dict[Host, list[float]] = {standalone: [], geoserver: []}
    for _ in range(UNTIMED_RUNS + TIMED_RUNS):
        for host, runs in times_s.items():
            start = time.perf_counter()
            host.send(request)
            runs.append(time.perf_counter() - start)
    ours, theirs = (statistics.median(runs[UNTIMED_RUNS:]) for runs in times_s.values())
    goal = "met" if theirs <= MAX_TIME_RATIO * ours else "MISSED"
    print(f"A repeated Delineate: {theirs:.3g} s in GeoServer, {ours:.3g} s standalone;", end=" ")
    print(f"{theirs / ours:.2f} times as long (goal {MAX_TIME_RATIO}: {goal})")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("geoserver", type=Host, help="such as http://127.0.0.1:8080")
    parser.add_argument("standalone", type=Host, help="such as http://127.0.0.1:8081")
    parser.add_argument("--outlet", metavar="LON,LAT", help="time this outlet, not the demo's")
    parser.add_argument("--snap-m", default="", help="how far it may move to a stream")
    parser.add_argument("--no-timing", action="store_true", help="compare the answers only")
    options = parser.parse_args()

    clicked = host_cases.DELINEATE
    cases = host_cases.every()
    if options.outlet:
        outlet = host_cases.table(f"lon,lat\n{options.outlet}")
        clicked = execute("spate:Delineate", outlets=outlet, snap_m=options.snap_m)
        cases.append(Case("the outlet", clicked))
    checks = [has_every_process(options.standalone), has_every_process(options.geoserver)]
    if not all([*checks, compare(cases, options.standalone, options.geoserver)]):
        return 1
    print("The hosts agree.")
    if not options.no_timing:
        compare_times(clicked, options.standalone, options.geoserver)
    return 0


if __name__ == "__main__":
    sys.exit(main())
