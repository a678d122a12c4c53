// A laboratory oscillator, with a sync output and a clock generator beside it.

import { Random } from "../dsp/random.ts";
import type { Recording } from "../formats/recording.ts";
import { generated, pulseTrack, recordingOf, requireWithin, TRACKS } from "./generated.ts";

export const WAVES = ["sine", "square", "noise", "pulses", "poisson"] as const;
export const OSCILLATOR_LIMITS = { hz: [0.1, 5000], volts: [0, 10], noiseV: [0, 10], clockHz: [1, 12_000] } as const;

export interface Oscillator {
  readonly kind: "oscillator";
  readonly name: string;
  readonly wave: (typeof WAVES)[number];
  /** For Poisson pulses, their mean rate. For noise, only the sync's. */
  readonly hz: number;
  /** The peak; for noise, the RMS. */
  readonly volts: number;
  readonly noiseV: number;
  readonly clockHz: number;
}

/** A pulse is a bell with this deviation in samples, which leaves nothing of it near half the rate. */
const PULSE_WIDTH = 1.5;
const PULSE_REACH = 8;
const bell = (samples: number) => (Math.abs(samples) < PULSE_REACH ? Math.exp(-0.5 * (samples / PULSE_WIDTH) ** 2) : 0);

/** A Poisson process has no memory, so each second can be drawn alone. */
function poissonTrain(hz: number, rateHz: number): (index: number) => number {
  const [size, perSample] = [Math.round(rateHz), hz / rateHz];
  let [held, samples] = [-1, new Float64Array(size)];
  return (index) => {
    const second = Math.floor(index / size);
    if (second !== held) {
      [held, samples] = [second, samples.fill(0)];
      for (const near of [-1, 0, 1]) {
        const random = new Random(-2 - second - near);
        const gap = () => -Math.log(random.uniform()) / perSample;
        for (let at = near * size + gap(); at < (near + 1) * size; at += gap()) {
          const end = Math.min(size, at + PULSE_REACH);
          for (let i = Math.max(0, Math.ceil(at - PULSE_REACH)); i < end; i++) samples[i] += bell(i - at);
        }
      }
    }
    return samples[index - second * size];
  };
}

export function openOscillator(oscillator: Oscillator): Recording {
  for (const field of ["hz", "volts", "noiseV", "clockHz"] as const) {
    requireWithin(field, oscillator[field], OSCILLATOR_LIMITS[field]);
  }
  const { name, wave, hz, volts, noiseV, clockHz } = oscillator;
  const pulsed = wave === "pulses" || wave === "poisson";
  const rateHz = Math.min(
    96_000,
    Math.max(pulsed ? 10_000 : 1000, 1000 * Math.ceil((hz * (pulsed ? 100 : 20)) / 1000)),
  );
  const seconds = Math.max(20, Math.min(600, Math.floor(2 ** 20 / rateHz)));
  const pace = { rateHz, length: seconds * rateHz };
  const period = rateHz / hz;
  const sine = (i: number) => Math.sin((2 * Math.PI * i) / period);
  const shape = {
    sine,
    // Its edges take a few samples, as a real one's take some time.
    square: (i: number) => Math.tanh((sine(i) * period) / 9),
    noise: () => 0,
    pulses: (i: number) => bell((i % period) - period / 4),
    poisson: poissonTrain(hz, rateHz),
  }[wave];
  return recordingOf(name, [
    generated(name, pace, (i) => volts * shape(i), wave === "noise" ? Math.hypot(volts, noiseV) : noiseV),
    pulseTrack(TRACKS.sync, pace, hz),
    pulseTrack(TRACKS.clock, { rateHz: 2 * clockHz, length: Math.ceil(2 * clockHz * seconds) }, clockHz),
  ]);
}
