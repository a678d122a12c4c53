import { useMemo } from "react";
import { runsOf } from "../../../engine/dsp/statistics.ts";
import type { Stage } from "../../../engine/formats/stages.ts";
import { stageOutput } from "../../../engine/instruments/hypnogrammer/converters.ts";
import { timeOr } from "../../../engine/instruments/hypnogrammer/settings.ts";
import type { SleepSummary } from "../../../engine/instruments/hypnogrammer/sleep-figures.ts";
import { type Band, StripChart } from "../../../scopes/StripChart.tsx";
import { useAsFeed } from "../../../state/use-feed.ts";
import { formatClock, useText } from "../../../text/catalogue.ts";
import { COLOUR } from "../colours.ts";
import { useRig, useSetting } from "../rig.ts";
import { stageAxis } from "../stage-axis.ts";
import { words } from "../text/index.ts";
import type { NightProps } from "./night-axis.ts";

interface HypnogramProps extends NightProps {
  readonly stages: readonly Stage[];
  readonly summary: SleepSummary;
  readonly title: string;
  readonly label: string;
  readonly colour: string;
  readonly bands?: readonly Band[];
}

function Hypnogram({ result, axis, stages, summary, title, label, colour, bands = [] }: HypnogramProps) {
  const rig = useRig();
  const t = useText(words);
  const offS = timeOr(useSetting("lights-off"), axis.fromS);
  const onS = timeOr(useSetting("lights-on"), axis.toS);
  const remote = useSetting("control") === "remote";
  const frame = useMemo(() => {
    // One more point holds the last epoch to its end.
    const x = [...result.epochs.map((epoch) => epoch.start_s), axis.toS];
    return { x, y: [[...stages, stages[stages.length - 1]].map(stageOutput)] };
  }, [result, stages, axis.toS]);
  const outside = [
    { from: axis.fromS, to: offS },
    { from: onS, to: axis.toS },
  ].filter(({ from, to }) => to > from);
  const [length, sleep, deep] = [summary.in_bed_s, summary.sleep_s, summary.stage_s[3]].map((s) =>
    formatClock(s, false),
  );
  return (
    <div className="night-hypnogram">
      <StripChart
        {...axis.chart}
        {...stageAxis()}
        feed={useAsFeed(frame)}
        series={[{ label: title, colour, stepped: true, width: 1.6 }]}
        bands={[...bands, ...outside.map((band) => ({ ...band, colour: "#ffffff1c", label: t("then.outOfBed") }))]}
        onSelect={
          remote ? undefined : (from, to) => rig.change({ "lights-off": Math.round(from), "lights-on": Math.round(to) })
        }
        title={title}
        label={label}
        reading={t("plotter.reading", { length, sleep, deep })}
      />
    </div>
  );
}

export function Hypnograms({ expertName, ...night }: NightProps & { expertName: string }) {
  const t = useText(words);
  const { epochs, epoch_s, summary, expert } = night.result;
  const stages = useMemo(() => epochs.map((epoch) => epoch.stage), [epochs]);
  const lit = runsOf(epochs.length, (i) => epochs[i].delta).map(([from, to]) => ({
    from: epochs[from].start_s,
    to: epochs[to - 1].start_s + epoch_s,
    colour: `${COLOUR.delta}2e`,
    label: t("then.lamp"),
  }));
  return (
    <>
      <Hypnogram
        {...night}
        {...{ stages, summary }}
        title={t("then.ours")}
        label={t("then.oursChart")}
        colour={COLOUR.ours}
        bands={lit}
      />
      {expert && (
        <Hypnogram
          {...night}
          stages={expert.stages}
          summary={expert.summary}
          title={expertName}
          label={t("then.expertChart")}
          colour={COLOUR.expert}
        />
      )}
    </>
  );
}
