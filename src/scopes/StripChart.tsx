import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { Alternative } from "./Alternative.tsx";
import { Chart, NO_DATA } from "./chart/chart.ts";
import { Levels } from "./chart/Levels.tsx";
import { Picker } from "./chart/Picker.tsx";
import type { StripChartProps } from "./chart/props.ts";
import { areaOf, keyOf } from "./chart/view.ts";
import { useBox } from "./use-box.ts";
import "uplot/dist/uPlot.min.css";
import "./strip-chart.css";

export type { Band, ChartFrame, Level, Series, StripChartProps } from "./chart/props.ts";

/** A modern chart of one or more series against x, for the desk under an instrument. */
export function StripChart(props: StripChartProps) {
  const { feed, series, xRange, yRange, yTicks, time, showX, bands, levels, underlay, title } = props;
  const host = useRef<HTMLDivElement>(null);
  const box = useBox(host);
  const [chart] = useState(() => new Chart(props));
  // Arrays count by value, and `formatX` by what it writes, so that a render with equal props draws nothing.
  const fitted = yRange ?? levels?.map(({ value }) => value);
  const written = (xRange ?? chart.view.x).map((x) => props.formatX?.(x));
  const look = JSON.stringify([series, xRange, fitted, yTicks, time, showX, bands, written, !title]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `look` stands for the props by value
  useLayoutEffect(() => chart.configure(props), [chart, look, underlay]);
  useLayoutEffect(() => {
    chart.take(NO_DATA);
    return feed.subscribe((frame) => chart.take(frame));
  }, [chart, feed]);
  useEffect(() => {
    if (host.current) chart.resize(host.current, box);
  }, [chart, box]);
  useEffect(() => () => chart.dispose(), [chart]);

  return (
    <div className="scope chart">
      <div className="scope-layer chart-host" ref={host} aria-hidden="true" />
      <Alternative label={props.label} reading={props.reading} />
      <div className="chart-area" style={box && areaOf(box, props)}>
        <Picker chart={chart} props={props} />
        <div className="chart-key" aria-hidden="true">
          {title && <span className="chart-title">{title}</span>}
          {keyOf(props).map(({ label, colour, dashed, points }) => (
            <span key={label + colour}>
              <i style={{ borderColor: colour, borderTopStyle: points ? "dotted" : dashed ? "dashed" : "solid" }} />
              {label}
            </span>
          ))}
        </div>
        {levels && <Levels levels={levels} chart={chart} />}
      </div>
    </div>
  );
}
