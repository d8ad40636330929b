"""Generated data of any size, whose answers have a closed form. It is of no real place."""

import json
import math
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import rasterio
from generated import CELL_M, CRS, NORTH_M, WEST_M, create
from rasterio.windows import Window

EQUATION = "T,K,area_km2,map_mm\n100,0.0137,0.69,0.9\n"
ROWS_AT_ONCE = 256


def flood_m3s(area_km2: float, map_mm: float) -> float:
    return 0.0137 * math.pow(area_km2, 0.69) * math.pow(map_mm, 0.9)


def verdict(work: str, figures: str, holds: bool) -> None:
    print(f"{work}: {figures} ({'holds' if holds else 'FAILS'})", flush=True)


def plane(file: Path, side_cells: int, tiled: bool = True) -> Path:
    """An uncompressed raster whose cells hold plane_value."""
    columns = np.arange(side_cells, dtype="float32")
    with rasterio.Env(GDAL_CACHEMAX=64), create(file, side_cells, tiled) as raster:
        for top in range(0, side_cells, ROWS_AT_ONCE):
            rows = np.arange(top, min(top + ROWS_AT_ONCE, side_cells), dtype="float32")
            values = 100 + columns / 32 + rows[:, None] / 16
            raster.write(values, 1, window=Window(0, top, side_cells, len(rows)))
    return file


def plane_value(column: float, row: float) -> float:
    """At a place in cells from the north-west corner. It is also the mean of a disc there."""
    return 100 + (column - 0.5) / 32 + (row - 0.5) / 16


def valley(file: Path, side_cells: int) -> Path:
    """A rough valley, all of which drains to the middle of its southern edge."""
    across = np.abs(np.arange(side_cells) - side_cells // 2)
    heights_m = 10 + 0.5 * across + 0.25 * np.arange(side_cells)[::-1, None]
    # Pits and bumps everywhere but near the rim, where they would let water out.
    heights_m[8:-8, 8:-8] += np.random.default_rng(1).random((side_cells - 16, side_cells - 16))
    with create(file, side_cells) as raster:
        raster.write(heights_m.astype("float32"), 1)
    return file


def position(column: float, row: float) -> list[float]:
    return [round(WEST_M + column * CELL_M, 4), round(NORTH_M - row * CELL_M, 4)]


def disc(column: float, row: float, radius_cells: float, vertices: int) -> dict[str, object]:
    """A feature whose attribute 'expected' is its mean on the plane."""
    angles = (2 * math.pi * step / vertices for step in range(vertices))
    ring = [
        position(column + radius_cells * math.cos(angle), row + radius_cells * math.sin(angle))
        for angle in angles
    ]
    return {
        "type": "Feature",
        "properties": {"expected": plane_value(column, row)},
        "geometry": {"type": "Polygon", "coordinates": [ring + ring[:1]]},
    }


def collection(features: Iterable[dict[str, object]]) -> str:
    whole = {"type": "FeatureCollection", "crs": CRS, "features": list(features)}
    return json.dumps(whole, separators=(",", ":"))


def check(what: str, found: float | None, expected: float, tolerance: float) -> None:
    if found is None or not abs(found - expected) <= tolerance:
        raise SystemExit(f"Spate is wrong about {what}: {found}, and not {expected}")


def check_means(answer: bytes, count: int) -> None:
    """To a third of the step between cells: they weigh by their areas on the ellipsoid."""
    rows = [feature["properties"] for feature in json.loads(answer)["features"]]
    check("the number of features", len(rows), count, 0)
    for row in rows:
        check("a mean", row["mean"], row["expected"], 0.01)
