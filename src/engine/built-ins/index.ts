// Inputs that are built in, and need no file. Each is plain data, so a new worker can open it again.

import { signalOfSamples } from "../formats/memory.ts";
import type { Recording } from "../formats/recording.ts";
import { type FollowedCurve, openCurve } from "./curve.ts";
import { recordingOf } from "./generated.ts";
import { type Oscillator, openOscillator } from "./oscillator.ts";

/** Sound from a microphone. While it is being taken, the samples still to come are NaN, and are filled in place. */
export interface Take {
  readonly kind: "microphone";
  readonly name: string;
  readonly rateHz: number;
  readonly samples: Float32Array;
}

export type BuiltIn = Oscillator | FollowedCurve | Take;

export function openBuiltIn(input: BuiltIn): Recording {
  if (input.kind !== "microphone") return input.kind === "curve" ? openCurve(input) : openOscillator(input);
  const { name, rateHz, samples } = input;
  return recordingOf(name, [signalOfSamples({ label: name, unit: "FS", rateHz, rails: [-1, 1] }, samples)]);
}
