// Reads the features of a result, whose attributes are described in the manual.

import { unitsOf } from "./units.js";

const FLOOD = /^Q(\d+(?:_\d+)?)$/;

/** Told apart by people with any kind of colour vision (Okabe and Ito's palette). */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

/** A row's calculation, with an empty list for each that the server leaves out. */
export function traceOf(row) {
  const lists = "outputs inputs unused_inputs steps notes warnings credits skipped".split(" ");
  return { ...Object.fromEntries(lists.map((name) => [name, []])), ...JSON.parse(row.trace) };
}

/** Estimate gives a catchment one feature for each method, one after the other. */
export function catchmentsOf(features) {
  const catchments = [];
  let lastMark;
  for (const feature of features) {
    const row = feature.properties;
    const mark = JSON.stringify([feature.id, feature.geometry, row.skipped]);
    const rows = catchments.at(-1)?.rows;
    if (
      mark === lastMark &&
      row.method &&
      rows.every((other) => other.method && other.method !== row.method)
    ) {
      rows.push(row);
    } else {
      catchments.push({ feature, rows: [row], name: nameOf(feature, catchments.length + 1) });
    }
    lastMark = mark;
  }
  return catchments;
}

function nameOf({ id, properties }, position) {
  const named = (wanted) =>
    Object.entries(properties).find(([key]) => key.toLowerCase() === wanted)?.[1];
  if (Number.isFinite(properties.chainage_m)) {
    return `${named("name") ?? named("id") ?? "Crossing"} at ${Math.round(properties.chainage_m)} m`;
  }
  return String(named("name") ?? named("id") ?? id ?? `Catchment ${position}`);
}

/**
 * The rows that have floods, each as
 * { method, colour, ari, level, units, areaKm2, floods: [{ years, peak, low, high }] }.
 */
export function curvesOf(rows) {
  return rows
    .map((row) => {
      const { ari, level, inputs } = traceOf(row);
      // A method may have its own name for the area.
      const areaKm2 = inputs.find((input) => input.unit === "km2")?.value;
      return {
        method: row.method,
        ari,
        level,
        units: unitsOf(row),
        areaKm2,
        floods: floodsOf(row),
      };
    })
    .filter((curve) => curve.floods.length > 0)
    .map((curve, index) => ({ ...curve, colour: COLOURS[index % COLOURS.length] }));
}

export function floodsOf(row) {
  return Object.keys(row)
    .filter((key) => FLOOD.test(key) && row.method && Number.isFinite(row[key]))
    .map((key) => ({
      years: Number(key.slice(1).replace("_", ".")),
      peak: row[key],
      low: row[`${key}_lo`],
      high: row[`${key}_hi`],
    }))
    .sort((a, b) => a.years - b.years);
}

/** Each warning once, with the methods that gave it unless all of them did. */
export function warningsOf(rows) {
  const found = new Map();
  for (const row of rows) {
    for (const { code, message, affects } of traceOf(row).warnings) {
      const sentence = affects ? `${message} (affects ${affects.join(", ")})` : message;
      const methods = found.get(sentence)?.methods ?? [];
      found.set(sentence, { code, sentence, methods: [...methods, row.method] });
    }
  }
  return [...found.values()].map((each) =>
    each.methods.length < rows.length ? each : { ...each, methods: [] },
  );
}

/**
 * The descriptors of some rows by name, each as { value, source, isUsed }. Where methods differ, as
 * in a time of concentration, the first stands.
 */
export function descriptorsOf(rows, measuredRow) {
  const found = new Map();
  for (const row of [...rows, measuredRow].filter(Boolean)) {
    const { inputs, unused_inputs: unused } = traceOf(row);
    for (const input of [...inputs, ...unused]) {
      const { name, value, formula } = input;
      const source = formula ? `${input.source}, as ${formula}` : input.source;
      const isUsed = row !== measuredRow && inputs.includes(input);
      if (!found.has(name) || (isUsed && !found.get(name).isUsed)) {
        found.set(name, { value, source, isUsed });
      }
    }
  }
  return found;
}
