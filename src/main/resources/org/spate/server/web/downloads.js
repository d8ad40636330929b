// Reports and data files of a run, in whichever formats its process offers.

import { el } from "./dom.js";

const OFFICE = "application/vnd.openxmlformats-officedocument.";

const REPORTS = [
  { name: "HTML", extension: "html", mediaType: "text/html" },
  { name: "Word", extension: "docx", mediaType: `${OFFICE}wordprocessingml.document` },
  { name: "Excel", extension: "xlsx", mediaType: `${OFFICE}spreadsheetml.sheet` },
];

const DATA = [
  { name: "GeoJSON", extension: "geojson", mediaType: "application/geo+json" },
  { name: "GeoPackage", extension: "gpkg", mediaType: "application/geopackage+sqlite3" },
  { name: "Shapefile", extension: "zip", mediaType: "application/zip" },
  { name: "KML", extension: "kml", mediaType: "application/vnd.google-earth.kml+xml" },
  { name: "CSV", extension: "csv", mediaType: "text/csv" },
];

export function downloadButtons(description, onDownload) {
  const offered = description.outputs.result.schema.oneOf.map((schema) => schema.contentMediaType);
  const group = (title, formats, look) => {
    const buttons = formats
      .filter((format) => offered.includes(format.mediaType))
      .map((format) =>
        el("button", { type: "button", class: look, click: () => onDownload(format) }, format.name),
      );
    return (
      buttons.length > 0 &&
      el(
        "div",
        { class: "row downloads", role: "group", "aria-label": title },
        el("b", {}, title),
        buttons,
      )
    );
  };
  return el("div", { class: "card" }, group("Report", REPORTS, "primary"), group("Data", DATA));
}

export function save(blob, fileName) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
