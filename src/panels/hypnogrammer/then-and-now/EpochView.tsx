import { useMemo } from "react";
import { mean } from "../../../engine/dsp/statistics.ts";
import type { EpochDetail } from "../../../engine/instruments/hypnogrammer/inspection.ts";
import { useUnit } from "../../../faces/hooks.ts";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { useAsFeed, useFeedState } from "../../../state/use-feed.ts";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { COLOUR } from "../colours.ts";
import { useDetail, useWatched, watch } from "../rig.ts";
import { stageEntry } from "../stage-axis.ts";
import { words } from "../text/index.ts";
import type { NightProps } from "./night-axis.ts";

const CONDITIONING = ["input", "time-constant", "low-pass", "high-pass"] as const;
const spreads = watch((frame) => frame.spread);

function framesOf(detail: EpochDetail | undefined) {
  if (!detail) return { eeg: { x: [], y: [[], [], []] }, sigma: { x: [], y: [[], []] } };
  const x = Float64Array.from(detail.input, (_, i) => i / detail.rateHz);
  // The raw trace may sit on an offset far larger than itself.
  const offset = mean([...detail.input.filter(Number.isFinite)]);
  const crossings = Float32Array.from(detail.crossings, (mark) => (mark ? 0 : Number.NaN));
  return {
    eeg: { x, y: [detail.input.map((value) => value - offset), detail.conditioned, crossings] },
    sigma: { x, y: [detail.sigma, detail.envelope] },
  };
}

/** The epoch under the cursor: its EEG with each crossing marked, and its sigma envelope. */
export function EpochView({ result, axis, expertName }: NightProps & { expertName: string }) {
  const t = useText(words);
  const index = Math.min(result.epochs.length - 1, useFeedState(axis.index) ?? 0);
  const epoch = result.epochs[index];
  const answer = useDetail({ kind: "epoch", fromS: epoch.start_s, toS: epoch.start_s + result.epoch_s }, CONDITIONING);
  const detail = answer?.kind === "epoch" ? answer : undefined;
  const frames = useMemo(() => framesOf(detail), [detail]);
  const spread = useWatched(spreads) || 1;
  const unit = useUnit();
  const figures = epoch.fault
    ? t(`now.fault.${epoch.fault}`)
    : t("epoch.figures", {
        crossings: detail?.crossings.reduce((sum, mark) => sum + mark, 0) ?? t("none"),
        hz: formatNumber(epoch.zero_cross_hz ?? 0, 2),
        sigma: formatNumber(epoch.sigma ?? 0, 2),
      });
  const chart = {
    xRange: [0, result.epoch_s] as const,
    formatX: (timeS: number) => t("probe.seconds", { value: formatNumber(timeS) }),
    syncKey: "epoch",
    reading: figures,
    title: unit,
  };
  const stepper = (by: number) => ({
    disabled: !result.epochs[index + by],
    onClick: () => axis.pick(epoch.start_s + (by + 0.5) * result.epoch_s),
  });
  return (
    <section className="night-epoch">
      <header>
        <button type="button" className="button" aria-label={t("epoch.previous")} {...stepper(-1)}>
          ‹
        </button>
        <button type="button" className="button" aria-label={t("epoch.next")} {...stepper(1)}>
          ›
        </button>
        <h2>{t("epoch.title", { time: formatClock(epoch.start_s), stage: t(stageEntry(epoch.stage)) })}</h2>
        {result.expert && (
          <span>{t("epoch.expert", { name: expertName, stage: t(stageEntry(result.expert.stages[index])) })}</span>
        )}
        <span className="hint">{figures}</span>
      </header>
      <StripChart
        {...chart}
        showX={false}
        feed={useAsFeed(frames.eeg)}
        series={[
          { label: t("trace.raw"), colour: COLOUR.faint, width: 1 },
          { label: t("trace.conditioned"), colour: COLOUR.signal, width: 1 },
          { label: t("trace.crossings"), colour: COLOUR.mark, points: true },
        ]}
        yRange={[-6 * spread, 6 * spread]}
        label={t("epoch.eeg")}
      />
      <StripChart
        {...chart}
        feed={useAsFeed(frames.sigma)}
        series={[
          { label: t("trace.sigma"), colour: COLOUR.faint, width: 1 },
          { label: t("trace.envelope"), colour: COLOUR.sigma, width: 1.6 },
        ]}
        yRange={[-1.5 * spread, 1.5 * spread]}
        label={t("epoch.sigma")}
      />
    </section>
  );
}
