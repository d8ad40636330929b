// Reads the features of a result, whose attributes are described in the manual.

const FLOOD = /^Q(\d+(?:_\d+)?)$/;
const NAMED_VALUES = /^(?:not used here, )?((?:\w+ = [^,:]+(?:, )?)+): (.*)$/;

/** Told apart by people with any kind of colour vision (Okabe and Ito's palette). */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

export function entries(text) {
  return text ? text.split(" | ") : [];
}

/** Splits "head: rest" at its first colon. */
function headed(text) {
  const colon = text.indexOf(": ");
  return colon < 0 ? ["", text] : [text.slice(0, colon), text.slice(colon + 2)];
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
  return String(named("name") ?? named("id") ?? id ?? `Catchment ${position}`);
}

export function errorOf(row) {
  return row.error ? headed(row.error)[1] : null;
}

/** The rows that have floods, each as { method, colour, floods: [{ years, m3s, low, high }] }. */
export function curvesOf(rows) {
  return rows
    .map((row) => ({ method: row.method, floods: floodsOf(row) }))
    .filter((curve) => curve.floods.length > 0)
    .map((curve, index) => ({ ...curve, colour: COLOURS[index % COLOURS.length] }));
}

function floodsOf(row) {
  return Object.keys(row)
    .filter((key) => FLOOD.test(key) && row.method && Number.isFinite(row[key]))
    .map((key) => ({
      years: Number(key.slice(1).replace("_", ".")),
      m3s: row[key],
      low: row[`${key}_lo`],
      high: row[`${key}_hi`],
    }))
    .sort((a, b) => a.years - b.years);
}

/** Each warning once, with the methods that gave it unless all of them did. */
export function warningsOf(rows) {
  const found = new Map();
  for (const row of rows) {
    for (const [code, sentence] of entries(row.warnings).map(headed)) {
      const methods = found.get(sentence)?.methods ?? [];
      found.set(sentence, { code, sentence, methods: [...methods, row.method] });
    }
  }
  return [...found.values()].map((each) =>
    each.methods.length < rows.length ? each : { ...each, methods: [] },
  );
}

export function skippedOf(rows) {
  return entries(rows[0].skipped)
    .map(headed)
    .map(([method, reason]) => ({ method, reason }));
}

/**
 * The descriptors of some rows by name, each as { value, origin, isUsed }. Where methods differ, as
 * in a time of concentration, the first stands.
 */
export function descriptorsOf(rows, measuredRow) {
  const found = new Map();
  for (const row of [...rows, measuredRow].filter(Boolean)) {
    for (const source of entries(row.sources)) {
      const [, assignments, origin] = NAMED_VALUES.exec(source) ?? [];
      const isUsed = row !== measuredRow && !source.startsWith("not used here");
      for (const [name, shown] of assignments?.split(", ").map((text) => text.split(" = ")) ?? []) {
        if (!found.has(name) || (isUsed && !found.get(name).isUsed)) {
          const value =
            Number.isFinite(Number(shown)) && !/region|cluster|basin|zone/.test(name)
              ? Number(shown)
              : shown;
          found.set(name, {
            value,
            isUsed,
            origin: origin.replace("reused from an earlier result, there ", ""),
          });
        }
      }
    }
  }
  return found;
}

/** What a row's sources say besides the origins of descriptors. */
export function notesOf(row) {
  return entries(row.sources).filter(
    (source) => !NAMED_VALUES.test(source) && !source.startsWith("not used here"),
  );
}
