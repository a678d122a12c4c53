// The monitor's picture. The beam goes round, with a gap ahead of it, so that a beat stays where it was drawn.

import { clamp } from "../../../engine/dsp/clamp.ts";
import { roundStep } from "../../../engine/dsp/round-step.ts";
import { COLUMNS, type HydraFrame } from "../../../engine/instruments/hydra/frame.ts";
import type { BeamTrace, CrtLabel } from "../../../scopes/Crt.tsx";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import { counterText, withUnit } from "../figures.ts";
import { words } from "../text/index.ts";

export const DIVISIONS = [13, 8] as const;
/** The sweep takes ten divisions, and leaves the rest for the last beat's figures. */
const SWEPT = 10;
const EDGE = SWEPT / DIVISIONS[0];
/** The columns that are blank ahead of the beam. */
const GAP = 30;
const BRACKET = 0.94;

/** The curve has the six divisions above the ECG's, and its zero lies on a line. */
function verticalOf({ span: [low, high] }: HydraFrame) {
  const needed = (high - low) / 5.6;
  const round = roundStep(needed);
  const step = [0.5, 0.6, 0.75, 0.8].map((share) => share * round).find((each) => each >= needed) ?? round;
  const zero = Math.round(2 * (4.2 - (low + high) / 2 / step)) / 2;
  return { step, zero, up: (value: number) => (zero + value / step) / DIVISIONS[1] };
}

const acrossAt = ({ stepS }: HydraFrame, timeS: number) => EDGE * ((timeS / (stepS * COLUMNS)) % 1);
const visibleFromS = ({ fromS, stepS }: HydraFrame) => fromS + GAP * stepS;

function swept(frame: HydraFrame, samples: Float32Array, up: (value: number) => number, brightness: number): BeamTrace {
  const first = Math.round(frame.fromS / frame.stepS);
  const [x, y] = [new Float32Array(COLUMNS), new Float32Array(COLUMNS)];
  for (let i = 0; i < COLUMNS; i++) {
    const column = (((first + i) % COLUMNS) + COLUMNS) % COLUMNS;
    x[column] = (EDGE * column) / COLUMNS;
    y[column] = i < GAP ? Number.NaN : up(samples[i]);
  }
  return { x, y, brightness };
}

/** The parts of a stretch of time that are on the screen: two, where it runs off the right edge. */
function piecesOf(frame: HydraFrame, fromS: number, toS: number): [number, number][] {
  const startS = Math.max(fromS, visibleFromS(frame));
  if (startS >= toS) return [];
  const [left, right] = [acrossAt(frame, startS), acrossAt(frame, toS)];
  return left < right
    ? [[left, right]]
    : [
        [left, EDGE],
        [0, right],
      ];
}

/** Drawn in steps as long as the curve's, so that it is as bright. */
function line(x0: number, y0: number, x1: number, y1: number, brightness: number): BeamTrace {
  const count = 2 + Math.ceil(100 * Math.hypot(x1 - x0, y1 - y0));
  const between = (a: number, b: number) =>
    Float32Array.from({ length: count }, (_, i) => a + ((b - a) * i) / (count - 1));
  return { x: between(x0, x1), y: between(y0, y1), brightness };
}

export function pictureOf(frame: HydraFrame): BeamTrace[] {
  const { curve, ecg, recent, syncSpan, fromS, stepS } = frame;
  const { up } = verticalOf(frame);
  const traces = [swept(frame, curve, up, 1)];
  if (ecg)
    traces.push(swept(frame, ecg, (mv) => 0.015 + (0.13 * (mv - syncSpan[0])) / (syncSpan[1] - syncSpan[0]), 0.45));
  for (const { reading } of recent) {
    const brightness = reading.toS === frame.reading?.toS ? 0.75 : 0.16;
    const { max, min, mean } = reading.formulas;
    for (const [left, right] of piecesOf(frame, reading.fromS, reading.toS)) {
      for (const y of [up(max), up(min), up(mean), BRACKET]) traces.push(line(left, y, right, y, brightness));
    }
  }
  const shownS = frame.triggersS.filter((timeS) => timeS >= visibleFromS(frame));
  const x = shownS.map((timeS) => acrossAt(frame, timeS));
  for (const each of x) traces.push(line(each, BRACKET - 0.02, each, BRACKET + 0.02, 0.6));
  traces.push({
    x,
    y: shownS.map((timeS) => up(curve[Math.round((timeS - fromS) / stepS)])),
    dots: true,
    brightness: 6,
  });
  return traces;
}

export function labelsOf(frame: HydraFrame, unit: string): CrtLabel[] {
  const t = textOf(words);
  const { reading, status } = frame;
  const { step, zero, up } = verticalOf(frame);
  const labels: CrtLabel[] = [
    { x: EDGE, y: 0.05, text: t("monitor.scale", { value: withUnit(formatNumber(step), unit) }) },
    { x: EDGE, y: -0.03, text: t("monitor.scale", { value: `${formatNumber((frame.stepS * COLUMNS) / SWEPT)} s` }) },
  ];
  if (zero > 1 && zero < 7.5) labels.push({ x: 0, y: up(0), text: "0", align: "end" });
  if (!reading) return [...labels, { x: EDGE / 2, y: 1, text: t(`status.${status}`), align: "middle" }];
  let floor = -Infinity;
  for (const [name, counter] of [
    ["min", 1],
    ["mean", 2],
    ["max", 0],
  ] as const) {
    const formula = name.toUpperCase();
    const value = reading.channels[counter]?.formula === formula ? counterText(reading, counter) : "";
    floor = Math.max(floor + 0.085, clamp(up(reading.formulas[name]), 0.2, 0.84));
    labels.push({ x: EDGE, y: floor, text: `${formula} ${value}` });
  }
  const period = formatNumber(60 / reading.formulas.f, 2);
  return [
    ...labels,
    { x: EDGE, y: 0.975, text: t(reading.beats > 1 ? "monitor.slowPeriod" : "monitor.period", { period }) },
  ];
}
