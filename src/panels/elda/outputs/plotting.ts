// What is on the plotter. In play the pen draws the chosen page when told, and by itself as a result comes on; in the
// other tempo the sheet follows the knobs.

import type { Contents, Entry } from "../../../engine/instruments/elda/core.ts";
import type { EldaFrame } from "../../../engine/instruments/elda/frame.ts";
import { curveOf } from "../../../engine/instruments/elda/readout.ts";
import type { Sheet } from "../../../scopes/sheet.ts";
import { allOf, Source } from "../../../state/feed.ts";
import { arrivals, isWhole } from "../../../state/transport.ts";
import { textOf } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { chosenResult, withResult } from "../operating.ts";
import { usePanel } from "../store.ts";
import { words } from "../text/index.ts";
import { cursorsOn, hertz, tallyOf, titleOf } from "../wording.ts";
import { resultSheet } from "./result-sheet.ts";

export const sheets = new Source<Sheet | undefined>();

/** The pen draws a growing result at these counts of sweeps or of data, unless the user has asked for a plot. */
const MILESTONES = { sweeps: [1, 32], data: [100, 1000] };
let asked = false;
let drawnAt = 0;

function sheetOf({ core, entry }: { core: Contents; entry: Entry }, draw: Sheet["draw"]): Sheet {
  const t = textOf(words);
  const { label, unit, bits, clockHz } = entry.calibration;
  const curve = curveOf(core, entry);
  const marked = cursorsOn(curve, bench.settings).slice(0, entry.kind === "average" ? 2 : 1);
  return {
    ...resultSheet(curve, unit, marked, entry.kind === "pulses"),
    title: t("tube.title", { page: entry.page, title: titleOf(entry) }),
    footer: t("sheet.footer", { label, clock: hertz(clockHz), bits: t("bits", { count: bits }) }),
    draw,
  };
}

export const plotPage = (): void =>
  withResult((result) => {
    asked = true;
    sheets.emit(sheetOf(result, "pen"));
  });

export function sheetToExport(): Sheet | undefined {
  const result = chosenResult();
  return (asked && sheets.latest) || (result ? sheetOf(result, "at-once") : sheets.latest);
}

function plot(draw: Sheet["draw"]): void {
  const result = chosenResult();
  drawnAt = result ? tallyOf(result.entry) : 0;
  if (result) sheets.emit(sheetOf(result, usePanel.getState().view === "outputs" ? draw : "at-once"));
}

export function startPlotting(): () => void {
  let before: { frame: EldaFrame; settings: unknown; page: number; tally: number } | undefined;
  function watch(frame: EldaFrame): void {
    const entry = chosenResult()?.entry;
    const { settings } = bench;
    const [last, tally] = [before, entry ? tallyOf(entry) : 0];
    before = { frame, settings, page: settings.page, tally };
    const from = last?.page === settings.page && last.tally <= tally ? last.tally : undefined;
    if (from === undefined) [asked, drawnAt] = [false, tally];
    if (isWhole()) {
      if (frame.core !== last?.frame.core || settings !== last.settings) plot("at-once");
    } else if (entry && entry.kind !== "flywheel" && from !== undefined && tally > 0) {
      const passed = MILESTONES[entry.sweeps ? "sweeps" : "data"].some((count) => drawnAt < count && tally >= count);
      const finished = frame.state === "finished" && last?.frame.state !== "finished";
      if (finished || (passed && !asked && !usePanel.getState().plotting)) plot("pen");
    }
  }
  // After a change of language the result is already there, and gets its sheet back.
  plot("at-once");
  return allOf(
    bench.frames.subscribe(watch),
    arrivals.subscribe((timeS) => timeS > 1 && !isWhole() && !asked && plot("pen")),
    // What the user leaves is finished by the time they come back.
    usePanel.subscribe((now, earlier) => {
      if (earlier.view !== "outputs" || now.view === "outputs") return;
      if (sheets.latest) sheets.emit({ ...sheets.latest, draw: "at-once" });
      usePanel.setState({ plotting: false, watched: now.paperTape.length });
    }),
    () => sheets.emit(undefined),
  );
}
