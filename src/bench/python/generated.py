"""Generated terrain and polygons, of no real place. The same arguments give the same data."""

import json
from pathlib import Path

import numpy as np
import rasterio

CELL_M = 30
WEST_M = 400_000
NORTH_M = 5_950_000
CRS = "EPSG:32755"


def create(
    file: Path, side_cells: int, tiled: bool = True, compress: str = "none"
) -> rasterio.io.DatasetWriter:
    """An empty square GeoTIFF of floats, to write to."""
    return rasterio.open(
        file,
        "w",
        driver="GTiff",
        width=side_cells,
        height=side_cells,
        count=1,
        dtype="float32",
        crs=CRS,
        transform=rasterio.Affine(CELL_M, 0, WEST_M, 0, -CELL_M, NORTH_M),
        tiled=tiled,
        compress=compress,
        bigtiff="if_needed",
    )


def terrain(file: Path, side_cells: int) -> Path:
    """Fractal hills on a gentle slope, full of pits, as a tiled and compressed GeoTIFF."""
    if file.exists():
        return file
    noise = np.random.default_rng(1).standard_normal((side_cells, side_cells))
    waves = np.hypot(np.fft.fftfreq(side_cells, 1)[:, None], np.fft.rfftfreq(side_cells, 1))
    # Hills are at most 6 km across, whatever the size of the map.
    hills = np.fft.irfft2(np.fft.rfft2(noise) / np.hypot(waves, 1 / 200) ** 2.2, noise.shape)
    heights_m = 600 + 60 * hills / hills.std() + 0.02 * CELL_M * np.arange(side_cells)[:, None]
    with create(file, side_cells, compress="deflate") as raster:
        raster.write(heights_m.astype("float32"), 1)
    return file


def polygons(count: int, vertices: int, radius_m: float, side_cells: int, draw: int) -> str:
    """GeoJSON of ragged, lobed polygons on the terrain. Each draw gives others."""
    random = np.random.default_rng(draw)
    angles = np.linspace(0, 2 * np.pi, vertices, endpoint=False)
    features = []
    for _ in range(count):
        east_m, south_m = random.uniform(1.5 * radius_m, side_cells * CELL_M - 1.5 * radius_m, 2)
        lobes = 0.2 * np.sin(5 * angles + random.uniform(0, 2 * np.pi))
        # As ragged as its vertices are far apart, so that more of them do not make spikes.
        reach_m = radius_m * (0.99 + lobes + 8 / vertices * random.random(vertices))
        x = WEST_M + east_m + reach_m * np.cos(angles)
        y = NORTH_M - south_m + reach_m * np.sin(angles)
        ring = np.column_stack([x, y]).round(2).tolist()
        geometry = {"type": "Polygon", "coordinates": [ring + ring[:1]]}
        features.append({"type": "Feature", "properties": {}, "geometry": geometry})
    crs = {"type": "name", "properties": {"name": CRS}}
    collection = {"type": "FeatureCollection", "crs": crs, "features": features}
    return json.dumps(collection, separators=(",", ":"))
