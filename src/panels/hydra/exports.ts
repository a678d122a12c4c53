import type { Field } from "../../engine/instruments/hydra/readings.ts";
import { type HydraResult, summaryTable } from "../../engine/instruments/hydra/result.ts";
import type { Export, SheetOf } from "../../faces/define-panel.ts";
import { runExports } from "../../faces/exports.ts";
import type { SheetText, Stroke } from "../../scopes/sheet.ts";
import { formatClock, formatNumber, textOf } from "../../text/catalogue.ts";
import { withUnit } from "./figures.ts";
import type { HydraRig } from "./rig.ts";
import { words } from "./text/index.ts";
import { saveLog } from "./ward/log.ts";

const periodsOf = ({ beats }: HydraResult) =>
  beats.map(({ start_s, end_s }) => ({ onsetS: start_s, durationS: end_s - start_s, text: "period" }));

export function exportsOf(rig: HydraRig): Export[] {
  const t = textOf(words);
  const { table, annotations } = runExports(rig);
  return [
    table(t("export.summary"), "summary", summaryTable),
    annotations(t("export.periods"), "periods", t("export.note"), periodsOf),
    { title: t("export.log"), save: () => saveLog(rig) },
  ];
}

const [LEFT, RIGHT, BOTTOM] = [0.08, 0.86, 0.06];
const INKS = ["#1d2c86", "#b3261e", "#1c6b3a"];
const AMPLITUDES: readonly Field[] = ["max", "mean", "min"];

/** MAX, MEAN and MIN share a lane, and every other counter but D has its own. */
function lanesOf({ counters }: HydraResult) {
  const own = counters.filter(({ field }) => !AMPLITUDES.includes(field) && field !== "d").map((each) => [each]);
  return [AMPLITUDES.flatMap((name) => counters.filter(({ field }) => field === name)), ...own].filter(
    (lane) => lane.length > 0,
  );
}

/** The trend of each displayed value over the whole recording. */
export async function sheetToExport(rig: HydraRig): Promise<SheetOf> {
  const t = textOf(words);
  const { key, signal, stretch, result } = await rig.currentRun();
  const { fromS, toS } = stretch;
  const across = (share: number) => LEFT + (RIGHT - LEFT) * share;
  // The pen lifts where nothing was measured.
  const beats = result.beats.flatMap((beat, at) =>
    beat.start_s > result.beats[at - 1]?.end_s ? [undefined, beat] : [beat],
  );
  const x = beats.map((beat) => across(((beat?.end_s ?? Number.NaN) - fromS) / (toS - fromS)));
  const strokes: Stroke[] = [];
  const texts: SheetText[] = [0, 0.25, 0.5, 0.75, 1].map((share) => ({
    x: across(share),
    y: 0.02,
    text: formatClock(fromS + share * (toS - fromS)),
    align: "middle",
  }));
  const lanes = lanesOf(result);
  const pitch = (1 - BOTTOM) / lanes.length;
  lanes.forEach((lane, row) => {
    const [base, height, { range }] = [1 - (row + 1) * pitch, 0.82 * pitch, lane[0]];
    const least = ({ field }: (typeof lane)[number]) =>
      beats.reduce((low, beat) => Math.min(low, beat?.[field] ?? 0), 0);
    const low = (range * Math.floor((4 * Math.min(...lane.map(least))) / range)) / 4;
    const up = (value: number) => base + (height * (value - low)) / (range - low);
    strokes.push({
      x: [LEFT, LEFT, Number.NaN, LEFT, RIGHT],
      y: [up(range), base, 0, up(0), up(0)],
      colour: "#333",
      width: 1,
    });
    for (const value of [low, range])
      texts.push({ x: LEFT - 0.008, y: up(value), text: formatNumber(value), align: "end" });
    lane.forEach(({ field, formula, unit }, at) => {
      strokes.push({ x, y: beats.map((beat) => up(beat?.[field] ?? Number.NaN)), colour: INKS[at] });
      texts.push({
        x: RIGHT + 0.01,
        y: base + height * (0.9 - 0.3 * at),
        text: withUnit(formula, unit),
        colour: INKS[at],
      });
    });
  });
  const footer = t("sheet.footer", { channel: signal.label, periods: result.beats.length });
  return { sheet: { title: t("sheet.title"), strokes, texts, footer, draw: "at-once" }, recording: key.recording };
}
