import { useMemo, useState } from "react";
import { useUnit } from "../../../faces/hooks.ts";
import { PathView } from "../../../faces/PathView.tsx";
import { type ChartFrame, StripChart } from "../../../scopes/StripChart.tsx";
import { type Feed, select } from "../../../state/feed.ts";
import { stills } from "../../../state/pace.ts";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { useEpochReading } from "../readings.ts";
import { type HypnoRig, useRig, useSettings, useWatched, watch } from "../rig.ts";
import { stageAxis } from "../stage-axis.ts";
import { words } from "../text/index.ts";
import { type BlockId, blocksOf, WIRING } from "./blocks.ts";
import { PROBES, type Probe, type ProbeName } from "./probes.ts";

const spreads = watch((frame) => frame.spread);

function probeFeed(rig: HypnoRig, probe: Probe): Feed<ChartFrame> {
  if (probe.kind === "samples") return select(stills(rig, 1000, 2), (frame) => probe.read(frame, rig));
  return {
    subscribe(listener) {
      let shown: readonly unknown[] = [];
      return rig.frames.subscribe((frame) => {
        const picture = [frame.ink, frame.memory, rig.settings];
        if (picture.some((each, i) => each !== shown[i])) listener(probe.read(frame, rig));
        shown = picture;
      });
    },
  };
}

function ProbeChart({ name, side, block }: { name: ProbeName; side: string; block: string }) {
  const rig = useRig();
  const t = useText(words);
  const probe: Probe = PROBES[name];
  const feed = useMemo(() => probeFeed(rig, probe), [rig, probe]);
  const spread = useWatched(spreads) || 1;
  const signalUnit = useUnit();
  const isSamples = probe.kind === "samples";
  const [unit, scale] = isSamples ? [signalUnit, spread] : [probe.unit, 1];
  return (
    <StripChart
      feed={feed}
      series={probe.series.map((series) => ({ ...series, label: t(`trace.${series.name}`) }))}
      yRange={probe.range && [scale * probe.range[0], scale * probe.range[1]]}
      {...(name === "stages" && stageAxis())}
      time={!isSamples}
      formatX={(timeS) =>
        isSamples ? t("probe.seconds", { value: formatNumber(timeS) }) : formatClock(timeS, timeS % 60 !== 0)
      }
      title={t(unit ? "probe.titleUnit" : "probe.title", { side, what: t(`trace.${name}`), unit: unit ?? "" })}
      label={t("probe.label", { side, block })}
      reading={useEpochReading()}
    />
  );
}

export function SignalPath() {
  const rig = useRig();
  const t = useText(words);
  const [probed, setProbed] = useState<BlockId>("zero");
  const settings = useSettings();
  const [input, output] = WIRING[probed].probes;
  const block = t(`block.${probed}`);
  return (
    <PathView<BlockId>
      blocks={blocksOf(rig, settings)}
      probed={probed}
      onProbe={setProbed}
      explanation={t(`about.${probed}`)}
    >
      <ProbeChart key={`in ${input}`} name={input} side={t("probe.in")} block={block} />
      <ProbeChart key={`out ${output}`} name={output} side={t("probe.out")} block={block} />
    </PathView>
  );
}
