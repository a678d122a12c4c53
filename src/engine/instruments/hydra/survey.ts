// The operator's look through the recording: which way the pulses point, and which ranges hold them.

import { quantile } from "../../dsp/statistics.ts";
import type { Progress, SignalInfo } from "../../formats/recording.ts";
import type { Connection, Inputs } from "../../instrument.ts";
import { Flaws } from "../../run/flaws.ts";
import { sampleAt } from "../../sample-times.ts";
import { ControlUnit } from "./control/control-unit.ts";
import { expectationOf } from "./control/expectation.ts";
import type { Expectation } from "./control/pulse-trigger.ts";
import { exactOf } from "./exact.ts";
import { extreme, type Period } from "./kit/analog.ts";
import { FULL_COUNT } from "./kit/counter.ts";
import { LEAST_DIVISOR } from "./kit/divider.ts";
import { NEEDS } from "./needs.ts";
import { covering, type Ranges, stepFor } from "./ranges.ts";
import { rippleOf } from "./ripple.ts";

interface Found {
  readonly ranges: Ranges;
  readonly specimens: readonly Period[];
}

export interface Survey {
  readonly expected: Expectation;
  readonly normal: Found;
  readonly slow: Found;
  /** The share by which hum or fast noise widens D. */
  readonly ripple: number;
  /** The lowest and highest values of the usual beats, and of the sync input, for the monitor. */
  readonly span: readonly [number, number];
  readonly syncSpan: readonly [number, number];
}

/** A stretch of up to this many samples is read whole, a longer one in `LOOKS` places. */
const MOST_SAMPLES = 1 << 21;
const LOOKS = 32;
const SPECIMENS = 200;
const WINDOW_S = 2;
/** Another trigger cuts the beats at other places, and finds slightly other values. */
const MARGIN = 1.02;

/** The lowest and highest value in each window that is not flat. */
function windowsOf(looks: readonly Float64Array[], rateHz: number): [number, number][] {
  const size = Math.ceil(WINDOW_S * rateHz);
  return looks
    .flatMap((look) => Array.from({ length: Math.ceil(look.length / size) }, (_, at) => look.subarray(at * size)))
    .map((rest): [number, number] => {
      const count = Math.min(size, rest.length);
      return [extreme(rest, count, -1), extreme(rest, count, 1)];
    })
    .filter(([low, high]) => high > low && Number.isFinite(high - low));
}

function spanOf(windows: readonly [number, number][]): [number, number] {
  const side = (at: number, share: number) =>
    quantile(
      Float64Array.from(windows, (each) => each[at]),
      share,
    );
  return windows.length ? [side(0, 0.05), side(1, 0.95)] : [0, 1];
}

/** `curves` is the signal of each look without the stretches that hold no pulse. */
export function surveyOf(
  inputs: Inputs<SignalInfo>,
  looks: readonly Inputs<Float64Array>[],
  curves = looks.map((look) => look.signal),
): Survey {
  const windows = (jack: keyof typeof inputs) =>
    windowsOf(
      looks.flatMap((look) => look[jack] ?? []),
      inputs[jack]?.rateHz ?? 1,
    );
  const swings = windows("signal");
  const soundSwings = windowsOf(curves, inputs.signal.rateHz);
  const expected = expectationOf(curves, inputs.signal.rateHz);
  const largest = (all: [number, number][]) => covering(all.map(([low, high]) => Math.max(high, -low)));
  const level = Math.abs(looks[0]?.signal.find(Number.isFinite) ?? 0);

  function find(beats: number): Found {
    const periods: Period[] = [];
    for (const [at, look] of looks.entries()) {
      const unit = new ControlUnit(inputs, 0, expected, {
        trigger() {},
        period: (each) =>
          each && periods.push({ ...each, x: each.x.slice(0, each.count), y: each.y?.slice(0, each.count) }),
      });
      unit.set("crossing", beats);
      unit.push({ ...look, signal: curves[at] });
      unit.end();
    }
    const values = periods.map(exactOf);
    const tallest = covering(values.map(({ max, min, d }) => Math.max(max, -min, d)));
    const amplitude = stepFor(MARGIN * (tallest || largest(swings) || level));
    const pis = values.filter(({ mean }) => Math.abs(mean) > LEAST_DIVISOR * amplitude).map(({ pi }) => pi);
    const fastest = covering(values.map(({ f }) => f));
    const ranges = {
      amplitude,
      pi: stepFor(MARGIN * covering(pis) || 10),
      rate: fastest > 0 && MARGIN * fastest < FULL_COUNT ? FULL_COUNT : 2 * FULL_COUNT,
      second: stepFor(MARGIN * (largest(windows("second")) || Math.abs(looks[0]?.second?.find(Number.isFinite) ?? 0))),
    };
    const every = Math.ceil((beats * periods.length) / SPECIMENS);
    return { ranges, specimens: periods.filter((_, at) => at % every === 0) };
  }
  const normal = find(1);
  return {
    expected,
    normal,
    slow: find(4),
    ripple: rippleOf(normal.specimens),
    span: spanOf(soundSwings.length ? soundSwings : swings),
    syncSpan: spanOf(windows("sync")),
  };
}

export async function survey({ inputs, stretch }: Connection, progress: Progress): Promise<Survey> {
  const { signal, sync, second } = inputs;
  const wholeS = stretch.toS - stretch.fromS;
  const mostS = MOST_SAMPLES / Math.max(signal.rateHz, sync?.rateHz ?? 0, second?.rateHz ?? 0);
  const count = wholeS <= mostS ? 1 : Math.max(1, Math.min(LOOKS, Math.floor(mostS / 20)));
  const lookS = Math.min(wholeS, mostS / count);
  const looks: Inputs<Float64Array>[] = [];
  const curves: Float64Array[] = [];
  const flaws = new Flaws(signal, stretch, NEEDS);
  for (let look = 0; look < count; look++) {
    const fromS = stretch.fromS + ((wholeS - lookS) * (look + 0.5)) / count;
    const read = (input: typeof signal) =>
      (input === signal ? flaws : input).read(
        sampleAt(input, fromS),
        sampleAt(input, fromS + lookS) - sampleAt(input, fromS),
      );
    looks.push({
      signal: await read(signal),
      sync: sync && (await read(sync)),
      second: second && (await read(second)),
    });
    const curve = looks[look].signal.slice();
    const placeOf = (timeS: number) => sampleAt(signal, timeS) - sampleAt(signal, fromS);
    for (const flaw of flaws.within(fromS, fromS + lookS)) {
      // A clipped pulse still shows its size and its rate.
      if (flaw.fault !== "clipped") curve.fill(Number.NaN, placeOf(flaw.fromS), placeOf(flaw.toS));
    }
    curves.push(curve);
    await progress.onProgress?.((look + 1) / count);
  }
  return surveyOf(inputs, looks, curves);
}
