// What is on the plotter: the whole-recording run, or in the play tempo what the RAM holds. Either follows the knobs,
// except that a plot of the RAM is left alone while the tape runs.

import { isDelta } from "../../../engine/instruments/hypnogrammer/delta-program.ts";
import type { HypnoKinds } from "../../../engine/instruments/hypnogrammer/index.ts";
import { type HypnoSettings, SETTINGS } from "../../../engine/instruments/hypnogrammer/settings.ts";
import { summarise } from "../../../engine/instruments/hypnogrammer/sleep-figures.ts";
import type { Run } from "../../../engine/run/runner.ts";
import { changesResult } from "../../../engine/settings.ts";
import type { SheetOf } from "../../../faces/define-panel.ts";
import type { Sheet } from "../../../scopes/sheet.ts";
import { allOf, Source } from "../../../state/feed.ts";
import type { Shown } from "../../../state/rig/transport.ts";
import { formatClock, formatNumber, textOf } from "../../../text/catalogue.ts";
import { useLanguage } from "../../../text/languages.ts";
import type { Cables, HypnoRig } from "../rig.ts";
import { storedHypnogram } from "../stored-night.ts";
import { words } from "../text/index.ts";
import { type Night, nightSheet } from "./night-sheet.ts";

interface Plot {
  readonly of: "run" | "memory";
  readonly settings: HypnoSettings;
  readonly drawn: SheetOf | undefined;
  readonly reading: string;
}

/** A night, with what it is of. */
interface Subject extends Pick<Plot, "of" | "settings"> {
  readonly night?: Night;
  readonly recording?: number;
  readonly channel?: string;
}

export const plotsOf = () => new Source<Plot>();

function wholeNight({ key, signal, result }: Run<HypnoKinds>): Subject {
  const epochs = result.epochs.map(({ start_s, zero_cross_hz, sigma, stage, delta }) => {
    return {
      startS: start_s,
      lengthS: result.epoch_s,
      zeroCrossHz: zero_cross_hz ?? Number.NaN,
      sigma: sigma ?? Number.NaN,
      stage,
      delta,
    };
  });
  const night = { epochs, thresholdHz: result.threshold_hz ?? Number.NaN };
  return { of: "run", night, settings: key.settings, recording: key.recording, channel: signal.label };
}

function storedNight({ frame, settings, plugged }: Shown<HypnoKinds>): Subject {
  const { stages } = storedHypnogram(frame, settings);
  const epochs = frame.memory.map((epoch, i) => ({ ...epoch, stage: stages[i], delta: isDelta(epoch) }));
  const night = { epochs, thresholdHz: frame.thresholdHz };
  return { of: "memory", night, settings, recording: plugged.recording.id, channel: plugged.signal.label };
}

function plotOf({ of, night, settings, recording, channel = "" }: Subject, cables: Cables, draw: Sheet["draw"]): Plot {
  const t = textOf(words);
  if (!night?.epochs.length) return { of, settings, drawn: undefined, reading: t("plotter.blank") };
  const { epochs, thresholdHz } = night;
  const stages = epochs.map((epoch) => epoch.stage);
  const { in_bed_s, sleep_s, stage_s } = summarise(epochs, stages);
  const [from, to, length, sleep, deep] = [
    epochs[0].startS,
    epochs[0].startS + in_bed_s,
    in_bed_s,
    sleep_s,
    stage_s[3],
  ].map((timeS) => formatClock(timeS, false));
  const hz = Number.isNaN(thresholdHz) ? t("none") : formatNumber(thresholdHz, 2);
  const coefficient = formatNumber(settings.coefficient, 2);
  const sheet = {
    ...nightSheet(night, cables),
    title: of === "run" ? t("sheet.whole") : t("sheet.memory", { from, to }),
    footer: t("sheet.footer", { channel, epoch: epochs[epochs.length - 1].lengthS, coefficient, hz }),
    draw,
  };
  return { of, settings, drawn: { sheet, recording }, reading: t("plotter.reading", { length, sleep, deep }) };
}

function plot(rig: HypnoRig, of: Plot["of"], draw: Sheet["draw"]): void {
  const { run, transport, plugged, settings } = rig;
  const shown = transport.shown?.plugged === plugged ? transport.shown : undefined;
  const subject = of === "run" ? run && wholeNight(run) : shown && storedNight(shown);
  rig.part(plotsOf).emit(plotOf(subject ?? { of, settings }, rig.panel.getState().cables, draw));
}

export const plotNight = (rig: HypnoRig): void => plot(rig, rig.isWhole ? "run" : "memory", "pen");

/** The plot of the RAM, while the user is looking at that. Any other view shows the whole recording. */
export async function sheetToExport(rig: HypnoRig): Promise<SheetOf | undefined> {
  await rig.currentFrame();
  const { view, cables } = rig.panel.getState();
  const { latest } = rig.part(plotsOf);
  if (view === "outputs" && latest?.of === "memory" && latest.drawn) return latest.drawn;
  return plotOf(wholeNight(await rig.currentRun()), cables, "at-once").drawn;
}

/** It also plots by itself when a recording has been loaded or has played to its end. */
export function attachPlotter(rig: HypnoRig): () => void {
  const { transport, panel } = rig;
  const plots = rig.part(plotsOf);
  const followRun = () => (rig.isWhole || plots.latest?.of === "run") && plot(rig, "run", "at-once");
  function followKnobs(): void {
    const [{ latest }, { shown }] = [plots, transport];
    if (latest?.of !== "memory" || !shown || rig.playing) return;
    if (changesResult(SETTINGS, latest.settings, shown.settings)) plot(rig, "memory", "at-once");
  }
  /** A plot that is left is finished by the time the user comes back. */
  function finish(): void {
    const { latest } = plots;
    if (latest?.drawn)
      plots.emit({ ...latest, drawn: { ...latest.drawn, sheet: { ...latest.drawn.sheet, draw: "at-once" } } });
    panel.setState({ plotting: false });
  }
  return allOf(
    rig.analysis.store.subscribe((now, before) => now.run?.result !== before.run?.result && followRun()),
    transport.tempos.subscribe(followRun),
    rig.plugging.replugged.subscribe(() => plot(rig, rig.isWhole ? "run" : "memory", "at-once")),
    transport.wound.subscribe(() => rig.isWhole || plotNight(rig)),
    rig.frames.subscribe(followKnobs),
    transport.store.subscribe(followKnobs),
    panel.subscribe((now, before) => {
      if (now.cables !== before.cables) followRun();
      if (before.view === "outputs" && now.view !== "outputs") finish();
    }),
    rig.presence.subscribe(({ inView }) => inView || finish()),
    useLanguage.subscribe(() => plots.latest && plot(rig, plots.latest.of, "at-once")),
  );
}
