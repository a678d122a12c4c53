// The paper's figure 2, recomputed. We assume a flat spectrum at the input of a Butterworth low-pass, and take the
// error to be the RMS of what lies above half the sampling rate, and so folds down, over the RMS of all that passes.

const STEPS = 400;

/** The integral of 1 / (1 + f²ⁿ) from `from` up. */
function powerAbove(from: number, poles: number): number {
  const order = 2 * poles;
  const whole = Math.PI / order / Math.sin(Math.PI / order);
  // Above the corner, f = 1 / u turns the endless tail into a finite stretch.
  const [end, power] = from < 1 ? [from, 0] : [1 / from, order - 2];
  let sum = 0;
  for (let step = 0.5; step < STEPS; step++) {
    const u = (end * step) / STEPS;
    sum += (u ** power / (1 + u ** order)) * (end / STEPS);
  }
  return from < 1 ? whole - sum : sum;
}

/** The error, as a share, for a ratio of sampling rate to corner frequency. */
export const samplingError = (ratio: number, poles: number): number =>
  Math.sqrt(powerAbove(ratio / 2, poles) / powerAbove(0, poles));

/** The ratio that keeps the error to a share. */
export function ratioFor(error: number, poles: number): number {
  let [low, high] = [1e-3, 1e7];
  while (high / low > 1.0001) {
    const middle = Math.sqrt(low * high);
    if (samplingError(middle, poles) > error) low = middle;
    else high = middle;
  }
  return high;
}
