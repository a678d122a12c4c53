// The figures of then-and-now: against the expert, against floating point, and the statistics.
import { quantile } from "../../../engine/dsp/statistics.ts";
import type { Agreement } from "../../../engine/instruments/m220/agreement.ts";
import type { Closeup } from "../../../engine/instruments/m220/inspection.ts";
import { LIBRARY, type Quantity } from "../../../engine/instruments/m220/programs/library.ts";
import type { M220Result } from "../../../engine/instruments/m220/result.ts";
import { columnOf } from "../../../engine/instruments/m220/statistics.ts";
import { useUnit } from "../../../faces/hooks.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { Constants } from "../Constants.tsx";
import { Figures } from "../Figures.tsx";
import { clock, quantitiesOf, titleOf, written } from "../quantities.ts";
import { words } from "../text/index.ts";

const MOST_DEPARTURES = 12;

export function AgainstExpert({ expert, title }: { expert: Agreement; title: string }) {
  const t = useText(words);
  const percent = (share: number | null) =>
    share === null ? t("none") : t("then.percent", { value: formatNumber(100 * share, 2) });
  const ms = (timeS: number | null) => formatNumber(1000 * (timeS ?? 0), 0);
  const errors = Object.entries(expert.errors).map(([quantity, { median_abs_s, bias_s }]) => [
    t("then.errorOf", { quantity: t(`quantity.${quantity as Quantity}`) }),
    t("then.error", { size: ms(median_abs_s), bias: ms(bias_s) }),
  ]);
  const rows = [
    [t("then.sensitivity"), percent(expert.sensitivity)],
    [t("then.predictivity"), percent(expert.predictivity)],
    [t("then.counts"), `${expert.hits} · ${expert.missed_s.length} · ${expert.extra_s.length}`],
    ...errors,
  ];
  return <Figures title={title} rows={rows} />;
}

export function AgainstExact({ result, detail }: { result: M220Result; detail: Closeup }) {
  const t = useText(words);
  const unit = useUnit();
  const rows = quantitiesOf(result.program).map((quantity) => {
    const [exact, coded, smoothed] = [detail.exactRows, detail.codedRows, detail.rows].map((each) =>
      quantile(columnOf(each, quantity).filter(Number.isFinite), 0.5),
    );
    const cells = [exact, coded - exact, smoothed - coded, smoothed];
    return [titleOf(quantity, unit), ...cells.map((value) => written(Number(value.toFixed(12))))];
  });
  const error = (percent: number | null) => (percent === null ? t("none") : formatNumber(percent, 2));
  const taped = result.service_marks.length > 0;
  const { converter_percent, filter_percent } = result.against_exact;
  return (
    <Figures
      title={t("then.exact")}
      head={[
        t("then.median"),
        t("then.floating"),
        t("then.bits", { bits: result.input.bits }),
        t("then.filter"),
        t("then.printed"),
      ]}
      rows={rows}
    >
      <p className="hint">
        {t("then.rms", {
          coded: error(detail.codedError),
          filtered: error(detail.filterError),
          allCoded: error(converter_percent),
          allFiltered: error(filter_percent),
        })}
        {taped && ` ${t("then.taped")}`}
      </p>
    </Figures>
  );
}

export function Summary({ result }: { result: M220Result }) {
  const t = useText(words);
  const unit = useUnit();
  const keys = ["mean", "sd", "min", "median", "max", "trend_per_min"] as const;
  const rows = LIBRARY[result.program].quantities.map((quantity) => {
    const each = result.statistics[quantity];
    return [titleOf(quantity, unit), each.count, ...keys.map((key) => written(each[key]))];
  });
  return (
    <Figures
      title={t("then.statistics")}
      head={[t("then.quantity"), t("statistic.count"), ...keys.map((key) => t(`statistic.${key}`))]}
      rows={rows}
    />
  );
}

export function Departures({ departures }: Required<Pick<M220Result, "departures">>) {
  const t = useText(words);
  const unit = useUnit();
  const greatest = departures
    .toSorted((a, b) => Math.abs(b.departure ?? 0) - Math.abs(a.departure ?? 0))
    .slice(0, MOST_DEPARTURES);
  const rows = greatest.map((row, i) => [
    i + 1,
    clock(row.start_s ?? 0),
    written(row.duration_s),
    written(row.departure),
  ]);
  return (
    <Figures
      title={t("then.departures", { total: departures.length })}
      head={[t("printer.number"), t("printer.time"), titleOf("duration_s", unit), titleOf("departure", unit)]}
      rows={rows}
    >
      <Constants names={["set-value", "tolerance"]} />
    </Figures>
  );
}
