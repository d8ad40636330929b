"""Ten times the features, vertices or cells should cost at most twelve times the time."""

import json
import statistics
from collections.abc import Callable
from pathlib import Path

import generated
import sized
from harness import SPATE, Server, execute, run, serve, timed

MOST_GROWTH = 12
WARMING_ROUNDS = 3
ROUNDS = 5
PLANE_CELLS = 4000
SIDE_GROWTH = 10**0.5
VALLEY_CELLS = (1000, 3162)
VALLEYS = 4

Trial = Callable[[int], float]


def _report(work: str, small: Trial, large: Trial, rounds: int, warming: int) -> None:
    """The sizes take turns, so that both meet the same machine."""
    times_s = [(small(turn), large(turn)) for turn in range(warming + rounds)][warming:]
    small_s, large_s = (statistics.median(column) for column in zip(*times_s))
    figures = f"{small_s:.3g} s, then {large_s:.3g} s: {large_s / small_s:.1f} times"
    sized.verdict(work, figures, large_s <= MOST_GROWTH * small_s)


def _means(server: Server, count: int, radius_cells: float, vertices: int) -> Trial:
    """Each turn moves the discs a little, so that no answer can have been kept."""
    room = int(PLANE_CELLS - 2 * radius_cells - 20)

    def trial(turn: int) -> float:
        edge = radius_cells + 1 + turn
        discs = (
            sized.disc(edge + 37 * i % room, edge + 101 * i % (room - 1), radius_cells, vertices)
            for i in range(count)
        )
        inputs: dict[str, object] = {"catchments": sized.collection(discs), "layer": "plane"}
        request = execute("ZonalStatistics", inputs)
        seconds, answer = timed(lambda: server.wps(request))
        sized.check_means(answer, count)
        return seconds

    return trial


def _routing(server: Server, side_cells: int) -> Trial:
    """Each turn has a DEM of its own, since routing is kept."""
    # The centre of the valley's lowest cell: its western edge is as near to a side stream.
    outlet = sized.position(side_cells // 2 + 0.5, side_cells - 0.5)
    point = {"type": "Point", "coordinates": outlet}
    area_km2 = (side_cells * generated.CELL_M) ** 2 / 1e6

    def trial(turn: int) -> float:
        inputs: dict[str, object] = {"outlets": json.dumps(point), "crs": generated.CRS}
        request = execute("Delineate", {**inputs, "dem": f"valley_{side_cells}_{turn}"})
        seconds, answer = timed(lambda: server.wps(request))
        found_km2 = json.loads(answer)["features"][0]["properties"]["area_km2"]
        sized.check("the valley's area", found_km2, area_km2, 0.01 * area_km2)
        return seconds

    return trial


def measure(folder: Path) -> None:
    data = folder / "scaling"
    plane = sized.plane(folder / "plane.tif", PLANE_CELLS)
    run(SPATE, "data", "add", "dem", plane, "--name", "plane", "--data-dir", data)
    for side_cells in VALLEY_CELLS:
        file = sized.valley(folder / f"valley_{side_cells}.tif", side_cells)
        for turn in range(VALLEYS):
            name = f"valley_{side_cells}_{turn}"
            run(SPATE, "data", "add", "dem", file, "--name", name, "--data-dir", data)
    with serve(data) as server:
        for work, small, large in [
            ("5,000 and 50,000 features", (5000, 5, 12), (50_000, 5, 12)),
            ("4 polygons of 20,000 and 200,000 vertices", (4, 500, 20_000), (4, 500, 200_000)),
            ("40 polygons of 1 and 10 million cells", (40, 564, 64), (40, 564 * SIDE_GROWTH, 64)),
        ]:
            _report(work, _means(server, *small), _means(server, *large), ROUNDS, WARMING_ROUNDS)
        fewer, more = (_routing(server, side_cells) for side_cells in VALLEY_CELLS)
        _report("Routing and delineating 1 and 10 million cells", fewer, more, VALLEYS - 1, 1)
