// All that is shown of one catchment.

import { descriptorForm, lackForm, wordsFor } from "./descriptors.js";
import { el, foldable } from "./dom.js";
import { floodTable } from "./floods.js";
import { hydrographView, OF_A_STORM } from "./hydrographs.js";
import { neighbourView } from "./neighbours.js";
import { threeFigures } from "./numbers.js";
import { frequencyPlot } from "./plot.js";
import { curvesOf, descriptorsOf, traceOf, warningsOf } from "./results.js";
import { otherUnits } from "./units.js";

/**
 * The view is that of descriptorForm, with `downloads`, `onDownload`, `onUnits`, and `inputNames`, which gives
 * the names of a method's inputs.
 */
export function catchmentView({ rows, measured, neighbours, figures }, view) {
  const curves = curvesOf(rows);
  const descriptors = descriptorsOf(rows, measured);
  const { error, skipped } = traceOf(rows[0]);
  const lack = (each) =>
    lackForm({ ...each, inputNames: view.inputNames(each.method) }, descriptors, view);
  return [
    error && el("p", { class: "failure", role: "alert" }, wordsFor(error, view.known)),
    error && lack({ method: "", ...error }),
    warningList(warningsOf(rows)),
    curves.length > 0 && [
      floodsHeading(curves[0].units, view),
      floodTable(curves),
      frequencyPlot(curves),
    ],
    hydrographView(figures, view.onDownload),
    curves.length > 0 && neighbourView(curves[0], neighbours ?? []),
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

function floodsHeading(units, { onUnits }) {
  const other = otherUnits(units);
  const click = () => onUnits(other);
  return el(
    "div",
    { class: "heading" },
    el("h2", {}, "Design floods"),
    el("button", { type: "button", id: "units", click }, `Show in ${other.flow}`),
  );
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
    // A text with no label is meant for programs.
    const shown = traceOf(row).outputs.filter(({ type, label }) => type !== "text" || label);
    // Of the volumes, durations and depths, those of one flood; the report has all.
    const isShown = ({ name }) => !OF_A_STORM.test(name) || /^\D+100(_\D|$)/.test(name);
    return [{ name: "region" }, ...shown.filter(isShown)]
      .filter(({ name }) => (row[name] ?? null) !== null && !descriptors.has(name))
      .map(({ name, unit }) =>
        el(
          "tr",
          {},
          el(
            "th",
            { scope: "row", class: "words" },
            rows.length > 1 && `${row.method}: `,
            el("code", {}, name),
          ),
          el(
            "td",
            {},
            typeof row[name] === "number" ? threeFigures(row[name]) : String(row[name]),
            unit && ` ${withPowers(unit)}`,
          ),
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

function withPowers(unit) {
  return unit.replace("2", "²").replace("3", "³");
}

function workings(row) {
  const { spate, process, steps, notes, credits } = traceOf(row);
  const sources = [`Spate ${spate}, ${process}`, ...notes, ...credits.map((each) => each.message)];
  return [
    row.method && el("h3", {}, row.method),
    steps.length > 0 &&
      el(
        "ul",
        {},
        steps.map((step) => el("li", {}, el("code", {}, lineOf(step)))),
      ),
    el(
      "ul",
      { class: "hint" },
      sources.map((source) => el("li", {}, source)),
    ),
  ];
}

function lineOf({ kind, name, formula, symbols, remark }) {
  const key =
    symbols &&
    `with ${Object.entries(symbols)
      .map((pair) => pair.join(" = "))
      .join(", ")}`;
  const starts = {
    formula: `${name} = ${formula}`,
    limits: `${name} limits = ${name} */ ${formula}`,
    second_region: `for the second region, ${name}:`,
  };
  return [starts[kind], key, remark].filter(Boolean).join(", ");
}
