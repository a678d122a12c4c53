import { useMemo, useState } from "react";
import type { HydraFrame } from "../../../engine/instruments/hydra/frame.ts";
import { FULL_SCALE_V } from "../../../engine/instruments/hydra/kit/analog.ts";
import { FULL_GATE_S } from "../../../engine/instruments/hydra/kit/counter.ts";
import { counterOf } from "../../../engine/instruments/hydra/settings.ts";
import { PathView } from "../../../faces/PathView.tsx";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { select } from "../../../state/feed.ts";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { counterText, NONE, spokenReading } from "../figures.ts";
import { glance, type HydraRig, usePart, useRig, useSetting } from "../rig.ts";
import { words } from "../text/index.ts";
import { PROBES, type Probe, type ProbeName } from "./probes.ts";

const COLOURS = ["#93f7b9", "#ffcb74", "#8fd0ff", "#ff9d8c", "#cdb4ff", "#e8e3d4"];

const figure = (value: number | undefined, decimals: number, unit: string) =>
  value !== undefined && Number.isFinite(value) ? `${formatNumber(value, decimals)} ${unit}` : NONE;
const voltageAt = (jack: string) => (frame: HydraFrame) =>
  figure(frame.reading && FULL_SCALE_V * (frame.recent.at(-1)?.levels[jack] ?? Number.NaN), 2, "V");
const countOf = ({ reading }: HydraFrame, rig: HydraRig) => reading?.counts[counterOf(rig.settings)];

const block = <From extends string>(
  [column, row]: [number, number],
  from: readonly From[],
  probes: [ProbeName, ProbeName],
  reading: (frame: HydraFrame, rig: HydraRig) => string,
) => ({ column, row, from, probes, reading: glance(reading) });

/** Fig. 1, as the standard patch connects it. */
const BLOCKS = {
  input: block([1, 2], [], ["curve", "amplified"], ({ ranges }) => `±${formatNumber(ranges.amplitude)}`),
  extremes: block([2, 1], ["input", "control"], ["amplified", "holds"], voltageAt("e1max")),
  control: block([2, 2], ["input"], ["amplified", "triggers"], ({ reading }) =>
    figure(reading && 60 / reading.formulas.f, 2, "s"),
  ),
  integrators: block([2, 3], ["input", "control"], ["amplified", "integrals"], voltageAt("i1")),
  subtractor: block([3, 1], ["extremes"], ["extremes", "difference"], voltageAt("s1")),
  rectifiers: block([3, 2], ["extremes", "integrators"], ["signed", "magnitudes"], voltageAt("r2")),
  dividers: block([4, 2], ["subtractor", "rectifiers", "converter"], ["operands", "intervals"], ({ division }) =>
    figure(division && 1e6 * FULL_GATE_S * division.gate, 0, "µs"),
  ),
  converter: block([4, 3], ["dividers"], ["meanInterval", "meanVoltage"], voltageAt("t1")),
  transcoder: block([5, 1], ["counters"], ["count", "shown"], ({ reading }, rig) =>
    counterText(reading, counterOf(rig.settings)),
  ),
  counters: block([5, 2], ["dividers"], ["intervals", "counts"], (frame, rig) =>
    figure(Number(countOf(frame, rig)), 0, ""),
  ),
  bus: block([5, 3], ["counters"], ["count", "word"], ({ bus }) => `${bus.analyzer} · ${bus.counter}`),
};
type BlockId = keyof typeof BLOCKS;

function ProbeChart({ name, side }: { name: ProbeName; side: "in" | "out" }) {
  const rig = useRig();
  const t = useText(words);
  const probe: Probe = PROBES[name];
  const feed = useMemo(() => {
    const changes = glance((frame) => (probe.perBeat ? frame.recent : frame))(rig);
    return select(changes, () =>
      rig.frames.latest ? probe.read(rig.frames.latest, counterOf(rig.settings)) : { x: [], y: [] },
    );
  }, [rig, probe]);
  const title = t(`probe.${side}`, { what: t(`probe.${name}`) });
  const series = probe.names.map((label, at) =>
    probe.perBeat
      ? { label, colour: COLOURS[at], points: true, width: 1 }
      : { label, colour: COLOURS[at], points: at === probe.dotted },
  );
  return (
    <StripChart
      feed={feed}
      series={series}
      time={probe.perBeat}
      formatX={(timeS) => (probe.perBeat ? formatClock(timeS) : `${formatNumber(timeS)} s`)}
      title={title}
      label={title}
      reading={usePart(spokenReading)}
    />
  );
}

export function SignalPath() {
  const rig = useRig();
  const t = useText(words);
  const [probed, setProbed] = useState<BlockId>("extremes");
  const parameter = useSetting("parameter");
  const [input, output] = BLOCKS[probed].probes;
  const blocks = (Object.keys(BLOCKS) as BlockId[]).map((id) => ({
    ...BLOCKS[id],
    id,
    reading: rig.part(BLOCKS[id].reading),
    label: t(`block.${id}`),
  }));
  return (
    <PathView<BlockId> blocks={blocks} probed={probed} onProbe={setProbed} explanation={t(`block.${probed}.about`)}>
      <ProbeChart key={`in ${input} ${parameter}`} name={input} side="in" />
      <ProbeChart key={`out ${output} ${parameter}`} name={output} side="out" />
    </PathView>
  );
}
