import { useMemo } from "react";
import type { Exam } from "../../../engine/instruments/hypnogrammer/remote/exam.ts";
import { rulesOf } from "../../../engine/instruments/hypnogrammer/remote/protocol.ts";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { useHost } from "./context.ts";
import { AXIS_ROW, FREQUENCY, LEFT, plotOf, RIGHT, SIGMA, STAGE_ROWS } from "./plot.ts";
import { words } from "./text/index.ts";

const TICKS = [0, 1, 2, 3, 4].map((i) => `M${Math.round(LEFT + (i * (RIGHT - LEFT)) / 4)} ${AXIS_ROW}h1v3h-1z`);
const AXES = `M${LEFT - 2} 15h1V${AXIS_ROW}H${RIGHT + 1}v1H${LEFT - 2}z${TICKS.join("")}`;
const TRACES = ["hypnogram", "delta", "frequency", "threshold", "sigma"] as const;

const figure = (value: number, decimals: number) => (Number.isNaN(value) ? "?" : formatNumber(value, decimals));

/** The second part of the host's program. The exam has at least one epoch. */
export function ExamPlot({ exam }: { exam: Exam }) {
  const t = useText(words);
  const { rows, file, dumpCount } = useHost();
  const plot = useMemo(() => plotOf(exam), [exam]);
  const count = exam.epochs.length;
  const index = Math.max(0, count - 1 - rows.acquire);
  const epoch = exam.epochs[index];
  const [from, to, time] = [plot.fromS, plot.toS, epoch.startS].map((timeS) => formatClock(timeS, false));
  const [hz, sigma, threshold] = [figure(epoch.zeroCrossHz, 1), figure(epoch.sigma, 2), figure(epoch.thresholdHz, 1)];
  const labels: [string, number][] = [
    ...Object.entries(STAGE_ROWS),
    [String(FREQUENCY.high), FREQUENCY.top + 3],
    [t("acquire.frequency"), (FREQUENCY.top + FREQUENCY.bottom) / 2],
    [String(FREQUENCY.low), FREQUENCY.bottom - 2],
    [t("acquire.sigma"), (SIGMA.top + SIGMA.bottom) / 2],
  ];
  return (
    <>
      <svg
        className="host-plot"
        viewBox="0 0 256 192"
        role="img"
        aria-label={t("acquire.plot", { from, to, time, stage: plot.stages[index] })}
      >
        <path d={AXES} />
        {TRACES.map((name) => (
          <path key={name} data-trace={name} d={plot[name]} />
        ))}
        {rows.acquire > 0 && <rect x={plot.columnOf(epoch.startS)} y={15} width={1} height={AXIS_ROW - 15} />}
        {labels.map(([text, y]) => (
          <text key={y} x={LEFT - 5} y={y + 3.5} textAnchor="end">
            {text}
          </text>
        ))}
        <text x={LEFT} y={AXIS_ROW + 11}>
          {from}
        </text>
        <text x={RIGHT} y={AXIS_ROW + 11} textAnchor="end">
          {to}
        </text>
      </svg>
      <p className="host-foot">{t("acquire.reading", { time, hz, sigma, threshold })}</p>
      <p className="host-row">
        <span>
          {dumpCount === undefined
            ? t("acquire.epochs", { count })
            : t("acquire.dump", { got: count, total: dumpCount })}
        </span>
        {dumpCount === undefined && rulesOf(epoch) !== "-" && (
          <span>{t("acquire.rule", { rules: rulesOf(epoch) })}</span>
        )}
        <span>{file === undefined ? t("acquire.unstored") : t("acquire.file", { file })}</span>
      </p>
    </>
  );
}
