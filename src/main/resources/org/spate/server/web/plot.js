// The frequency plot: discharge on a logarithmic axis, against Gumbel's reduced variate.

import { el, svg } from "./dom.js";
import { label, periodsOf } from "./floods.js";
import { plain, threeFigures } from "./numbers.js";

const SIZE = { width: 480, height: 290 };
const FRAME = { left: 58, right: 462, top: 12, bottom: 246 };

export function frequencyPlot(curves) {
  const periods = periodsOf(curves);
  const discharges = curves.flatMap((curve) =>
    curve.floods.flatMap(({ m3s, low, high }) => [m3s, low, high]),
  );
  const positive = discharges.filter((m3s) => m3s > 0);
  if (periods.length < 2 || periods[0] <= 1 || positive.length === 0) {
    return null;
  }
  const ticks = logTicks(Math.min(...positive), Math.max(...positive));
  const x = scale(reducedVariate, periods, FRAME.left, FRAME.right);
  const y = scale(Math.log, ticks, FRAME.bottom, FRAME.top);
  const drawing = svg(
    "svg",
    {
      class: "plot",
      viewBox: `0 0 ${SIZE.width} ${SIZE.height}`,
      role: "img",
      "aria-label": "Frequency plot of the floods in the table above",
    },
    axes(periods, ticks, x, y),
    curves.map((curve) => band(curve, x, y)),
    curves.map((curve) => line(curve, x, y)),
  );
  return [drawing, el("div", { class: "legend" }, curves.map(label))];
}

function reducedVariate(years) {
  return -Math.log(-Math.log(1 - 1 / years));
}

function scale(transform, sorted, fromPx, toPx) {
  const [least, most] = [transform(sorted[0]), transform(sorted.at(-1))];
  return (value) => fromPx + ((toPx - fromPx) * (transform(value) - least)) / (most - least);
}

/** Round values, from one below the least to one above the most. */
function logTicks(least, most) {
  const steps = most / least > 2000 ? [1] : [1, 2, 5];
  const ticks = [];
  for (let power = Math.floor(Math.log10(least)) - 1; power <= Math.log10(most) + 1; power++) {
    ticks.push(...steps.map((step) => step * 10 ** power));
  }
  return ticks.slice(
    ticks.findLastIndex((tick) => tick < least),
    ticks.findIndex((tick) => tick > most) + 1,
  );
}

function axes(periods, ticks, x, y) {
  const text = (atX, atY, anchor, content) =>
    svg("text", { x: atX, y: atY, "text-anchor": anchor }, content);
  const middleY = (FRAME.top + FRAME.bottom) / 2;
  return [
    periods.map((years) => [
      svg("path", { class: "grid", d: `M${x(years)} ${FRAME.top}V${FRAME.bottom}` }),
      text(x(years), FRAME.bottom + 17, "middle", plain(years)),
    ]),
    ticks.map((m3s) => [
      svg("path", { class: "grid", d: `M${FRAME.left} ${y(m3s)}H${FRAME.right}` }),
      text(FRAME.left - 7, y(m3s) + 4, "end", plain(m3s)),
    ]),
    text((FRAME.left + FRAME.right) / 2, SIZE.height - 6, "middle", "Return period (years)"),
    svg(
      "g",
      { transform: `translate(13 ${middleY}) rotate(-90)` },
      text(0, 0, "middle", "Peak discharge (m³/s)"),
    ),
  ];
}

function band({ floods, colour }, x, y) {
  const limited = floods.filter((flood) => flood.low > 0);
  const upper = limited.map((flood) => `${x(flood.years)},${y(flood.high)}`);
  const lower = limited.map((flood) => `${x(flood.years)},${y(flood.low)}`);
  return (
    limited.length > 0 && [
      svg("polygon", {
        class: "band",
        points: [...upper, ...lower.toReversed()].join(" "),
        fill: colour,
        opacity: 0.1,
      }),
      [upper, lower].map((edge) =>
        svg("polyline", {
          points: edge.join(" "),
          fill: "none",
          stroke: colour,
          "stroke-dasharray": "3 3",
        }),
      ),
    ]
  );
}

function line({ method, floods, colour }, x, y) {
  const shown = floods.filter((flood) => flood.m3s > 0);
  const points = shown.map((flood) => `${x(flood.years)},${y(flood.m3s)}`).join(" ");
  return [
    svg("polyline", { class: "curve", points, fill: "none", stroke: colour, "stroke-width": 2.5 }),
    shown.map(({ years, m3s }) =>
      svg(
        "circle",
        { cx: x(years), cy: y(m3s), r: 4, fill: colour },
        svg("title", {}, `${method}, ${plain(years)} years: ${threeFigures(m3s)} m³/s`),
      ),
    ),
  ];
}
