// What is on the plotter. In the play tempo it draws the RAM's contents when told; in the other it follows the result.

import { isDelta } from "../../../engine/instruments/hypnogrammer/delta-program.ts";
import { summarise } from "../../../engine/instruments/hypnogrammer/sleep-figures.ts";
import type { Sheet } from "../../../scopes/sheet.ts";
import { useAnalysis } from "../../../state/analysis.ts";
import { allOf, Source } from "../../../state/feed.ts";
import { createPanelStore, onBenchCleared } from "../../../state/panel-store.ts";
import { useRecording } from "../../../state/recording.ts";
import { arrivals, isWhole, useTransport } from "../../../state/transport.ts";
import { formatClock, formatNumber, textOf } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { usePanel } from "../store.ts";
import { storedHypnogram } from "../stored-night.ts";
import { words } from "../text/index.ts";
import { type Night, nightSheet } from "./night-sheet.ts";

interface Plot {
  readonly sheet: Sheet | undefined;
  readonly reading: string;
}

export const plots = new Source<Plot>();
export const usePlotter = createPanelStore<{ busy: boolean }>(() => ({ busy: false }));

onBenchCleared(() => plots.clear());

function wholeNight(): Night | undefined {
  const { result } = bench;
  const epochs = result?.epochs.map(({ start_s, zero_cross_hz, sigma, stage, delta }) => {
    return {
      startS: start_s,
      lengthS: result.epoch_s,
      zeroCrossHz: zero_cross_hz ?? Number.NaN,
      sigma: sigma ?? Number.NaN,
      stage,
      delta,
    };
  });
  return epochs && { epochs, thresholdHz: result?.boundaries.delta_hz ?? Number.NaN };
}

function storedNight(): Night | undefined {
  const frame = bench.frames.latest;
  if (!frame) return undefined;
  const { stages, boundaries } = storedHypnogram(frame);
  const epochs = frame.memory.map((epoch, i) => ({ ...epoch, stage: stages[i], delta: isDelta(epoch) }));
  return { epochs, thresholdHz: boundaries.deltaHz };
}

function plotOf(whole: boolean, draw: Sheet["draw"]): Plot {
  const t = textOf(words);
  const night = whole ? wholeNight() : storedNight();
  if (!night?.epochs.length) return { sheet: undefined, reading: t("plotter.blank") };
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
  const channel = useRecording.getState().plugged?.signal.label ?? "";
  const hz = Number.isNaN(thresholdHz) ? t("none") : formatNumber(thresholdHz, 2);
  const sheet = {
    ...nightSheet(night, usePanel.getState().cables),
    title: whole ? t("sheet.whole") : t("sheet.memory", { from, to }),
    footer: t("sheet.footer", { channel, epoch: epochs[epochs.length - 1].lengthS, hz }),
    draw,
  };
  return { sheet, reading: t("plotter.reading", { length, sleep, deep }) };
}

export function plotNight(): void {
  plots.emit(plotOf(isWhole(), "pen"));
}

export function sheetToExport(): Sheet | undefined {
  return plots.latest?.sheet ?? plotOf(true, "at-once").sheet;
}

/** Besides following the result, it plots by itself when a recording has been loaded or has played to its end. */
export function startPlotting(): () => void {
  const follow = () => isWhole() && plots.emit(plotOf(true, "at-once"));
  return allOf(
    useAnalysis.subscribe((now, before) => now.result !== before.result && follow()),
    useTransport.subscribe((now, before) => now.tempo !== before.tempo && follow()),
    usePanel.subscribe((now, before) => {
      if (now.cables !== before.cables) follow();
      // A plot that is left is finished by the time the user comes back.
      const plot = plots.latest;
      if (before.view === "outputs" && now.view !== "outputs" && plot?.sheet) {
        plots.emit({ ...plot, sheet: { ...plot.sheet, draw: "at-once" } });
        usePlotter.setState({ busy: false });
      }
    }),
    arrivals.subscribe(() => isWhole() || plotNight()),
  );
}
