// What the pens write: each line from 0 to 1 within its lane.

import { significant } from "../../../engine/dsp/statistics.ts";
import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import type { TapeKinds } from "../../../engine/instruments/fmtape/index.ts";
import { INK_HZ, LEAST_COUNT } from "../../../engine/instruments/fmtape/ink-writer.ts";
import { MOST_COUNT } from "../../../engine/instruments/fmtape/memory.ts";
import { restCount, type TapeSettings } from "../../../engine/instruments/fmtape/settings.ts";
import type { RecorderFrame } from "../../../scopes/PenRecorder.tsx";
import type { Sheet } from "../../../scopes/sheet.ts";
import type { Shown } from "../../../state/rig/transport.ts";
import { formatNumber, formatUnit, textOf } from "../../../text/catalogue.ts";
import { words } from "../text/index.ts";

export const INKS = ["#20242c", "#1d3f9e", "#5b2a86", "#c22a1c"];

export const figure = (value: number): string => formatNumber(significant(value, 3)).replace("-", "−");

export function paperOf({ inkS, original, outputPen, countPen, marks }: TapeFrame): RecorderFrame {
  const curves = [original, outputPen, countPen].map((line) => line.map((travel) => 0.5 + travel / 2));
  return {
    nowS: inkS,
    timesS: new Float64Array(original.length).map((_, i) => inkS - (original.length - 1 - i) / INK_HZ),
    values: [...curves, marks.map((mark) => 0.01 + 0.1 * mark)],
  };
}

/** Each lane's name, and the values at its lower and upper edge. */
export function lanesOf(
  level: { centre: number; full: number } | undefined,
  settings: TapeSettings,
  signalUnit: string,
) {
  const t = textOf(words);
  const { kind, output, depth, carrier, track } = settings;
  const unit = track === 1 ? signalUnit : "";
  const span = (centre: number, reach: number) => [figure(centre - reach), figure(centre + reach)] as const;
  const rest = restCount(settings);
  const intervalsMs = [figure((1000 * LEAST_COUNT) / carrier), figure((1000 * MOST_COUNT) / carrier)] as const;
  return [
    { label: t("lane.original", { unit }), scale: level && span(level.centre, level.full) },
    kind === 3
      ? { label: t("lane.pulses") }
      : { label: t("lane.demodulated", { unit }), scale: level && span(level.centre, level.full / output) },
    kind === 3
      ? { label: t("lane.interval"), scale: intervalsMs }
      : { label: t("lane.counted"), scale: span(rest, (rest * depth) / 100) },
  ];
}

/** The paper as it lies under the pens. */
export function paperSheet({ frame, settings, plugged }: Shown<TapeKinds>): Sheet {
  const t = textOf(words);
  const { values } = paperOf(frame);
  const yOf = (lane: number, value: number) => (2 - lane + 0.05 + 0.8 * Math.min(1, Math.max(0, value))) / 3;
  const x = frame.original.map((_, i) => 0.06 + (0.94 * i) / frame.original.length);
  return {
    title: t("sheet.title", { seconds: settings.paper }),
    strokes: values.map((line, pen) => ({
      x,
      y: Array.from(line, (value) => yOf(pen % 3, value)),
      colour: INKS[pen],
      width: 1,
    })),
    texts: lanesOf(frame.level, settings, formatUnit(plugged.signal.unit)).flatMap(({ label, scale }, lane) => [
      { x: 0.06, y: yOf(lane, 1) + 0.025, text: label, colour: INKS[lane] },
      ...(scale ?? []).map((text, end) => ({ x: 0.05, y: yOf(lane, end), text, align: "end" as const })),
    ]),
    footer: t("sheet.footer", { ...settings, speed: settings["tape-speed"] }),
    draw: "at-once",
  };
}
