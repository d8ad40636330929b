// The hydrographs of a catchment. Their plots are the report's, so that the two cannot differ.

import { el } from "./dom.js";
import { traceOf } from "./results.js";

/** The attributes that go with a hydrograph's flood, such as V100_m3. */
export const OF_A_STORM = /^([VDIHS]\d+(_\d+)?_(m3s?|h|m)|pat\d+(_\d+)?)$/;

const FORMATS = [
  { name: "CSV", extension: "csv", mediaType: "text/csv", output: "hydrographs" },
  {
    name: "Excel",
    extension: "xlsx",
    mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  },
];

export function hasHydrographs(rows) {
  const isVolume = ({ name }) => /^(V\d+|volume)_m3$/.test(name);
  return rows.some((row) =>
    traceOf(row).outputs.some((each) => isVolume(each) && row[each.name] >= 0),
  );
}

/** The figures of each catchment, as far as the report has pages for them. */
export async function hydrographFigures(process, inputs, count, jobs) {
  const text = await (await jobs.blob(process, inputs, "text/html")).text();
  jobs.signal.throwIfAborted();
  const pages = [...new DOMParser().parseFromString(text, "text/html").querySelectorAll("section")];
  // A report of several starts with their summary.
  return pages
    .slice(count > 1 ? 1 : 0)
    .map((page) => [...page.querySelectorAll("figure.hydrograph")]);
}

export function hydrographView(figures, onDownload) {
  const button = (format) =>
    el("button", { type: "button", click: () => onDownload(format) }, format.name);
  return el(
    "div",
    { id: "hydrographs" },
    figures && [
      el("h2", {}, "Hydrographs"),
      figures.map((figure) => document.importNode(figure, true)),
      el(
        "div",
        { class: "row downloads", role: "group", "aria-label": "Hydrographs" },
        el("b", {}, "Ordinates"),
        FORMATS.map(button),
      ),
    ],
  );
}
