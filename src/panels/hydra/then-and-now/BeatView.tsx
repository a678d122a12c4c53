import { useMemo } from "react";
import type { Beat } from "../../../engine/instruments/hydra/result.ts";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { useAsFeed } from "../../../state/use-feed.ts";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { spokenReading } from "../figures.ts";
import { useDetail, usePart } from "../rig.ts";
import { words } from "../text/index.ts";

const LINES = [
  ["max", "#ff9d8c"],
  ["mean", "#ffcb74"],
  ["min", "#8fd0ff"],
] as const;
const MARGIN_S = 0.45;

/** Fig. 2 on a real beat: the displayed MAX, MEAN and MIN, and T, over the recorded curve. */
export function BeatView({ beat }: { beat: Beat }) {
  const t = useText(words);
  const { start_s: fromS, end_s: toS } = beat;
  const detail = useDetail({ fromS: fromS - MARGIN_S, toS: toS + MARGIN_S });
  const frame = useMemo(() => {
    const { timesS = new Float64Array(0), samples = timesS } = detail ?? {};
    const across = (value: number | null) =>
      timesS.map((timeS) => (timeS >= fromS && timeS <= toS ? (value ?? Number.NaN) : Number.NaN));
    return { x: timesS.map((timeS) => timeS - fromS), y: [samples, ...LINES.map(([name]) => across(beat[name]))] };
  }, [detail, beat, fromS, toS]);
  const title = t("then.beat", { time: formatClock(fromS) });
  return (
    <StripChart
      feed={useAsFeed(frame)}
      series={[
        { label: "", colour: "#93f7b9" },
        ...LINES.map(([name, colour]) => ({ label: name.toUpperCase(), colour, width: 2 })),
      ]}
      xRange={[-MARGIN_S, toS - fromS + MARGIN_S]}
      bands={[
        {
          from: 0,
          to: toS - fromS,
          colour: "#ffffff14",
          label: t("then.span", { seconds: formatNumber(toS - fromS, 3) }),
        },
      ]}
      formatX={(timeS) => `${formatNumber(timeS)} s`}
      title={title}
      label={title}
      reading={usePart(spokenReading)}
    />
  );
}
