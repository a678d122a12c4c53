const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

/**
 * A decimal number with a point or a comma, and perhaps an exponent. Any other text is NaN, even where `Number`
 * would take it: an empty one, spaces, `0x10` and `Infinity`. An exponent too large for a double gives ±Infinity.
 */
export const decimalOf = (text: string): number => (DECIMAL.test(text) ? Number(text.replace(",", ".")) : Number.NaN);
