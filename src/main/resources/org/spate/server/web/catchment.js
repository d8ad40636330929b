// All that is shown of one catchment.

import { descriptorForm, lackForm } from "./descriptors.js";
import { el, foldable } from "./dom.js";
import { floodTable } from "./floods.js";
import { threeFigures } from "./numbers.js";
import { frequencyPlot } from "./plot.js";
import {
  curvesOf,
  descriptorsOf,
  entries,
  errorOf,
  notesOf,
  skippedOf,
  warningsOf,
} from "./results.js";

const SHOWN_ELSEWHERE = /^(Q\d.*|method|equation|sources|warnings|error|skipped|name|in_.*)$/;

/**
 * The view is that of descriptorForm, with `downloads` and `inputNames`, which gives the names of a
 * method's inputs.
 */
export function catchmentView({ rows, measured }, view) {
  const curves = curvesOf(rows);
  const descriptors = descriptorsOf(rows, measured);
  const error = errorOf(rows[0]);
  const skipped = skippedOf(rows);
  const level = /Limits at ([\d.]+%)/.exec(rows.map((row) => row.sources).join())?.[1] ?? "their";
  const lack = (each) =>
    lackForm({ ...each, inputNames: view.inputNames(each.method) }, descriptors, view);
  return [
    error && el("p", { class: "failure", role: "alert" }, error),
    error && skipped.length === 0 && lack({ method: "", reason: error }),
    warningList(warningsOf(rows)),
    curves.length > 0 && [
      el("h2", {}, "Design floods"),
      floodTable(curves, level),
      frequencyPlot(curves),
    ],
    !error && otherAnswers(rows, descriptors),
    !error && view.downloads,
    skipped.length > 0 &&
      foldable(
        "skipped",
        `Methods that lack something: ${skipped.map((each) => each.method).join(", ")}`,
        Boolean(error),
        skipped.map(lack),
      ),
    (descriptors.size > 0 || Object.keys(view.values).length > 0) &&
      descriptorForm(descriptors, view),
    !error && foldable("workings", "Equations and sources", false, rows.map(workings)),
  ];
}

function warningList(warnings) {
  // The demo warns once for each of its layers, which would bury the other warnings.
  const isDemo = (warning) => warning.code === "demo_data";
  const items = warnings
    .filter((warning) => !isDemo(warning))
    .map(({ sentence, methods }) =>
      el("li", {}, methods.length > 0 && el("b", {}, `${methods.join(", ")}: `), sentence),
    );
  if (warnings.some(isDemo)) {
    items.unshift(
      el("li", {}, el("b", {}, "Not fit for design: "), "this rests on generated demo data."),
    );
  }
  return (
    items.length > 0 &&
    el("section", { class: "warnings" }, el("h3", {}, "Warnings"), el("ul", {}, items))
  );
}

/** Such as a mean annual flood, kc, or the statistics of a raster. */
function otherAnswers(rows, descriptors) {
  const lines = rows.flatMap((row) => {
    const added = /, with (.+)$/.exec(entries(row.sources)[0] ?? "")?.[1].split(" ") ?? [];
    return ["region", ...added]
      .filter(
        (name) =>
          (row[name] ?? null) !== null && !SHOWN_ELSEWHERE.test(name) && !descriptors.has(name),
      )
      .map((name) =>
        el(
          "tr",
          {},
          el(
            "th",
            { scope: "row", class: "words" },
            rows.length > 1 && `${row.method}: `,
            el("code", {}, name),
          ),
          el("td", {}, typeof row[name] === "number" ? threeFigures(row[name]) : String(row[name])),
        ),
      );
  });
  return (
    lines.length > 0 && [
      el("h2", {}, "Other results"),
      el("table", { id: "answers" }, el("tbody", {}, lines)),
    ]
  );
}

function workings(row) {
  return [
    row.method && el("h3", {}, row.method),
    row.equation &&
      el(
        "ul",
        {},
        row.equation.split("; ").map((line) => el("li", {}, el("code", {}, line))),
      ),
    el(
      "ul",
      { class: "hint" },
      notesOf(row).map((note) => el("li", {}, note)),
    ),
  ];
}
