import { useEffect, useMemo, useState } from "react";
import { SCALE_V } from "../../../engine/instruments/m220/channel.ts";
import type { Plan } from "../../../engine/instruments/m220/plan.ts";
import { PathView } from "../../../faces/PathView.tsx";
import type { Range } from "../../../scopes/chart/props.ts";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { useSetting } from "../../../state/bench.ts";
import { select } from "../../../state/feed.ts";
import { paced } from "../../../state/pace.ts";
import { useUnit } from "../../../state/unit.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { bench, usePlan } from "../bench.ts";
import { COLOUR } from "../colours.ts";
import { chosenQuantity, clock, titleOf, written } from "../quantities.ts";
import { words } from "../text/index.ts";
import { type BlockId, type ProbeName, probe, readingOf, WIRING } from "./probes.ts";

const IDS = Object.keys(WIRING) as BlockId[];
const glances = paced(bench.frames, 300);
const readings = IDS.map((id) => select(glances, (frame) => readingOf(id, frame)));

function rangeOf(name: ProbeName, { centre, range, bits }: Plan): Range | undefined {
  if (name === "input" || name === "measured" || name === "running") return undefined;
  const [middle, half] = name === "volts" ? [0, SCALE_V] : name === "codes" ? [0, 2 ** (bits - 1)] : [centre, range];
  return [middle - 1.15 * half, middle + 1.15 * half];
}

function Probe({ name, side }: { name: ProbeName; side: "in" | "out" }) {
  const t = useText(words);
  const [plan, unit, speed] = [usePlan(), useUnit(), useSetting(bench, "speed")];
  const quantity = chosenQuantity(useSetting(bench, "program"), useSetting(bench, "quantity"));
  // Played fast, a rolling trace is a blur, so it shows still pictures.
  const feed = useMemo(
    () => select(paced(bench.frames, speed > 2 ? 500 : 30), (frame) => probe(name, frame)),
    [name, speed],
  );
  const measured = name === "measured" || name === "running";
  const what = t(`probe.${name}`, { unit, quantity: titleOf(quantity) });
  const reading = useMemo(
    () =>
      select(glances, (frame) =>
        t("probe.reading", { value: written(Array.from(probe(name, frame).y[0]).at(-1)) || t("none") }),
      ),
    [name, t],
  );
  const stepped = name === "codes" || name === "released";
  return (
    <StripChart
      feed={feed}
      series={[
        {
          label: what,
          colour: stepped ? COLOUR.coded : COLOUR.smoothed,
          width: 1.3,
          stepped,
          points: name === "measured",
        },
      ]}
      yRange={plan && rangeOf(name, plan)}
      time={measured}
      formatX={measured ? clock : (timeS) => t("probe.seconds", { value: formatNumber(timeS) })}
      title={t(`probe.${side}`, { what })}
      label={t(`probe.${side}`, { what })}
      reading={reading}
    />
  );
}

export function SignalPath() {
  const t = useText(words);
  const [probed, setProbed] = useState<BlockId>("converter");
  const plan = usePlan();
  useEffect(() => {
    bench.setView("probes");
    return () => bench.setView(undefined);
  }, []);
  const bypassed: Partial<Record<BlockId, boolean>> = {
    recorder: plan?.settings.source !== "tape",
    core: !plan?.deferred,
    smoothing: plan?.settings.filter === "none",
  };
  const blocks = IDS.map((id, i) => ({
    id,
    ...WIRING[id],
    label: t(`block.${id}`),
    reading: readings[i],
    bypassed: bypassed[id] || undefined,
  }));
  const [input, output] = WIRING[probed].probes;
  return (
    <PathView<BlockId> blocks={blocks} probed={probed} onProbe={setProbed} explanation={t(`block.${probed}.about`)}>
      <Probe key={`in ${input}`} name={input} side="in" />
      <Probe key={`out ${output}`} name={output} side="out" />
    </PathView>
  );
}
