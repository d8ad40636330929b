"""Prints the seconds that exactextract takes for the means of a file's polygons, and the means."""

import json
import sys
import time
from pathlib import Path

import rasterio
from exactextract import exact_extract


def main(raster: str, polygons: str) -> None:
    text = Path(polygons).read_text()
    start = time.perf_counter()
    with rasterio.open(raster) as source:
        found = exact_extract(source, json.loads(text)["features"], "mean")
    seconds = time.perf_counter() - start
    print(json.dumps([seconds, [each["properties"]["mean"] for each in found]]))


if __name__ == "__main__":
    main(*sys.argv[1:])
