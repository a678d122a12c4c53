import type UPlot from "uplot";
import { themeOf } from "../theme.ts";
import type { Box } from "../use-box.ts";
import { drawBackdrop, drawBandLabels } from "./backdrop.ts";
import type { ChartFrame, Series, StripChartProps } from "./props.ts";
import { areaOf, type View } from "./view.ts";

export interface Scene {
  box: Box;
  view: View;
  frame: ChartFrame;
  props: StripChartProps;
}

export interface Plot {
  draw(scene: Scene): void;
  destroy(): void;
}

/** What uPlot must be rebuilt for. Colours and labels are read at each draw. */
export const structureOf = (series: readonly Series[]): string =>
  JSON.stringify(series.map(({ stepped, dashed, fill, points, width }) => [stepped, dashed, !fill, points, width]));

/** uPlot knows a gap only as null, and wants each series as long as x. */
export function withGaps(values: ArrayLike<number>, length: number): (number | null)[] {
  const column = new Array<number | null>(length);
  for (let i = 0; i < length; i++) column[i] = Number.isFinite(values[i]) ? values[i] : null;
  return column;
}

/** uPlot draws the series. The pointer is left to the overlay, because uPlot's own cursor does not know touch. */
export function createPlot(uPlot: typeof UPlot, host: HTMLElement, first: Scene): Plot {
  let scene = first;
  let theme = themeOf(host);
  let data = dataOf(first);
  const area = () => areaOf(scene.box, scene.props);
  const seriesOf = ({ stepped, dashed, fill, points = false, width }: Series, i: number): UPlot.Series => {
    const stroke = () => theme(scene.props.series[i]?.colour ?? "");
    return {
      stroke,
      // A line of one pixel is rasterised much faster than a wider one.
      width: width ?? (points ? 0 : stepped ? 1.5 : 1),
      dash: dashed ? [5 * first.box.ratio, 4 * first.box.ratio] : undefined,
      fill: fill ? () => theme(scene.props.series[i]?.fill ?? "") : undefined,
      paths: stepped ? uPlot.paths.stepped?.({ align: 1 }) : uPlot.paths.linear?.(),
      pxAlign: stepped ? 1 : 0,
      points: { show: points, size: 5, width: 0, stroke, fill: stroke },
    };
  };
  const options: UPlot.Options = {
    width: first.box.width,
    height: first.box.height,
    padding: [
      () => area().top,
      () => scene.box.width - area().left - area().width,
      () => scene.box.height - area().top - area().height,
      () => area().left,
    ],
    legend: { show: false },
    cursor: { show: false },
    axes: [{ show: false }, { show: false }],
    scales: { x: { time: false, range: () => [...scene.view.x] }, y: { range: () => [...scene.view.y] } },
    series: [{}, ...first.props.series.map(seriesOf)],
    hooks: {
      drawClear: [({ ctx }) => drawBackdrop(ctx, scene.box, scene.view, scene.props, theme)],
      draw: [({ ctx }) => drawBandLabels(ctx, scene.box, scene.view, scene.props, theme)],
    },
  };
  const plot = new uPlot(options, data, host);
  return {
    draw(next) {
      const [before, areaBefore] = [scene, area()];
      scene = next;
      if (next.frame !== before.frame) data = dataOf(next);
      if (next.props !== before.props) theme = themeOf(host);
      plot.batch(() => {
        if (next.box !== before.box || area().height !== areaBefore.height) plot.setSize(next.box);
        plot.setData(data);
      });
    },
    destroy: () => plot.destroy(),
  };
}

function dataOf({ frame, props }: Scene): UPlot.AlignedData {
  return [Float64Array.from(frame.x), ...props.series.map((_, i) => withGaps(frame.y[i] ?? [], frame.x.length))];
}
