// The paper's tables and its lost figure 3, worked out from the model.

import { useMemo } from "react";
import { significant } from "../../../engine/dsp/statistics.ts";
import { errorPercent, PRINTED_ERRORS } from "../../../engine/instruments/m220/converters.ts";
import { CURVES, type CurveName } from "../../../engine/instruments/m220/curves.ts";
import {
  cutOffHz,
  measuredMu,
  phaseLagDeg,
  printedCutOffHz,
  printedMu,
} from "../../../engine/instruments/m220/filters.ts";
import type { Plan } from "../../../engine/instruments/m220/plan.ts";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { useAsFeed } from "../../../state/use-feed.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { Constants } from "../Constants.tsx";
import { Figures } from "../Figures.tsx";
import { responsesOf } from "../outputs/responses.ts";
import { usePlan } from "../rig.ts";
import { words } from "../text/index.ts";

const COLOURS = ["#6fb7ff", "#ff8a7a", "#93f7b9", "#d9d2bd", "#ffb347", "#d6a2ff", "#ffe97a"];

function Filters({ plan }: { plan: Plan }) {
  const t = useText(words);
  const { x, curves } = useMemo(() => responsesOf(plan), [plan]);
  const feed = useAsFeed(useMemo(() => ({ x, y: curves.map(({ y }) => y) }), [x, curves]));
  const shown = (value: number | null, decimals: number) =>
    value === null ? t("none") : formatNumber(value, decimals);
  const decimals = plan.rateHz < 100 ? 2 : 1;
  const rows = curves.map(({ name, filter }) => [
    name,
    shown(printedMu(filter), 2),
    shown(measuredMu(filter), 2),
    shown(printedCutOffHz(filter, plan.rateHz), decimals),
    shown(cutOffHz(filter, plan.rateHz, plan.seriesHz), decimals),
  ]);
  const hz = plan.rateHz / 50;
  const lag = phaseLagDeg(plan.settings.alpha, hz, plan.rateHz);
  const title = t("plot.responseOf", { points: 2 * plan.settings.l + 1, rate: plan.rateHz });
  return (
    <>
      <div className="m220-response">
        <StripChart
          feed={feed}
          series={curves.map(({ name, chosen }, i) => ({
            label: name,
            colour: COLOURS[i],
            width: chosen ? 3 : 1.2,
            dashed: i % 2 === 1,
          }))}
          yRange={[0, 1.25]}
          formatX={(value) => t("tables.hertz", { value: formatNumber(value) })}
          label={title}
          reading={t("tables.responseReading")}
        />
      </div>
      <Figures
        title={title}
        head={[
          t("tables.filter"),
          t("tables.muPrinted"),
          t("tables.muReal"),
          t("tables.cutPrinted"),
          t("tables.cutReal"),
        ]}
        rows={rows}
        chosen={curves.findIndex(({ chosen }) => chosen)}
      >
        <p className="hint">
          {t("tables.filterNote", {
            hz: formatNumber(hz),
            printed: formatNumber(lag.printed, 1),
            real: formatNumber(lag.real, 1),
          })}
        </p>
      </Figures>
    </>
  );
}

function Converters() {
  const t = useText(words);
  const measured = useMemo(
    () => PRINTED_ERRORS.map(({ hz }) => ({ 12: errorPercent(12, hz), 7: errorPercent(7, hz) })),
    [],
  );
  const rows = PRINTED_ERRORS.map((printed, i) => [
    t("tables.hertz", { value: printed.hz }),
    ...([12, 7] as const).flatMap((bits) => {
      const paper = printed[bits];
      return [paper === null ? t("tables.lost") : formatNumber(paper), formatNumber(significant(measured[i][bits], 2))];
    }),
  ]);
  const head = [12, 7].flatMap((bits) => [t("tables.bitsPrinted", { bits }), t("tables.bitsReal", { bits })]);
  return (
    <Figures title={t("tables.errors")} head={[t("tables.sine"), ...head]} rows={rows}>
      <p className="hint">{t("tables.errorNote")}</p>
    </Figures>
  );
}

export function Tables() {
  const t = useText(words);
  const plan = usePlan();
  const names = Object.keys(CURVES) as CurveName[];
  const curves = names.map((name) => {
    const { lowHz, highHz, rateHz, bits } = CURVES[name];
    return [t(`curve.${name}`), `${formatNumber(lowHz)}–${highHz}`, rateHz, bits];
  });
  return (
    <div className="m220-tables">
      {plan && <Filters plan={plan} />}
      <Converters />
      <Figures
        title={t("tables.curves")}
        head={[t("tables.curve"), t("tables.band"), t("tables.rate"), t("tables.bits")]}
        rows={curves}
        chosen={plan && names.indexOf(plan.curve)}
      >
        <Constants names={["range"]} />
      </Figures>
    </div>
  );
}
