import { rounded } from "../../../engine/dsp/statistics.ts";
import { Likeness } from "../../../engine/instruments/fmtape/errors.ts";
import type { TapeKinds } from "../../../engine/instruments/fmtape/index.ts";
import { INK_HZ } from "../../../engine/instruments/fmtape/ink-writer.ts";
import { LEADER_MM } from "../../../engine/instruments/fmtape/tape.ts";
import type { Experiment } from "../../../state/experiment.ts";
import { type Now, pressing, turning } from "./steps.ts";

const RECORDED_MM = 3500;
/** The paper that is measured, and the time before it in which the demodulator settles. */
const [MEASURED_S, SETTLING_S] = [2, 0.5];

const last = (line: Float32Array, seconds = MEASURED_S) => [...line.slice(-seconds * INK_HZ)];
const throughout = (line: Float32Array, holds: (value: number) => boolean) =>
  line.length >= (MEASURED_S + SETTLING_S) * INK_HZ && last(line, MEASURED_S + SETTLING_S).every(holds);

function likenessOf(first: Float32Array, second: Float32Array): Likeness {
  const [likeness, copy] = [new Likeness(), last(second)];
  for (const [i, value] of last(first).entries()) likeness.add(value, copy[i]);
  return likeness;
}

/** The size of what comes off the tape, as a share of what went on. */
const shareLeft = ({ frame: { original, demodulated } }: Now) =>
  likenessOf(demodulated, original).spread / likenessOf(original, demodulated).spread || 0;

const metres = (mm: number) => rounded(mm / 1000, 1);

export const tape: Experiment<TapeKinds> = {
  id: "tape",
  signal: "fmtape-eyes",
  steps: [
    {
      id: "record",
      ...pressing("record", ["reel"]),
      until: ({ frame }) => frame.usedMm - LEADER_MM >= RECORDED_MM,
      measure: ({ frame, settings }) => ({
        metres: metres(frame.usedMm - LEADER_MM),
        seconds: rounded((frame.usedMm - LEADER_MM) / 10 / settings["tape-speed"], 1),
      }),
    },
    {
      id: "rewind",
      ...pressing("rewind", ["record"], { speed: 2 }),
      until: ({ frame }) => frame.motion === "stop" && frame.placeMm === 0,
      measure: ({ frame }) => ({ metres: metres(frame.usedMm - LEADER_MM) }),
    },
    {
      id: "play",
      ...pressing("play", ["rewind"]),
      until: ({ frame }) =>
        frame.motion === "play" &&
        frame.underhead === "pulses" &&
        throughout(frame.speed, (cmPerS) => cmPerS > 0) &&
        throughout(frame.original, Number.isFinite),
      measure: ({ frame }) => ({
        // Rounded down, so that a close copy never reads as a perfect one.
        likeness: Math.floor(1000 * (likenessOf(frame.original, frame.demodulated).correlation ?? 0)) / 1000,
      }),
    },
    {
      id: "direct",
      ...turning({}, "recording", "direct"),
      until: ({ frame }) =>
        frame.underhead === "direct" &&
        throughout(frame.count, (count) => !(count > 0)) &&
        throughout(frame.original, Number.isFinite) &&
        throughout(frame.speed, (cmPerS) => cmPerS > 0),
      measure: (now) => ({ percent: rounded(100 * shareLeft(now), 1) }),
    },
    {
      id: "fm",
      ...turning({ recording: "direct" }, "recording", "fm"),
      until: ({ frame }) => frame.underhead === "pulses" && throughout(frame.count, (count) => count > 0),
      measure: (now) => ({ percent: Math.round(100 * shareLeft(now)), hz: 100 * Math.round(now.frame.readHz / 100) }),
    },
  ],
};
