import { useMemo, useState } from "react";
import type { EldaFrame } from "../../../engine/instruments/elda/frame.ts";
import type { Block } from "../../../faces/BlockDiagram.tsx";
import { usePlugged } from "../../../faces/hooks.ts";
import { PathView } from "../../../faces/PathView.tsx";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { select } from "../../../state/feed.ts";
import { formatUnit, textOf, useText } from "../../../text/catalogue.ts";
import { COLOUR } from "../colours.ts";
import { type EldaRig, useRig, useSetting, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { amount, figure, hertz } from "../wording.ts";
import { PROBES, type Probe, type ProbeName } from "./probes.ts";

const t = textOf(words);

/** A block's place, the probes before and after it, and what it is doing. */
const block = (
  column: number,
  row: number,
  probes: [ProbeName, ProbeName],
  reading: (frame: EldaFrame, rig: EldaRig) => string,
) => ({
  column,
  row,
  probes,
  reading: watch(reading),
});

const BLOCKS = {
  adapter: block(1, 1, ["input", "adapted"], ({ adaptation }, rig) =>
    t("range.set", { value: amount(adaptation.scale.range, "signal", rig.unit) }),
  ),
  highPass: block(2, 1, ["adapted", "highPassed"], (_, rig) => {
    const hz = rig.settings["high-pass"];
    return hz === "off" ? t("off") : hertz(hz);
  }),
  log: block(3, 1, ["highPassed", "compressed"], (_, rig) => t(rig.settings.compression)),
  gain: block(4, 1, ["compressed", "amplified"], ({ adaptation }) => `k = ${figure(adaptation.scale.gain)}`),
  lowPass: block(5, 1, ["amplified", "lowPassed"], (_, rig) => hertz(rig.settings["low-pass"])),
  thresholds: block(6, 1, ["lowPassed", "limited"], ({ adaptation: { lowerV, upperV } }) =>
    t("V", { value: `${figure(lowerV)}–${figure(upperV)}` }),
  ),
  control: block(6, 2, ["syncs", "ticks"], ({ program }) => hertz(program.clockHz)),
  converter: block(5, 2, ["limited", "codes"], ({ program }) => t("bits", { count: program.bits })),
  numeric: block(4, 2, ["codes", "words"], ({ accumulator }) => `A = ${accumulator}`),
  output: block(3, 2, ["words", "curve"], ({ program }) => t("page.of", { page: program.page })),
};
type BlockId = keyof typeof BLOCKS;

const FROM: Record<BlockId, BlockId[]> = {
  adapter: [],
  highPass: ["adapter"],
  log: ["highPass"],
  gain: ["log"],
  lowPass: ["gain"],
  thresholds: ["lowPass"],
  control: [],
  converter: ["thresholds", "control"],
  numeric: ["converter"],
  output: ["numeric"],
};

function ProbeChart({ name, side }: { name: ProbeName; side: "in" | "out" }) {
  const rig = useRig();
  const t = useText(words);
  const probe: Probe = PROBES[name];
  const feed = useMemo(() => select(rig.frames, probe.read), [rig, probe]);
  const reading = useMemo(
    () =>
      select(feed, ({ y: [values] }) => {
        const last = values[values.length - 1];
        return Number.isFinite(last) ? t("probe.reading", { value: figure(last) }) : t("probe.nothing");
      }),
    [feed, t],
  );
  const what = t(`trace.${name}`, {
    unit: formatUnit(usePlugged()?.signal.unit || t("noUnit")),
  });
  const title = t(`probe.${side}`, { what });
  return (
    <StripChart
      feed={feed}
      series={[{ label: what, colour: side === "in" ? COLOUR.now : COLOUR.elda, ...probe.look }]}
      yRange={probe.range}
      formatX={(x) => amount(x, probe.timed ? "time" : "number")}
      title={title}
      label={title}
      reading={reading}
    />
  );
}

export function SignalPath() {
  const rig = useRig();
  const t = useText(words);
  const [probed, setProbed] = useState<BlockId>("converter");
  const bypassed = {
    highPass: useSetting("high-pass") === "off",
    log: useSetting("compression") === "off",
  };
  const blocks = (Object.keys(BLOCKS) as BlockId[]).map(
    (id): Block<BlockId> => ({
      ...BLOCKS[id],
      id,
      reading: rig.part(BLOCKS[id].reading),
      label: t(`block.${id}`),
      from: FROM[id],
      bypassed: (id === "highPass" || id === "log") && bypassed[id],
    }),
  );
  const [input, output] = BLOCKS[probed].probes;
  return (
    <PathView<BlockId> blocks={blocks} probed={probed} onProbe={setProbed} explanation={t(`about.${probed}`)}>
      <ProbeChart key={`in ${input}`} name={input} side="in" />
      <ProbeChart key={`out ${output}`} name={output} side="out" />
    </PathView>
  );
}
