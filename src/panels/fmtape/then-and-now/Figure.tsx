import { useMemo, useState } from "react";
import { PAGE_S, type Page } from "../../../engine/instruments/fmtape/inspection.ts";
import { useUnit } from "../../../faces/hooks.ts";
import { type ChartFrame, StripChart, type StripChartProps } from "../../../scopes/StripChart.tsx";
import { useAsFeed } from "../../../state/use-feed.ts";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { useSetting } from "../rig.ts";
import { words } from "../text/index.ts";

const TRACES = [
  { name: "original", colour: "#ece7da" },
  { name: "demodulated", colour: "#8fd0ff" },
  { name: "counted", colour: "#ffb347", stepped: true },
] as const;
const CLOSE_S = 0.4;
const SPECTRUM_HZ = 100;

type ChartProps = ChartFrame & Omit<StripChartProps, "feed" | "label" | "title"> & { title: string };

function Chart({ x, y, ...props }: ChartProps) {
  const feed = useAsFeed(useMemo(() => ({ x, y }), [x, y]));
  return <StripChart {...props} feed={feed} label={props.title} />;
}

/** The three traces of one page, a closer look, and their spectra; in position 3, the intervals instead. */
export function Figure({ page }: { page: Page }) {
  const t = useText(words);
  const { timesS, traces, intervals } = page;
  const trains = useSetting("kind") === 3;
  const unit = useUnit();
  const [offsetS, setOffsetS] = useState(PAGE_S / 4);
  const [fromS, toS] = [timesS[0], timesS[timesS.length - 1]];
  const closeS = Math.max(fromS, Math.min(toS - CLOSE_S, fromS + offsetS - CLOSE_S / 2));
  const series = TRACES.map((trace) => ({ ...trace, label: t(`trace.${trace.name}`), width: 1 }));
  const reading = t("then.reading", { from: formatClock(fromS), to: formatClock(toS) });
  const formatX = (timeS: number) => t("seconds", { value: formatNumber(timeS) });
  const timed = { reading, xRange: [fromS, toS], formatX } as const;
  const present = traces[0].filter(Number.isFinite);
  const [low, high] = [Math.min(...present), Math.max(...present)];
  const yRange = high > low ? ([low - 0.1 * (high - low), high + 0.1 * (high - low)] as const) : undefined;
  const errorsMs = intervals.map(({ countedS, exactS }) => 1000 * Math.abs(countedS - exactS)).filter(Number.isFinite);

  if (trains) {
    return (
      <div className="fm-figure" data-kind="3">
        <Chart {...timed} x={timesS} y={[traces[0]]} series={[series[0]]} title={t("lane.original", { unit })} />
        <Chart
          {...timed}
          x={intervals.map(({ endS }) => endS)}
          y={[intervals.map(({ exactS }) => 1000 * exactS), intervals.map(({ countedS }) => 1000 * countedS)]}
          series={[
            { ...series[0], label: t("trace.exact") },
            { label: series[2].label, colour: series[2].colour, points: true },
          ]}
          title={t("then.intervals", { count: intervals.length, most: formatNumber(Math.max(0, ...errorsMs), 2) })}
        />
      </div>
    );
  }
  return (
    <div className="fm-figure">
      {series.map((each, i) => (
        <Chart
          key={each.name}
          {...timed}
          x={timesS}
          y={[traces[i]]}
          series={[each]}
          yRange={yRange}
          showX={i === series.length - 1}
          syncKey="fm-figure"
          bands={[{ from: closeS, to: closeS + CLOSE_S, colour: "#ffffff1c" }]}
          marker={closeS + CLOSE_S / 2}
          onPick={(timeS) => setOffsetS(timeS - fromS)}
          title={t(`then.${each.name}`, { unit })}
        />
      ))}
      <div className="fm-closer">
        <Chart
          x={timesS}
          y={traces}
          series={series}
          xRange={[closeS, closeS + CLOSE_S]}
          yRange={yRange}
          formatX={formatX}
          title={t("then.close")}
          reading={reading}
        />
        <Chart
          x={page.frequenciesHz}
          y={page.spectraDb}
          series={series.map((each) => ({ ...each, stepped: false }))}
          xRange={[0, SPECTRUM_HZ]}
          yRange={spectrumRange(page.spectraDb[0])}
          formatX={(value) => t("hertz", { value })}
          title={t("then.spectra")}
          reading={reading}
        />
      </div>
    </div>
  );
}

function spectrumRange(powersDb: Float64Array): readonly [number, number] | undefined {
  const top = 10 * Math.ceil(Math.max(...powersDb.filter(Number.isFinite)) / 10);
  return Number.isFinite(top) ? [top - 60, top] : undefined;
}
