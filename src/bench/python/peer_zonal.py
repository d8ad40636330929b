"""The peer for zonal means: a loop over rasterio's mask. As a script: RASTER POLYGONS."""

import json
import sys

import rasterio
import rasterio.mask


def means(raster_file: str, geojson: str) -> list[float]:
    with rasterio.open(raster_file) as raster:
        return [
            float(rasterio.mask.mask(raster, [each["geometry"]], crop=True, filled=False)[0].mean())
            for each in json.loads(geojson)["features"]
        ]


if __name__ == "__main__":
    with open(sys.argv[2], encoding="utf-8") as polygons:
        print(json.dumps(means(sys.argv[1], polygons.read())))
