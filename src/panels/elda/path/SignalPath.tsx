import { useMemo, useState } from "react";
import type { EldaFrame } from "../../../engine/instruments/elda/frame.ts";
import type { Block } from "../../../faces/BlockDiagram.tsx";
import { PathView } from "../../../faces/PathView.tsx";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { useSetting } from "../../../state/bench.ts";
import { select } from "../../../state/feed.ts";
import { useRecording } from "../../../state/recording.ts";
import { formatUnit, textOf, useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { COLOUR } from "../colours.ts";
import { words } from "../text/index.ts";
import { amount, figure, hertz } from "../wording.ts";
import { PROBES, type Probe, type ProbeName } from "./probes.ts";

const t: ReturnType<typeof textOf<keyof typeof words.english>> = (entry, params) => textOf(words)(entry, params);
const unitNow = () => useRecording.getState().plugged?.signal.unit ?? "";

/** A block's place, the probes before and after it, and what it is doing. */
const block = (column: number, row: number, probes: [ProbeName, ProbeName], reading: (frame: EldaFrame) => string) => ({
  column,
  row,
  probes,
  reading: select(bench.frames, reading),
});

const BLOCKS = {
  adapter: block(1, 1, ["input", "adapted"], ({ adaptation }) =>
    t("range.set", { value: amount(adaptation.scale.range, "signal", unitNow()) }),
  ),
  highPass: block(2, 1, ["adapted", "highPassed"], () => {
    const hz = bench.settings["high-pass"];
    return hz === "off" ? t("off") : hertz(hz);
  }),
  log: block(3, 1, ["highPassed", "compressed"], () => t(bench.settings.compression)),
  gain: block(4, 1, ["compressed", "amplified"], ({ adaptation }) => `k = ${figure(adaptation.scale.gain)}`),
  lowPass: block(5, 1, ["amplified", "lowPassed"], () => hertz(bench.settings["low-pass"])),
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
  const t = useText(words);
  const probe: Probe = PROBES[name];
  const feed = useMemo(() => select(bench.frames, probe.read), [probe]);
  const reading = useMemo(
    () =>
      select(feed, ({ y: [values] }) => {
        const last = values[values.length - 1];
        return Number.isFinite(last) ? t("probe.reading", { value: figure(last) }) : t("probe.nothing");
      }),
    [feed, t],
  );
  const what = t(`trace.${name}`, {
    unit: formatUnit(useRecording((state) => state.plugged?.signal.unit) || t("noUnit")),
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
  const t = useText(words);
  const [probed, setProbed] = useState<BlockId>("converter");
  const bypassed = {
    highPass: useSetting(bench, "high-pass") === "off",
    log: useSetting(bench, "compression") === "off",
  };
  const blocks = (Object.keys(BLOCKS) as BlockId[]).map(
    (id): Block<BlockId> => ({
      ...BLOCKS[id],
      id,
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
