// The form of a process, made from its description.

import { packedText } from "./api.js";
import { byId, el } from "./dom.js";

/** These have their own places on the page, but for the trace, from which the page is made. */
const ELSEWHERE = ["catchments", "peaks", "values", "trace"];

/** The roles of served layers that suit an input. Any other is offered those of its own name. */
const ROLES = { gauge_table: "gauges", regional: "equations" };

export function showForm(description, inputs, layers) {
  byId("process").value = description.id;
  byId("process-summary").textContent = description.description;
  // A gauge's page has no table of descriptors, and its list of gauges is no text.
  const elsewhere = description.inputs.peaks ? ["peaks", "gauges", "trace"] : ELSEWHERE;
  const fields = Object.entries(description.inputs)
    .filter(([name]) => !elsewhere.includes(name))
    .map(([name, input]) => field(name, input, inputs[name], layers));
  byId("fields").replaceChildren(...fields);
}

export function lacksInput(description, inputs) {
  return Object.entries(description.inputs).some(
    ([name, input]) => input.minOccurs > 0 && !ELSEWHERE.includes(name) && !inputs[name],
  );
}

function field(name, input, value, layers) {
  const id = `input-${name}`;
  const common = { id, name, required: input.minOccurs > 0, "aria-describedby": `${id}-hint` };
  const choices =
    input.schema.type === "boolean" ? ["true", "false"] : input.schema.enum?.map(String);
  const suited = layers.filter((layer) =>
    name === "layer" ? layer.kind === "raster" : layer.role === (ROLES[name] ?? name),
  );
  let control;
  if (choices) {
    // An address may hold another spelling, which must not be dropped unseen.
    const offered = [...new Set(["", ...choices, value ?? ""])];
    control = el(
      "select",
      common,
      offered.map((choice) => el("option", { selected: choice === value }, choice)),
    );
  } else if (input.schema.contentMediaType) {
    control = tableField(common, value, suited);
  } else {
    control = [
      el("input", {
        ...common,
        value,
        placeholder: input.schema.default,
        list: `${id}-list`,
        autocomplete: "off",
      }),
      el(
        "datalist",
        { id: `${id}-list` },
        suited.map((layer) => el("option", { value: layer.name })),
      ),
    ];
  }
  return el(
    "div",
    { class: "field" },
    el("label", { for: id }, el("code", {}, name), common.required && " (required)"),
    control,
    el("p", { class: "hint", id: `${id}-hint` }, input.description),
  );
}

/** A table is the name of a served one, or text that is pasted or read from a file. */
function tableField(attributes, value, served) {
  const text = el("textarea", { ...attributes, rows: 2, wrap: "off" }, value);
  const chooser = el("input", { type: "file", hidden: true });
  chooser.addEventListener("change", async () => {
    const [file] = chooser.files;
    const isPacked = /\.(zip|xlsx)$/i.test(file.name);
    text.value = isPacked ? await packedText(file) : decode(await file.arrayBuffer());
    chooser.value = "";
  });
  const button = (name, click) => el("button", { type: "button", click }, name);
  const choices = served.map((layer) => button(layer.name, () => (text.value = layer.name)));
  return [
    text,
    el(
      "div",
      { class: "row downloads" },
      button("From a file", () => chooser.click()),
      choices,
      chooser,
    ),
  ];
}

/** Spreadsheets save text as UTF-8, as UTF-16 with a mark, or in Windows' code page. */
function decode(bytes) {
  const mark = { "255,254": "utf-16le", "254,255": "utf-16be" }[
    new Uint8Array(bytes).slice(0, 2).join()
  ];
  try {
    return new TextDecoder(mark ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
