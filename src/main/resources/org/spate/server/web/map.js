// The map: choosing a site on it, and showing catchments.

import { byId, el } from "./dom.js";
import { addSets } from "./sets.js";
import { mode, roadSettings } from "./site.js";
import { addTerrain, boundsOf } from "./terrain.js";

const ORANGE = "#c4490a";
const NAVY = "#06304d";
const ROAD = "#333";
const FEWEST_VERTICES = { polygon: 3, road: 2 };

/** From California to New South Wales, which on a desktop just fits a zoom of 2. */
const WORLD = L.latLngBounds([-50, -130], [72, 157]);

const CLICK_PX = 5;
const EQUATOR_M = 40_075_017;

/** The server's own radius is 2.5 cells, and it allows 250. */
const SNAP_CELLS = { least: 2.5, most: 100 };
const OPEN_DEM_CELL_M = 30;

export class SiteMap {
  #map = L.map("map", { maxZoom: 19, doubleClickZoom: false });
  #road = L.featureGroup().addTo(this.#map);
  #catchments = L.featureGroup().addTo(this.#map);
  #detail = L.featureGroup().addTo(this.#map);
  #sketch = L.featureGroup().addTo(this.#map);
  #vertices = [];
  #dems;
  #onSite;

  constructor(dems, onSite) {
    this.#dems = dems;
    this.#onSite = onSite;
    const real = dems.filter((dem) => !dem.demo);
    const shown = (real.length > 0 ? real : dems).map(boundsOf);
    if (shown.length > 0) {
      this.#map.fitBounds(shown.reduce((all, each) => all.extend(each)));
    } else {
      this.#showWorld();
    }
    L.control.scale({ imperial: false }).addTo(this.#map);
    this.#addBaseMap();
    this.#listen();
  }

  addTerrain(openData) {
    addTerrain(this.#map, this.#dems, openData);
  }

  addSets(sets, shownUnits) {
    addSets(this.#map, sets, shownUnits);
  }

  #addBaseMap() {
    const online = L.tileLayer("https://tile.openstreetmap.org/{z}/{x}/{y}.png", {
      maxZoom: 19,
      zIndex: 0,
      attribution:
        '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
    });
    const box = byId("base-map").querySelector("input");
    box.checked = false;
    box.addEventListener("change", () => {
      byId("map").classList.toggle("with-base-map", box.checked);
      this.#map[box.checked ? "addLayer" : "removeLayer"](online);
    });
  }

  #listen() {
    this.#map.on("click", (event) => this.#choose(event.latlng));
    this.#map.on("dblclick", () => this.#finish());
    byId("map").addEventListener("keydown", (event) => {
      if (event.key === "Enter" && event.target === byId("map")) {
        this.#choose(this.#map.getCenter());
      } else if (event.key === "Escape") {
        this.#draw([]);
      }
    });
    // The cross that Enter chooses is shown only to those who use the keys.
    byId("map").addEventListener("keyup", () => byId("map").classList.add("keyboard"));
    byId("map").addEventListener("pointerdown", () => byId("map").classList.remove("keyboard"));
    byId("mode").addEventListener("change", () => this.#draw([]));
    byId("world").addEventListener("click", () => this.#showWorld());
    byId("finish").addEventListener("click", () => this.#finish());
    byId("undo").addEventListener("click", () => this.#draw(this.#vertices.slice(0, -1)));
    this.#draw([]);
  }

  #showWorld() {
    this.#map.fitBounds(WORLD, { maxZoom: 2 });
  }

  #isDrawing() {
    return mode() in FEWEST_VERTICES;
  }

  #canFinish() {
    return this.#vertices.length >= FEWEST_VERTICES[mode()];
  }

  #choose(place) {
    const { lng, lat } = place.wrap();
    const point = [lng, lat].map((degrees) => Number(degrees.toFixed(6)));
    if (!this.#isDrawing()) {
      this.#onSite({ outlet: point, snapM: this.#snapM(place) });
    } else if (String(point) !== String(this.#vertices.at(-1))) {
      this.#draw([...this.#vertices, point]);
    }
  }

  /** A click is good to a few pixels, which on a small-scale map is more than the usual radius. */
  #snapM(place) {
    const pixelM =
      (EQUATOR_M * Math.cos((place.lat * Math.PI) / 180)) / (256 * 2 ** this.#map.getZoom());
    const served = this.#dems.filter((dem) => boundsOf(dem).contains(place));
    const cellM = served.length > 0 ? Math.min(...served.map((dem) => dem.cellM)) : OPEN_DEM_CELL_M;
    const cells = (CLICK_PX * pixelM) / cellM;
    return cells > SNAP_CELLS.least ? Math.round(Math.min(cells, SNAP_CELLS.most) * cellM) : null;
  }

  #draw(vertices) {
    this.#vertices = vertices;
    const places = vertices.map(([lon, lat]) => [lat, lon]);
    this.#sketch.clearLayers();
    if (places.length > 0) {
      const shape = mode() === "road" ? L.polyline : L.polygon;
      shape(places, { color: ORANGE, dashArray: "6", weight: 2, interactive: false }).addTo(
        this.#sketch,
      );
    }
    places.forEach((place) => dot(place, 4).addTo(this.#sketch));
    byId("drawing").hidden = !this.#isDrawing();
    byId("crossings").hidden = mode() !== "road";
    byId("finish").disabled = !this.#canFinish();
    byId("undo").disabled = vertices.length === 0;
  }

  #finish() {
    if (this.#canFinish()) {
      this.#onSite({ [mode()]: this.#vertices, ...roadSettings() });
      this.#draw([]);
    }
  }

  showRoad(vertices = []) {
    const places = vertices.map(([lon, lat]) => [lat, lon]);
    this.#road.clearLayers();
    L.polyline(places, { color: ROAD, weight: 3, interactive: false }).addTo(this.#road);
  }

  /** Features are GeoJSON. Where there are several, a click on one selects it. */
  showCatchments(catchments, onSelect) {
    this.#catchments.clearLayers();
    this.#detail.clearLayers();
    const interactive = catchments.length > 1;
    catchments.forEach(({ feature, name }, index) => {
      if (!isOnEarth(feature.geometry)) {
        return;
      }
      const style = {
        color: ORANGE,
        weight: 1.5,
        fillOpacity: 0.08,
        interactive,
        bubblingMouseEvents: false,
      };
      L.geoJSON(feature, { ...style, pointToLayer: (_, place) => dot(place, 6, style) })
        .bindTooltip(el("span", {}, name), { sticky: true })
        .on("click", () => onSelect(index))
        .addTo(this.#catchments);
    });
    this.#reveal(this.#catchments);
  }

  /** The selected catchment, with its watercourse and outlet where those are known. */
  showDetail(geometry, watercourse) {
    this.#detail.clearLayers();
    if (isOnEarth(geometry)) {
      const style = {
        color: ORANGE,
        weight: 3,
        fillOpacity: 0.12,
        interactive: false,
        className: "catchment",
      };
      L.geoJSON(geometry, { ...style, pointToLayer: (_, place) => dot(place, 7) }).addTo(
        this.#detail,
      );
    }
    if (watercourse) {
      L.geoJSON(watercourse, {
        color: NAVY,
        weight: 4,
        interactive: false,
        className: "watercourse",
      }).addTo(this.#detail);
      const [lon, lat] = watercourse.coordinates.at(-1);
      dot([lat, lon], 7).addTo(this.#detail);
    }
    this.#reveal(this.#detail);
  }

  /** Moves the map only if the layer is out of sight or too small to see. */
  #reveal(layer) {
    const bounds = layer.getBounds();
    if (!bounds.isValid()) {
      return;
    }
    const isPoint = bounds.getNorthEast().equals(bounds.getSouthWest());
    const isTiny = !isPoint && this.#map.getBoundsZoom(bounds) > this.#map.getZoom() + 1;
    if (isTiny || !this.#map.getBounds().contains(bounds)) {
      this.#map.fitBounds(bounds, {
        padding: [50, 50],
        maxZoom: isPoint ? this.#map.getZoom() : 17,
      });
    }
  }
}

function dot(place, radius, options = {}) {
  const look = { radius, color: "white", weight: 2, fillColor: ORANGE, fillOpacity: 1 };
  return L.circleMarker(place, { interactive: false, ...options, ...look });
}

/** A feature that failed for its coordinates still has them. */
function isOnEarth(geometry) {
  if (!geometry) {
    return false;
  }
  const bounds = L.geoJSON(geometry).getBounds();
  return bounds.isValid() && L.latLngBounds([-90, -360], [90, 360]).contains(bounds);
}
