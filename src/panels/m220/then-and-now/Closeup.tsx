// One line of the curve, exact and as the machine has it, under the program's marks and the expert's.

import { useCallback, useMemo } from "react";
import type { Closeup as Detail } from "../../../engine/instruments/m220/inspection.ts";
import { LIBRARY } from "../../../engine/instruments/m220/programs/library.ts";
import type { Row } from "../../../engine/instruments/m220/programs/program.ts";
import { type M220Result, rowsOf } from "../../../engine/instruments/m220/result.ts";
import { useUnit } from "../../../faces/hooks.ts";
import type { Underlay } from "../../../scopes/chart/props.ts";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { useAsFeed } from "../../../state/use-feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { COLOUR } from "../colours.ts";
import { clock, preciseClock } from "../quantities.ts";
import { words } from "../text/index.ts";

const LANE_PX = 9;

function chartOf(detail: Detail | undefined) {
  if (!detail) return { x: [], y: [[], [], []] };
  return {
    x: Float64Array.from(detail.exact, (_, i) => detail.fromS + i / detail.rateHz),
    y: [detail.coded, detail.exact, detail.smoothed],
  };
}

export function Closeup({ result, detail }: { result: M220Result; detail: Detail | undefined }) {
  const t = useText(words);
  const unit = useUnit();
  const frame = useMemo(() => chartOf(detail), [detail]);
  const [fromS = 0, toS = 1] = [frame.x[0], frame.x[frame.x.length - 1]];
  const underlay: Underlay = useCallback(
    (context, box, xToPx) => {
      /** An upright line at the mark, a thick bar along the QRS complex or the movement, and a thin one along QT. */
      function mark(timeS: number, row: Row, colour: string, top: number, wrong: boolean) {
        if (timeS < fromS - 1 || timeS > toS + 1) return;
        const startS = row.qrs_onset_s ?? timeS;
        const bar = (lengthS: number, thickPx: number) =>
          context.fillRect(
            xToPx(startS),
            top + (LANE_PX - thickPx) / 2,
            xToPx(startS + lengthS) - xToPx(startS),
            thickPx,
          );
        context.fillStyle = wrong ? COLOUR.wrong : colour;
        context.globalAlpha = wrong ? 1 : 0.22;
        context.fillRect(xToPx(timeS) - 0.5, box.top, wrong ? 2 : 1, box.height);
        context.globalAlpha = 1;
        context.fillRect(xToPx(timeS) - 1.5, top, 3, LANE_PX);
        bar(row.qrs_s ?? (result.program === "eog" ? (row.duration_s ?? 0) : 0), LANE_PX - 2);
        bar(row.qt_s ?? 0, 2);
      }
      const { expert, program } = result;
      const [missed, extra] = [new Set(expert?.missed_s), new Set(expert?.extra_s)];
      const bottom = box.top + box.height;
      for (const row of rowsOf(result)) {
        const timeS = row[LIBRARY[program].time] ?? 0;
        mark(timeS, row, COLOUR.smoothed, bottom - 2.5 * LANE_PX, extra.has(timeS));
      }
      for (const { symbol: _, ...each } of expert?.marks ?? [])
        mark(each.time_s, each, COLOUR.expert, bottom - 1.2 * LANE_PX, missed.has(each.time_s));
    },
    [result, fromS, toS],
  );
  const { centre, range } = result.input;
  return (
    <StripChart
      feed={useAsFeed(frame)}
      series={[
        { label: t("trace.coded"), colour: COLOUR.coded, width: 1, stepped: true },
        { label: t("trace.exact"), colour: COLOUR.exact, width: 1 },
        { label: t("trace.smoothed"), colour: COLOUR.smoothed, width: 1.5 },
      ]}
      xRange={[fromS, toS]}
      yRange={[(centre ?? 0) - 1.3 * (range ?? 1), (centre ?? 0) + 1.05 * (range ?? 1)]}
      time
      formatX={(timeS) => (Number.isInteger(timeS) ? clock(timeS) : preciseClock(timeS))}
      underlay={underlay}
      title={unit}
      label={t("then.closeup")}
      reading={t("tube.span", { from: clock(fromS), to: clock(toS) })}
    />
  );
}
