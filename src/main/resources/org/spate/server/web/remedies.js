// What to do on this page about a problem of the trace, said from its fields and not its message.

/** The codes of what was never supplied. Any other problem is a fault, which keeps its own words. */
const ABSENCES = ["missing_descriptor", "missing_input"];

/** Why an outlet has no catchment, and what to do instead. */
export function wordsForOutlet({ code, brief, message }) {
  return code === "no_data" && brief
    ? `${brief} Click a stream on the shaded terrain, or choose “Draw a polygon”.`
    : message;
}

/** Empty if nothing on the page would remedy it. `label` is that of the field for what it lacks. */
export function remedyOf({ code, lacks, input, command }, label) {
  if (!ABSENCES.includes(code) || !(lacks || input)) {
    return "";
  }
  const ways = [
    lacks && `fill in “${label}” below`,
    input && `fill in “${input}” under “Method and options”`,
    command && "ask whoever runs this server to add the data",
  ];
  const text = ways.filter(Boolean).join(", or ");
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}
