// A file of peaks: telling it from one of catchments, and showing the fit at its gauges.

import { valuesText } from "./address.js";
import { byId, el } from "./dom.js";
import { downloadButtons, save } from "./downloads.js";

export const FREQUENCY = "spate:FrequencyAnalysis";

/** Such a file holds places. It is read as peaks only if that process is chosen. */
const OF_PLACES = /\.((geo)?json|gpkg|km[lz]|gml|zip|wkt)$/i;

/** Whether the server finds years and peaks in a site's file. */
export async function holdsPeaks(site, jobs) {
  if (!site.file || site.isRoads || OF_PLACES.test(site.file)) {
    return false;
  }
  try {
    const inputs = { peaks: site.data, distribution: "gev", limits: false, trace: false };
    const gauges = await jobs.features(FREQUENCY, inputs);
    return gauges.some((gauge) => gauge.properties.n_years || !gauge.geometry);
  } catch (failure) {
    jobs.signal.throwIfAborted();
    if (failure.status === 401) {
      throw failure;
    }
    return false;
  }
}

/** The report takes the place of the map. Its frame can run no script. */
export async function showPeaks(run, description, jobs, { work, onInputs }) {
  const inputs = { ...run.inputs, values: valuesText(run.values), peaks: run.site.data };
  const page = await (await jobs.blob(FREQUENCY, inputs, "text/html")).text();
  jobs.signal.throwIfAborted();
  byId("map-area").append(
    el("iframe", { id: "fit", title: "Flood frequency analysis", sandbox: "", srcdoc: page }),
  );
  const name = run.site.file.replace(/\.\w+$/, "");
  const download = ({ mediaType, extension }) =>
    work(async (others) =>
      save(await others.blob(FREQUENCY, inputs, mediaType), `${name}-floods.${extension}`),
    );
  byId("result").replaceChildren(
    el(
      "div",
      {},
      el("h2", {}, "Floods at the gauge ", el("span", { class: "hint" }, run.site.file)),
      choices("Distribution", "distribution", description, run.inputs, onInputs),
      choices("Unit", "flow_unit", description, run.inputs, onInputs),
      el(
        "p",
        { class: "hint" },
        "b17c is Bulletin 17C. Its regional skew and historical periods are under Method and options.",
      ),
      downloadButtons(description, download),
      el("a", { href: "#" }, "Back to the map"),
    ),
  );
  byId("result").hidden = false;
}

export function hidePeaks() {
  byId("fit")?.remove();
}

function choices(title, name, description, inputs, onInputs) {
  const { schema } = description.inputs[name];
  const button = (choice) => {
    const isChosen = choice === (inputs[name] ?? schema.default);
    const click = () => onInputs({ ...inputs, [name]: choice });
    const state = { class: isChosen && "primary", "aria-pressed": String(isChosen) };
    return el("button", { type: "button", ...state, click }, choice);
  };
  return el(
    "div",
    { class: "row downloads", role: "group", "aria-label": title },
    el("b", {}, title),
    schema.enum.map(button),
  );
}
