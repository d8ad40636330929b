// The served DEMs on the map: their outlines, hillshade and streams.

import { request } from "./api.js";
import { say } from "./dom.js";

const TILE_PX = 256;

/** Tiles are fetched, not left to img elements, so that they can carry a token and say why they failed. */
const FetchedTiles = L.GridLayer.extend({
  initialize(path, options) {
    L.setOptions(this, options);
    this.path = path;
    this.on("tileunload", ({ tile }) => tile.dispatchEvent(new Event("unload")));
  },

  createTile({ x, y, z }, done) {
    const canvas = Object.assign(document.createElement("canvas"), {
      width: TILE_PX,
      height: TILE_PX,
    });
    const unloaded = new AbortController();
    canvas.addEventListener("unload", () => unloaded.abort());
    request(`${this.path}/${z}/${x}/${y}.png`, { signal: unloaded.signal })
      .then((response) => response.blob())
      .then(createImageBitmap)
      .then((image) => canvas.getContext("2d").drawImage(image, 0, 0))
      .catch((failure) => unloaded.signal.aborted || say("map-note", failure.message))
      .finally(() => done(null, canvas));
    return canvas;
  },
});

export function boundsOf({ bbox: [west, south, east, north] }) {
  return L.latLngBounds([south, west], [north, east]);
}

export function addTerrain(map, dems, openData) {
  // The finest lies on top, as it is the one that Spate measures on.
  const coarsestFirst = [...dems].sort((a, b) => b.cellM - a.cellM);
  coarsestFirst.forEach((dem, order) => {
    const bounds = boundsOf(dem);
    const path = `map/${encodeURIComponent(dem.name)}`;
    L.rectangle(bounds, {
      color: "#55636e",
      weight: 1,
      dashArray: "4",
      fill: false,
      interactive: false,
    }).addTo(map);
    new FetchedTiles(`${path}/hillshade`, {
      bounds,
      minZoom: dem.hillshadeZoom,
      zIndex: 2 * order + 2,
      className: "hillshade",
    }).addTo(map);
    new FetchedTiles(`${path}/streams`, {
      bounds,
      minZoom: dem.streamsZoom,
      zIndex: 2 * order + 3,
    }).addTo(map);
  });
  const explain = () => say("map-note", note(map, dems, openData));
  map.on("moveend", explain);
  explain();
}

function note(map, dems, openData) {
  const inView = dems.filter((dem) => boundsOf(dem).intersects(map.getBounds()));
  if (inView.length === 0) {
    return openData
      ? "Click anywhere, and the ground there is downloaded. The base map shows the rivers."
      : "No DEM is served here, so an outlet cannot be delineated. Choose Draw a polygon.";
  }
  return inView.every((dem) => map.getZoom() < dem.streamsZoom)
    ? "Zoom in to see the streams."
    : null;
}
