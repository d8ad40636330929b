// A run, to and from the part of the address after #.
// A run is { process, site, inputs, values }, and its site one of { outlet, snapM },
// { polygon }, { file, data } or null. Roads are { road } or a file, with { isRoads, minKm2 }.

const USUAL_PROCESS = "spate:Estimate";
const LONGEST_FILE_CHARS = 200_000;
const OWN_KEYS = [
  "process",
  "outlet",
  "snap_m",
  "polygon",
  "road",
  "roads",
  "min_km2",
  "file",
  "data",
  "values",
];

export function fitsInAddress(site) {
  return !site?.file || site.data.value.length <= LONGEST_FILE_CHARS;
}

export function toAddress({ process, site, inputs, values }) {
  const entries = {
    process: process === USUAL_PROCESS ? "" : process,
    outlet: site?.outlet?.join(","),
    snap_m: site?.snapM,
    polygon: site?.polygon?.flat().join(","),
    road: site?.road?.flat().join(","),
    roads: site?.file && site.isRoads && "true",
    min_km2: site?.minKm2,
    file: site?.file,
    ...inputs,
    values: valuesText(values),
    data: fitsInAddress(site) ? site?.data?.value : "",
  };
  const given = Object.entries(entries).filter(([, value]) => value);
  return `#${new URLSearchParams(given)}`.replaceAll("%2C", ",");
}

export function fromAddress(hash) {
  const entries = new URLSearchParams(hash.slice(1));
  return {
    process: entries.get("process") ?? USUAL_PROCESS,
    site: siteOf(entries),
    inputs: Object.fromEntries([...entries].filter(([key]) => !OWN_KEYS.includes(key))),
    values: valuesOf(entries.get("values") ?? ""),
  };
}

/** From name=value,name=value. */
export function valuesOf(text) {
  const assignments = text.split(",").filter(Boolean);
  return Object.fromEntries(
    assignments.map((each) => [each.split("=")[0], each.split("=")[1] ?? ""]),
  );
}

export function valuesText(values) {
  return Object.entries(values)
    .map((pair) => pair.join("="))
    .join(",");
}

function siteOf(entries) {
  if (entries.has("outlet")) {
    return { outlet: points(entries, "outlet")[0], snapM: entries.get("snap_m") };
  }
  if (entries.has("polygon")) {
    return { polygon: points(entries, "polygon") };
  }
  const minKm2 = entries.get("min_km2");
  if (entries.has("road")) {
    return { road: points(entries, "road"), isRoads: true, minKm2 };
  }
  if (entries.has("file") && !entries.has("data")) {
    throw new Error(
      `'${entries.get("file")}' was too large for the address to hold. Open it again.`,
    );
  }
  return entries.has("file")
    ? {
        file: entries.get("file"),
        data: { value: entries.get("data"), encoding: "base64" },
        isRoads: entries.has("roads"),
        minKm2,
      }
    : null;
}

function points(entries, key) {
  const numbers = entries
    .get(key)
    .split(",")
    .map((text) => (text.trim() ? Number(text) : NaN));
  if (numbers.length % 2 === 1 || !numbers.every(Number.isFinite)) {
    throw new Error(`The ${key} in this address is damaged. Choose the site again.`);
  }
  return numbers.flatMap((lon, i) => (i % 2 === 0 ? [[lon, numbers[i + 1]]] : []));
}
