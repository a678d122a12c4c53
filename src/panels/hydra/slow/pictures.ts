// One division and one transcoding as an oscilloscope would show them, up to a share of their way.

import { FULL_COUNT, pulsesIn } from "../../../engine/instruments/hydra/kit/counter.ts";
import { ramp } from "../../../engine/instruments/hydra/kit/divider.ts";
import type { Division } from "../../../engine/instruments/hydra/kit/kit.ts";
import { F1, transcode } from "../../../engine/instruments/hydra/kit/transcoder.ts";
import type { BeamTrace } from "../../../scopes/Crt.tsx";

/** The screen is a little wider than a full gate, so that the gate is seen to open and close. */
const [LEFT, WIDTH] = [0.1, 0.8];
const across = (gates: number) => LEFT + WIDTH * gates;
export const [FLOOR, CEILING] = [0.42, 0.88];

const along = (count: number, at: (share: number) => readonly [number, number], brightness = 1): BeamTrace => {
  const points = Array.from({ length: count + 1 }, (_, i) => at(i / count));
  return { x: points.map(([x]) => x), y: points.map(([, y]) => y), brightness };
};
const level = (from: number, to: number, y: number, brightness = 1) =>
  along(200, (share) => [from + (to - from) * share, y], brightness);
const upright = (x: number, low: number, high: number, brightness: number) =>
  along(12, (share) => [x, low + (high - low) * share], brightness);
const counted = (count: number) => Array.from({ length: Math.max(0, count) }, (_, at) => at + 1);

/** The pulses that have reached the counter, which stops when it is full. */
export const countAt = ({ gate }: Division, share: number) => Math.min(FULL_COUNT, pulsesIn(gate * share));

export function divisionPicture(division: Division, share: number): BeamTrace[] {
  const { law, uA, uB, k, gate } = division;
  const now = gate * share;
  const up = (volts: number) => FLOOR + ((CEILING - FLOOR) * volts) / (uA || 1);
  const closing = share < 1 ? [] : [upright(across(gate), 0.22, 0.33, 0.5), level(across(gate), 1, 0.22)];
  return [
    level(0, 1, up(uA), 0.45),
    along(200, (part) => [across(now * part), Math.min(1, up(ramp(law, uB, k, now * part)))], 1.4),
    level(0, LEFT, 0.22),
    upright(LEFT, 0.22, 0.33, 0.5),
    level(LEFT, across(now), 0.33),
    ...closing,
    ...counted(countAt(division, share)).map((pulse) => upright(across((pulse - 0.5) / FULL_COUNT), 0.04, 0.13, 0.4)),
  ];
}

/** The two pulse trains are magnified: the screen holds this many periods of f₁, and ends at the present. */
const MAGNIFIED = 3;

export function racePicture(input: number, f2: number, share: number): BeamTrace[] {
  const now = input * share;
  const up = (count: number) => FLOOR + ((CEILING - FLOOR) * count) / (input || 1);
  const magnified = (time: number) => across(1 - (now - time) / MAGNIFIED);
  const train = (last: number, rate: number, lag: number, low: number) =>
    counted(Math.min(last, Math.ceil(MAGNIFIED * rate)))
      .map((back) => magnified((last + 1 - back - lag) / rate))
      .filter((x) => x >= LEFT)
      .map((x) => upright(x, low, low + 0.1, rate > 20 ? 0.2 : 0.6));
  return [
    level(0, 1, up(input), 0.45),
    along(600, (part) => [across((now * part) / FULL_COUNT), up(Math.floor(now * part + 1e-9))], 1.2),
    level(LEFT, across(1), 0.22, 0.4),
    level(LEFT, across(1), 0.04, 0.4),
    ...train(Math.floor(now), 1, 0, 0.22),
    ...train(transcode(now, f2), f2 / F1, 0.5, 0.04),
  ];
}
