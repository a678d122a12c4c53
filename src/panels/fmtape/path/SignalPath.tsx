import { useMemo, useState } from "react";
import { PathView } from "../../../faces/PathView.tsx";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { useReading } from "../outputs/reading.ts";
import { glance, useRig, useSetting, useSettings, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { type BlockId, blocksOf, PROBED } from "./blocks.ts";
import { PROBES, type Probe, type ProbeName } from "./probes.ts";

const SIDES = ["in", "out"] as const;
const COLOURS = { in: "#ffcb74", out: "#93f7b9" };

function ProbeChart({ name, side }: { name: ProbeName; side: (typeof SIDES)[number] }) {
  const rig = useRig();
  const t = useText(words);
  const { fast, range, stepped, read }: Probe = PROBES[name];
  const rolls = useSetting("speed") <= 1 && !fast && range !== undefined;
  const feed = useMemo(() => (rolls ? watch : glance)((frame) => read(frame, rig.settings))(rig), [rig, rolls, read]);
  const what = t(`probe.${name}`);
  const title = t(`probe.${side}`, { what });
  return (
    <StripChart
      feed={feed}
      series={[{ label: what, colour: COLOURS[side], stepped }]}
      yRange={range}
      formatX={(x) => t(fast ? "milliseconds" : "seconds", { value: formatNumber(x) })}
      title={title}
      label={title}
      reading={useReading()}
    />
  );
}

export function SignalPath() {
  const t = useText(words);
  const [probed, setProbed] = useState<BlockId>("counter");
  const settings = useSettings();
  return (
    <PathView<BlockId>
      blocks={blocksOf(useRig(), settings)}
      probed={probed}
      onProbe={setProbed}
      explanation={t(`block.${probed}.about`)}
    >
      {SIDES.map((side, i) => (
        <ProbeChart key={side + PROBED[probed][i]} name={PROBED[probed][i]} side={side} />
      ))}
    </PathView>
  );
}
