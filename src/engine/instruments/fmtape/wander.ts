// The paper gives only the size of the errors of speed and frequency, 0.5 % each. Their course in time is ours.

type Part = readonly [share: number, hz: number, phase: number];

/** A sum of sines that stays between −1 and 1. Its integral is bounded too, so a tape never gains on its nominal place. */
export class Wander {
  private readonly parts: Float64Array;

  constructor(parts: readonly Part[]) {
    this.parts = Float64Array.from(
      parts.flatMap(([share, hz, phase]) => [share, 2 * Math.PI * hz, phase, Math.cos(phase)]),
    );
  }

  at(timeS: number): number {
    const { parts } = this;
    let sum = 0;
    for (let i = 0; i < parts.length; i += 4) sum += parts[i] * Math.sin(parts[i + 1] * timeS + parts[i + 2]);
    return sum;
  }

  /** The integral from time 0, in seconds. */
  gainedS(timeS: number): number {
    const { parts } = this;
    let sum = 0;
    for (let i = 0; i < parts.length; i += 4) {
      sum += (parts[i] / parts[i + 1]) * (parts[i + 3] - Math.cos(parts[i + 1] * timeS + parts[i + 2]));
    }
    return sum;
  }
}

/** Once a turn of a reel, of the pinch roller and of the capstan. No two passes of a tape are alike. */
export const RECORDING_FLUTTER = new Wander([
  [0.5, 1.13, 0.4],
  [0.3, 4.7, 2.1],
  [0.2, 12.1, 4.4],
]);
export const READING_FLUTTER = new Wander([
  [0.5, 0.87, 2.9],
  [0.3, 4.9, 5.3],
  [0.2, 12.4, 1.2],
]);

/** Both oscillators are in tune at the start. */
export const CARRIER_DRIFT = new Wander([
  [0.7, 1 / 47, 0],
  [0.3, 1 / 13, Math.PI],
]);
export const GATE_DRIFT = new Wander([
  [0.7, 1 / 29, Math.PI],
  [0.3, 1 / 11, 0],
]);
