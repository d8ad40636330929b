const THREE_FIGURES = new Intl.NumberFormat("en", {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
  useGrouping: false,
});

export function threeFigures(value) {
  return value === 0 ? "0" : THREE_FIGURES.format(value);
}

/** For figures that are exact, such as a return period. */
export function plain(value) {
  return String(Number(value.toPrecision(3)));
}

/** A typed number with a point, or an error. A comma could be a decimal or a thousands mark. */
export function typedNumber(name, text) {
  const cleaned = text.trim().replace("−", "-");
  if (!/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(cleaned)) {
    throw new Error(`${name} is '${text}'. Give one number with a decimal point, such as 12.5.`);
  }
  return Number(cleaned);
}

/** Decimal degrees, signed or with a letter for the hemisphere. */
export function typedDegrees(name, text, most, [positive, negative]) {
  const lettered = new RegExp(`^([^-−]*?)\\s*°?\\s*([${positive}${negative}])$`, "i").exec(
    text.trim(),
  );
  // Degrees have no thousands, so here a lone comma can only be decimal.
  const digits = (lettered?.[1] ?? text)
    .replace(/^(\s*[-+−]?\d+),(\d+\s*)$/, "$1.$2")
    .replace(/°\s*$/, "");
  const degrees = typedNumber(name, digits);
  if (Math.abs(degrees) > most) {
    throw new Error(
      `${name} is ${degrees}. Give decimal degrees from -${most} to ${most}, and check that the two are not swapped.`,
    );
  }
  return lettered?.[2].toUpperCase() === negative ? -degrees : degrees;
}
