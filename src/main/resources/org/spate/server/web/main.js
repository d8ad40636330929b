// Ties the page together. The address holds the run, and everything shown follows from that.

import { fitsInAddress, fromAddress, toAddress, valuesOf, valuesText } from "./address.js";
import { getJson, hasToken, setToken } from "./api.js";
import { addDetail, calculate } from "./calculation.js";
import { catchmentView } from "./catchment.js";
import { byId, el, onSubmit } from "./dom.js";
import { downloadButtons, save } from "./downloads.js";
import { lacksInput, showForm } from "./form.js";
import { hasHydrographs, hydrographFigures, hydrographView } from "./hydrographs.js";
import { SiteMap } from "./map.js";
import { neighbourView } from "./neighbours.js";
import { typedNumber } from "./numbers.js";
import { FREQUENCY, hidePeaks, holdsPeaks, showPeaks } from "./peaks.js";
import { curvesOf } from "./results.js";
import { featuresOf, listenForSites, roadSettings, showSite } from "./site.js";
import { unitsOf } from "./units.js";
import { showFailure, work } from "./work.js";

const descriptions = new Map();
let served;
let map;
let run = fromAddress("");

/** What the run gave: { inputs, catchments, figures }. */
let outcome;

function change(changes) {
  run = { ...run, ...changes };
  if (toAddress(run) !== (location.hash || "#")) {
    history.pushState(null, "", toAddress(run));
  }
  start();
}

function followAddress() {
  try {
    run = fromAddress(location.hash);
    start();
  } catch (failure) {
    showFailure(failure);
  }
}

function start() {
  // Floods of an earlier site must never stand beside a new one.
  const focused = document.activeElement.id;
  byId("result").hidden = true;
  hidePeaks();
  showSite(run.site);
  map.showCatchments([]);
  map.showRoad(run.site?.road);
  map.showDetail(run.site?.outlet || run.site?.polygon ? featuresOf(run.site) : null);
  work(async (jobs) => {
    const description = descriptions.get(run.process);
    if (!description) {
      throw new Error(
        `This server has no process '${run.process}'. Choose one under Method and options.`,
      );
    }
    showForm(description, { ...run.inputs, values: valuesText(run.values) }, served.layers);
    if (lacksInput(description, run.inputs)) {
      byId("options").open = true;
    } else if (run.process === FREQUENCY) {
      if (!run.site?.file) {
        throw new Error(
          "This process needs a file of annual peaks. Drop one, or choose Open file.",
        );
      }
      await showPeaks(run, description, jobs, { work, onInputs: (inputs) => change({ inputs }) });
    } else if (run.site || Object.keys({ ...run.inputs, ...run.values }).length > 0) {
      outcome = await calculate(run, jobs, (outline) => map.showDetail(outline));
      if (outcome.catchments.length === 0) {
        throw new Error("The file holds no features. Give one with catchments or outlets.");
      }
      map.showCatchments(outcome.catchments, (index) => work((others) => select(index, others)));
      await select(0, jobs, focused);
    }
  });
}

async function select(index, jobs, focused) {
  const catchment = outcome.catchments[index];
  show(index, focused);
  if (!catchment.hasDetail) {
    const before = catchment.measured;
    await showHydrographs(index, jobs);
    await addDetail(catchment, run, jobs, served);
    showNeighbours(catchment);
    map.showDetail(catchment.outline, catchment.watercourse);
    // A clicked outlet came with all its descriptors, and drawing again would lose what is being typed.
    if (!run.site?.outlet && catchment.measured !== before) {
      show(index);
    }
  }
}

function show(index, focused = document.activeElement.id) {
  const catchment = outcome.catchments[index];
  const view = {
    known: new Map(served.descriptors.map((each) => [each.name.toLowerCase(), each])),
    values: run.values,
    onValues: setValues,
    onUnits: ({ name }) => change({ inputs: { ...run.inputs, flow_unit: name } }),
    inputNames: (method) => Object.keys(descriptions.get(`spate:${method}`)?.inputs ?? {}),
    onDownload: download,
    downloads: downloadButtons(descriptions.get(run.process), download),
  };
  const tooLarge =
    !fitsInAddress(run.site) &&
    el(
      "p",
      { class: "hint" },
      "This file is too large for the address to hold, so a link will ask for it again.",
    );
  byId("result").replaceChildren(
    el(
      "div",
      {},
      (run.site?.file || run.site?.road) && picker(index),
      tooLarge,
      catchmentView(catchment, view),
    ),
  );
  byId("result").hidden = false;
  byId(focused)?.focus({ preventScroll: true });
  map.showDetail(catchment.outline ?? catchment.feature.geometry, catchment.watercourse);
}

/** In their own place, so that nothing that is being typed is lost. */
function showNeighbours({ rows, neighbours }) {
  byId("neighbours")?.replaceWith(neighbourView(curvesOf(rows)[0], neighbours));
}

async function showHydrographs(index, jobs) {
  const { catchments, inputs } = outcome;
  if (hasHydrographs(catchments[index].rows)) {
    outcome.figures ??= await hydrographFigures(run.process, inputs, catchments.length, jobs);
    catchments[index].figures = outcome.figures[index] ?? [];
    byId("hydrographs").replaceWith(hydrographView(catchments[index].figures, download));
  }
}

function picker(selected) {
  const { catchments } = outcome;
  const failed = catchments.filter((each) => each.rows[0].error).length;
  const options = catchments.map(({ name, rows }, index) =>
    el("option", { selected: index === selected }, rows[0].error ? `${name} (failed)` : name),
  );
  const change = ({ target }) => work((jobs) => select(target.selectedIndex, jobs));
  const where = run.site.file ? `in ${run.site.file}` : "along the road";
  const count = `${catchments.length} ${where}${failed > 0 ? `, of which ${failed} failed` : ""}`;
  const note =
    catchments.length > 1 &&
    el("p", { class: "hint" }, "Overrides and downloads apply to all of them.");
  return [
    el(
      "h2",
      {},
      el("label", { for: "catchment" }, "Catchment ", el("span", { class: "hint" }, count)),
    ),
    el("select", { id: "catchment", change }, options),
    note,
  ];
}

/** A blank takes a value away. */
function setValues(typed) {
  try {
    const all = Object.entries({ ...run.values, ...typed }).filter(([, text]) => text.trim());
    // The request separates values by commas.
    all.filter(([, text]) => /[,=]/.test(text)).forEach(([name, text]) => typedNumber(name, text));
    change({ values: Object.fromEntries(all.map(([name, text]) => [name, text.trim()])) });
  } catch (failure) {
    showFailure(failure);
  }
}

function download({ mediaType, extension, output }) {
  const name = run.site?.file?.replace(/\.\w+$/, "") ?? "catchment";
  work(async (jobs) =>
    save(
      await jobs.blob(run.process, outcome.inputs, mediaType, output),
      `${name}-${output ?? "floods"}.${extension}`,
    ),
  );
}

/** Values that were typed for one site would be wrong for another. */
function setSite(site) {
  const isDescriptor = (name) =>
    served.descriptors.some((each) => each.name === name) || name === "region";
  const kept = Object.entries(run.inputs).filter(([name]) => !isDescriptor(name));
  const isOfAGauge = run.process === FREQUENCY;
  change(
    isOfAGauge
      ? { ...fromAddress(""), site }
      : { site, values: {}, inputs: Object.fromEntries(kept) },
  );
}

/** A file may hold peaks instead of places. A gauge's skew and history would be wrong for another. */
function openSite(site) {
  work(async (jobs) => {
    const isAwaited = run.process === FREQUENCY && !run.site?.file && site.file;
    if (isAwaited || (await holdsPeaks(site, jobs))) {
      const { distribution, flow_unit } = run.inputs;
      change({ process: FREQUENCY, site, values: {}, inputs: { distribution, flow_unit } });
    } else {
      setSite(site);
    }
  });
}

async function loadProcesses() {
  const { processes } = await getJson("ogcapi/processes");
  for (const description of await Promise.all(
    processes.map(({ id }) => getJson(`ogcapi/processes/${id}`)),
  )) {
    // Those that give floods or kc; the page itself runs the ones that measure.
    if (description.inputs.values && (description.inputs.catchments || description.inputs.peaks)) {
      descriptions.set(description.id, description);
      byId("process").append(
        el(
          "option",
          { value: description.id },
          `${description.title} (${description.id.replace("spate:", "")})`,
        ),
      );
    }
  }
  byId("process").addEventListener("change", ({ target }) => {
    const offered = descriptions.get(target.value).inputs;
    change({
      process: target.value,
      inputs: Object.fromEntries(Object.entries(run.inputs).filter(([name]) => name in offered)),
    });
  });
  const filled = (fields) =>
    Object.fromEntries(Object.entries(fields).filter(([, text]) => text.trim()));
  byId("inputs").addEventListener(
    "submit",
    onSubmit(({ values, ...fields }) => {
      byId("options").open = false;
      change({
        inputs: filled(fields),
        values: values === undefined ? run.values : valuesOf(values),
      });
    }),
  );
}

async function open() {
  byId("token").addEventListener(
    "submit",
    onSubmit(({ token }) => {
      setToken(token);
      location.reload();
    }),
  );
  [served] = await Promise.all([getJson("map"), loadProcesses()]);
  if (served.needsToken && !hasToken()) {
    byId("token").hidden = false;
  }
  map = new SiteMap(served.dems, setSite);
  if (!served.needsToken || hasToken()) {
    map.addTerrain(served.openData);
    map.addSets(served.sets, () => unitsOf(outcome?.catchments[0]?.rows[0] ?? run.inputs));
  }
  listenForSites(served.maxRequestMb, openSite);
  byId("crossings").addEventListener(
    "submit",
    onSubmit(() => run.site?.isRoads && setSite({ ...run.site, ...roadSettings() })),
  );
  window.addEventListener("popstate", followAddress);
  followAddress();
}

open().catch(showFailure);
