/**
 * The smallest of `digits` times a power of ten that is at least `least`: a step of a range switch or of an axis.
 * It is 1 where there is nothing to measure.
 */
export function roundStep(least: number, digits: readonly number[] = [1, 2, 5]): number {
  if (!(least > 0 && Number.isFinite(least))) return 1;
  const exponent = Math.floor(Math.log10(least));
  const step = (digit: number) => Number(`${digit}e${exponent}`);
  return step(digits.find((digit) => step(digit) >= least * (1 - 1e-9)) ?? 10);
}
