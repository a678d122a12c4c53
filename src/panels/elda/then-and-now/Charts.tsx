import { useMemo } from "react";
import { POLES } from "../../../engine/instruments/elda/filters.ts";
import type { Curve } from "../../../engine/instruments/elda/readout.ts";
import type { EldaResult } from "../../../engine/instruments/elda/result.ts";
import { ratioFor } from "../../../engine/instruments/elda/sampling-error.ts";
import { formatUnit, useText } from "../../../text/catalogue.ts";
import { decadeTicks } from "../axes.ts";
import { Chart, type Line } from "../Chart.tsx";
import { COLOUR } from "../colours.ts";
import { useRig } from "../rig.ts";
import { words } from "../text/index.ts";
import { amount, figure, pointOf } from "../wording.ts";

interface ResultProps {
  readonly result: EldaResult;
  readonly unit: string;
}

export function ResultChart({
  result,
  unit,
  curve,
  cursors: [first, second],
}: ResultProps & { curve: Curve; cursors: [number, number] }) {
  const rig = useRig();
  const t = useText(words);
  const { average, bits } = result;
  const lines = useMemo((): Line[] => {
    const marks = curve.y.map((value, i) => (i === first || i === second ? value : Number.NaN));
    const exact = average && [
      { label: t("then.plusMinus"), colour: COLOUR.noise, width: 1, y: average.plus_minus },
      { label: t("then.exact"), colour: COLOUR.now, y: average.exact },
    ];
    return [
      ...(exact ?? []),
      {
        label: t("then.elda", { bits: t("bits", { count: bits }) }),
        colour: COLOUR.elda,
        stepped: curve.bars,
        points: Boolean(average),
        y: curve.y,
      },
      { label: t("then.cursors"), colour: COLOUR.mark, points: true, y: marks },
    ];
  }, [average, curve, bits, first, second, t]);
  function pick(x: number) {
    const away = curve.x.map((each) => Math.abs(each - x));
    rig.change({ cursor: away.indexOf(Math.min(...away)) });
  }
  return (
    <Chart
      x={curve.x}
      lines={lines}
      title={curve.up === "signal" ? formatUnit(unit) || t("noUnit") : t("then.counts")}
      formatX={(x) => amount(x, curve.across, unit)}
      marker={curve.x[first]}
      onPick={pick}
      pickStep={curve.x[1] - curve.x[0] || undefined}
      reading={pointOf(curve, first, unit)}
    />
  );
}

/** Both axes are logarithmic, so that 1/√N is a straight line. */
export function NoiseChart({ result: { average }, unit }: ResultProps) {
  const t = useText(words);
  const { x, lines, range } = useMemo(() => {
    const points = average?.noise.filter(({ rms }) => rms > 0) ?? [];
    const measured = points.map(({ rms }) => Math.log10(rms));
    const theory = points.map(({ sweeps }) => Math.log10((average?.sweep_noise_rms || Number.NaN) / Math.sqrt(sweeps)));
    const all = [...measured, ...theory].filter(Number.isFinite);
    return {
      x: points.map(({ sweeps }) => Math.log2(sweeps)),
      range: all.length ? ([Math.min(...all) - 0.1, Math.max(...all) + 0.3] as const) : ([0, 1] as const),
      lines: [
        { label: "1/√N", colour: COLOUR.now, dashed: true, y: theory },
        { label: t("then.plusMinus"), colour: COLOUR.noise, points: true, y: measured },
      ],
    };
  }, [average, t]);
  const last = average?.noise.at(-1);
  return (
    <Chart
      {...{ x, lines }}
      title={t("noise.title", { unit: formatUnit(unit) || t("noUnit") })}
      yRange={range}
      yTicks={decadeTicks(...range, figure)}
      formatX={(octaves) => figure(Math.round(2 ** octaves))}
      reading={
        last ? t("noise.reading", { value: amount(last.rms, "signal", unit), count: last.sweeps }) : t("probe.nothing")
      }
    />
  );
}

const ORDERS = [2, 3, 4, 5, 6, 7, 8];
const SLOPES = ORDERS.map((poles) => 6 * poles);
const ERRORS = [
  { percent: 1, colour: COLOUR.now },
  { percent: 5, colour: COLOUR.noise },
].map((each) => ({ ...each, y: ORDERS.map((poles) => Math.log10(ratioFor(each.percent / 100, poles))) }));

/** The paper's figure 2, with the present clock and low-pass on it. */
export function SamplingChart({ ratio, error }: { ratio: number; error: number }) {
  const t = useText(words);
  const now = Math.log10(ratio);
  const lines = useMemo(
    (): Line[] => [
      ...ERRORS.map(({ percent, ...line }) => ({ ...line, label: t("percent", { value: percent }) })),
      {
        label: t("sampling.now"),
        colour: COLOUR.mark,
        points: true,
        y: ORDERS.map((poles) => (poles === POLES.low ? now : Number.NaN)),
      },
    ],
    [now, t],
  );
  const range = [Math.min(0.2, now - 0.15), Math.max(1.8, now + 0.4)] as const;
  return (
    <div className="elda-sampling">
      <Chart
        x={SLOPES}
        lines={lines}
        title={t("sampling.title")}
        yRange={range}
        yTicks={decadeTicks(...range, figure)}
        formatX={(slope) => t("sampling.slope", { value: slope })}
        reading={t("sampling.reading", { ratio: figure(ratio), percent: figure(100 * error) })}
      />
      <p className="hint">{t("sampling.assumption", { percent: figure(100 * error) })}</p>
    </div>
  );
}
