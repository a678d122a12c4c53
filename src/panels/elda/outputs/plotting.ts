// What is on the plotter. In play the pen draws the chosen page when told, and by itself as a result comes on; in the
// other tempo the sheet follows the knobs.

import type { Contents, Entry } from "../../../engine/instruments/elda/core.ts";
import type { EldaFrame } from "../../../engine/instruments/elda/frame.ts";
import { curveOf } from "../../../engine/instruments/elda/readout.ts";
import type { SheetOf } from "../../../faces/define-panel.ts";
import type { Sheet } from "../../../scopes/sheet.ts";
import { allOf, Source } from "../../../state/feed.ts";
import { textOf } from "../../../text/catalogue.ts";
import { useLanguage } from "../../../text/languages.ts";
import { chosenResult, withResult } from "../operating.ts";
import type { EldaRig } from "../rig.ts";
import { words } from "../text/index.ts";
import { cursorsOn, hertz, tallyOf, titleOf } from "../wording.ts";
import { resultSheet } from "./result-sheet.ts";

/** The pen draws a growing result at these counts of sweeps or of data, unless the user has asked for a plot. */
const MILESTONES = { sweeps: [1, 32], data: [100, 1000] };

export const plotterOf = () => ({ plots: new Source<SheetOf | undefined>(), asked: false, drawnAt: 0 });

function sheetOf(rig: EldaRig, { core, entry }: { core: Contents; entry: Entry }, draw: Sheet["draw"]): SheetOf {
  const t = textOf(words);
  const { sync, unit, bits, clockHz, recording } = entry.calibration;
  const label = [entry.calibration.label, ...(sync ? [sync] : [])].join(" · ");
  const curve = curveOf(core, entry);
  const marked = cursorsOn(curve, rig.settings).slice(0, entry.kind === "average" ? 2 : 1);
  const other = recording === rig.plugged?.recording.id ? [] : [rig.services.recordings.sourceOf(recording)];
  const sheet = {
    ...resultSheet(curve, unit, marked, entry.kind === "pulses"),
    title: [t("tube.title", { page: entry.page, title: titleOf(entry) }), ...other].join(" · "),
    footer: t("sheet.footer", { label, clock: hertz(clockHz), bits: t("bits", { count: bits }) }),
    draw,
  };
  return { sheet, recording };
}

export const plotPage = (rig: EldaRig): void =>
  withResult(rig, (result) => {
    const plotter = rig.part(plotterOf);
    plotter.asked = true;
    plotter.plots.emit(sheetOf(rig, result, "pen"));
  });

/** A plot that the user asked for and is looking at, or else the page on the tube. */
export async function sheetToExport(rig: EldaRig): Promise<SheetOf | undefined> {
  await rig.currentFrame();
  const { plots, asked } = rig.part(plotterOf);
  const [result, isSeen] = [chosenResult(rig), rig.panel.getState().view === "outputs"];
  return result && !(asked && isSeen) ? sheetOf(rig, result, "at-once") : isSeen ? plots.latest : undefined;
}

export function attachPlotter(rig: EldaRig): () => void {
  const plotter = rig.part(plotterOf);
  const { plots } = plotter;
  let before: { frame: EldaFrame; settings: unknown; page: number; tally: number; plugged: unknown } | undefined;

  function plot(draw: Sheet["draw"]): void {
    const result = chosenResult(rig);
    const isSeen = rig.inView && rig.panel.getState().view === "outputs";
    plotter.drawnAt = result ? tallyOf(result.entry) : 0;
    plots.emit(result && sheetOf(rig, result, isSeen ? draw : "at-once"));
  }

  function watch(frame: EldaFrame): void {
    const entry = chosenResult(rig)?.entry;
    const { settings, plugged } = rig;
    const [last, tally] = [before, entry ? tallyOf(entry) : 0];
    before = { frame, settings, page: settings.page, tally, plugged };
    const moved = last?.plugged !== plugged;
    const from = !moved && last?.page === settings.page && last.tally <= tally ? last.tally : undefined;
    if (from === undefined) [plotter.asked, plotter.drawnAt] = [false, tally];
    // The sheet of one signal does not stay under the name of the next.
    if (moved) plots.emit(undefined);
    if (rig.isWhole) {
      if (moved || frame.core !== last?.frame.core || settings !== last.settings) plot("at-once");
    } else if (entry && entry.kind !== "flywheel" && from !== undefined && tally > 0) {
      const milestones = MILESTONES[entry.sweeps ? "sweeps" : "data"];
      const passed = milestones.some((count) => plotter.drawnAt < count && tally >= count);
      const finished = frame.state === "finished" && last?.frame.state !== "finished";
      if (finished || (passed && !plotter.asked && !rig.panel.getState().plotting)) plot("pen");
    }
  }

  /** What the user leaves is finished by the time they come back. */
  function finish(): void {
    const { latest } = plots;
    if (latest) plots.emit({ ...latest, sheet: { ...latest.sheet, draw: "at-once" } });
    rig.panel.setState(({ paperTape }) => ({ plotting: false, watched: paperTape.length }));
  }

  return allOf(
    rig.frames.subscribe(watch),
    rig.transport.wound.subscribe(({ positionS }) => positionS > 1 && !rig.isWhole && !plotter.asked && plot("pen")),
    rig.panel.subscribe((now, earlier) => earlier.view === "outputs" && now.view !== "outputs" && finish()),
    rig.presence.subscribe(({ inView }) => inView || finish()),
    useLanguage.subscribe(() => plot("at-once")),
  );
}
