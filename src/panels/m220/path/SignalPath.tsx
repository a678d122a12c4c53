import { useMemo, useState } from "react";
import { SCALE_V } from "../../../engine/instruments/m220/channel.ts";
import type { Plan } from "../../../engine/instruments/m220/plan.ts";
import { useUnit } from "../../../faces/hooks.ts";
import { PathView } from "../../../faces/PathView.tsx";
import type { Range } from "../../../scopes/chart/props.ts";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { select } from "../../../state/feed.ts";
import { paced } from "../../../state/pace.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { COLOUR } from "../colours.ts";
import { chosenQuantity, clock, titleOf, written } from "../quantities.ts";
import { type M220Rig, usePart, usePlan, useRig, useSetting } from "../rig.ts";
import { words } from "../text/index.ts";
import { type BlockId, type ProbeName, probe, readingOf, WIRING } from "./probes.ts";

const IDS = Object.keys(WIRING) as BlockId[];
const glances = (rig: M220Rig) => paced(rig.frames, 300);
const blockReadings = (rig: M220Rig) => IDS.map((id) => select(glances(rig), (frame) => readingOf(rig, id, frame)));

function rangeOf(name: ProbeName, { centre, range, bits }: Plan): Range | undefined {
  if (name === "input" || name === "measured" || name === "running") return undefined;
  const [middle, half] = name === "volts" ? [0, SCALE_V] : name === "codes" ? [0, 2 ** (bits - 1)] : [centre, range];
  return [middle - 1.15 * half, middle + 1.15 * half];
}

function Probe({ name, side }: { name: ProbeName; side: "in" | "out" }) {
  const rig = useRig();
  const t = useText(words);
  const [plan, unit, speed] = [usePlan(), useUnit(), useSetting("speed")];
  const quantity = chosenQuantity(useSetting("program"), useSetting("quantity"));
  // Played fast, a rolling trace is a blur, so it shows still pictures.
  const feed = useMemo(
    () => select(paced(rig.frames, speed > 2 ? 500 : 30), (frame) => probe(rig, name, frame)),
    [rig, name, speed],
  );
  const measured = name === "measured" || name === "running";
  const what = t(`probe.${name}`, { unit, quantity: titleOf(quantity, unit) });
  const reading = useMemo(
    () =>
      select(glances(rig), (frame) =>
        t("probe.reading", { value: written(Array.from(probe(rig, name, frame).y[0]).at(-1)) || t("none") }),
      ),
    [rig, name, t],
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
  const readings = usePart(blockReadings);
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
