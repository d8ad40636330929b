// The descriptors with their origins, and the forms that override or supply them.

import { el, foldable, onSubmit } from "./dom.js";
import { threeFigures } from "./numbers.js";
import { remedyOf } from "./remedies.js";

/** These place the catchment, and are changed by choosing another site. */
const PLACES = /^(out_l..|cent_l..|snapped_m)$/;

/** Every method that takes this can also work it out. */
const COMPUTED = "tc_h";

function show(name, value) {
  if (typeof value !== "number") {
    return value;
  }
  return /_l(on|at)$|ing$/.test(name) ? String(Number(value.toPrecision(6))) : threeFigures(value);
}

function title(name, known) {
  return known.get(name.toLowerCase())?.title ?? name;
}

function unit(name, known) {
  return known.get(name.toLowerCase())?.unit ?? "";
}

/** The view is { known, values, onValues }: the server's descriptors, and the user's own values. */
export function descriptorForm(descriptors, { known, values, onValues }) {
  const all = new Map(descriptors);
  for (const name of Object.keys(values).filter((each) => !all.has(each))) {
    all.set(name, { value: values[name], source: "given in the request", isUsed: false });
  }
  const row = ([name, { value, source }]) => {
    const own = {
      name,
      value: values[name],
      id: `own-${name}`,
      "aria-label": `Your value of ${name}`,
      autocomplete: "off",
    };
    return [
      el(
        "tr",
        { class: "descriptor" },
        el("th", { scope: "row", class: "words" }, title(name, known)),
        el("td", { class: "value" }, el("b", {}, show(name, value)), " ", unit(name, known)),
        el("td", {}, !PLACES.test(name) && el("input", own)),
      ),
      el(
        "tr",
        {},
        el("td", { colspan: 3, class: "words hint origin" }, el("code", {}, name), `: ${source}`),
      ),
    ];
  };
  const table = (rows) =>
    rows.length > 0 &&
    el(
      "table",
      {},
      el(
        "thead",
        {},
        el(
          "tr",
          {},
          el("th", { class: "words" }, "Descriptor"),
          el("th", {}, "Value"),
          el("th", {}, "Override"),
        ),
      ),
      el("tbody", {}, rows.map(row)),
    );
  const others = [...all].filter(([, each]) => !each.isUsed);
  const submit = ({ "new name": name, "new value": value, ...own }) =>
    onValues(name ? { ...own, [name.trim()]: value } : own);
  return el(
    "form",
    { id: "descriptors", submit: onSubmit(submit) },
    el("h2", {}, "Descriptors"),
    table([...all].filter(([, each]) => each.isUsed)),
    others.length > 0 &&
      foldable(
        "other-descriptors",
        `${others.length} more, which these results do not use`,
        false,
        table(others),
      ),
    el(
      "div",
      { class: "row another" },
      el(
        "label",
        {},
        "Another descriptor",
        el("input", { name: "new name", list: "descriptor-names", autocomplete: "off" }),
      ),
      el("label", {}, "Its value", el("input", { name: "new value", autocomplete: "off" })),
      el("button", { class: "primary" }, "Recalculate"),
    ),
    el(
      "datalist",
      { id: "descriptor-names" },
      [...known.values()].map((each) => el("option", { value: each.name }, each.title)),
    ),
  );
}

/** What is wrong, and what to do about it here if anything can be done. */
export function wordsFor(problem, known) {
  const remedy = remedyOf(problem, title(problem.lacks ?? "", known));
  return remedy ? `${problem.brief ?? problem.message} ${remedy}` : problem.message;
}

/**
 * A method says only the first thing that it lacks, so its other inputs that are descriptors are
 * asked for at the same time.
 */
export function lackForm(problem, descriptors, { known, values, onValues }) {
  const { method, message, lacks, inputNames } = problem;
  const words = wordsFor(problem, known);
  const further = inputNames.filter(
    (name) => known.has(name) && !descriptors.has(name) && !PLACES.test(name) && name !== COMPUTED,
  );
  const names = lacks ? [...new Set([lacks, ...further])] : [];
  const field = (name) =>
    el(
      "label",
      {},
      title(name, known),
      unit(name, known) && ` (${unit(name, known)})`,
      el("input", { name, value: values[name], autocomplete: "off" }),
    );
  return el(
    "form",
    { class: "lack", submit: onSubmit(onValues) },
    method && [el("h3", {}, method), el("p", { class: "hint" }, words)],
    names.length > 0 && el("div", { class: "row" }, names.map(field), el("button", {}, "Use")),
    words !== message &&
      el("details", { class: "hint" }, el("summary", {}, "Other ways to supply it"), message),
  );
}
