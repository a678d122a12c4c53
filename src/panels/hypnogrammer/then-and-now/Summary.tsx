import type { HypnoResult } from "../../../engine/instruments/hypnogrammer/result.ts";
import { FIVE_STAGES, type SleepSummary } from "../../../engine/instruments/hypnogrammer/sleep-figures.ts";
import { FigureTable } from "../../../faces/FigureTable.tsx";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { words } from "../text/index.ts";

export function Summary({ result, expertName }: { result: HypnoResult; expertName: string }) {
  const t = useText(words);
  const hours = (timeS: number) => formatClock(timeS + 30, false);
  const minutes = (timeS: number | null) =>
    timeS === null ? t("none") : t("minutes", { value: formatNumber(timeS / 60, 1) });
  const percent = (share: number) => formatNumber(100 * share, 0);
  const rows: [title: string, (night: SleepSummary) => string][] = [
    [t("summary.inBed"), (night) => hours(night.in_bed_s)],
    [t("summary.sleep"), (night) => hours(night.sleep_s)],
    [
      t("summary.efficiency"),
      ({ efficiency }) => (efficiency === null ? t("none") : t("percent", { value: percent(efficiency) })),
    ],
    [t("summary.sleepLatency"), (night) => minutes(night.sleep_latency_s)],
    [t("summary.deepLatency"), (night) => minutes(night.deep_latency_s)],
    [t("summary.remLatency"), (night) => minutes(night.rem_latency_s)],
    ...FIVE_STAGES.map((stage): (typeof rows)[number] => [
      t(`five.${stage}`),
      ({ stage_s, sleep_s }) => {
        const time = hours(stage_s[stage]);
        return stage === "W" || sleep_s === 0
          ? time
          : t("summary.share", { time, percent: percent(stage_s[stage] / sleep_s) });
      },
    ]),
  ];
  const theirs = result.expert?.summary;
  return (
    <section className="card">
      <h2 className="card-heading">{t("summary.heading")}</h2>
      <FigureTable
        head={[t("summary.figure"), t("then.ours"), ...(theirs ? [expertName] : [])]}
        rows={rows.map(([title, cell]) => [title, cell(result.summary), ...(theirs ? [cell(theirs)] : [])])}
      />
    </section>
  );
}
