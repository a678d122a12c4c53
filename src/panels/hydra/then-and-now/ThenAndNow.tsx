import { memo, useMemo } from "react";
import { FULL_COUNT } from "../../../engine/instruments/hydra/kit/counter.ts";
import { scaleOf } from "../../../engine/instruments/hydra/kit/transcoder.ts";
import type { Beat, CounterSummary, HydraResult } from "../../../engine/instruments/hydra/result.ts";
import { lastUpTo } from "../../../engine/instruments/hydra/rows.ts";
import { counterOf, POSITIONS } from "../../../engine/instruments/hydra/settings.ts";
import { FigureTable } from "../../../faces/FigureTable.tsx";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { useAsFeed } from "../../../state/use-feed.ts";
import { formatClock, formatNumber, translate, useText } from "../../../text/catalogue.ts";
import { NONE, valueText, withUnit } from "../figures.ts";
import { glance, usePart, useResult, useRig, useSetting, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";
import { BeatView } from "./BeatView.tsx";
import "./then-and-now.css";

/** The end of the period that the front panel shows. */
const shownS = glance(({ reading, timeS }) => reading?.toS ?? Math.floor(timeS));
const beatAt = (beats: readonly Beat[], timeS: number) =>
  beats[
    Math.max(
      0,
      lastUpTo(beats.length, (at) => beats[at].end_s, timeS + 1e-3),
    )
  ];

const Trends = memo(function Trends({ beats, counter }: { beats: readonly Beat[]; counter: CounterSummary }) {
  const rig = useRig();
  const t = useText(words);
  const { field, formula, unit, range } = counter;
  const [values, errors] = useMemo(() => {
    const x = beats.map(({ end_s }) => end_s);
    const shown = beats.map((beat) => beat[field] ?? Number.NaN);
    // A beat that the counter could not hold would squeeze all the others into a line.
    const exact = beats.map((beat, at) => (Number.isNaN(shown[at]) ? Number.NaN : (beat.exact[field] ?? Number.NaN)));
    return [
      { x, y: [exact, shown] },
      { x, y: [shown.map((value, at) => ((value - exact[at]) * FULL_COUNT) / range)] },
    ];
  }, [beats, field, range]);
  const stepS = beats[0].end_s - beats[0].start_s;
  const shared = {
    time: true,
    syncKey: "hydra",
    formatX: (timeS: number) => formatClock(timeS),
    marker: usePart(shownS),
    pickStep: Math.max(stepS, (beats[beats.length - 1].end_s - beats[0].end_s) / beats.length),
    reading: t("then.reading", { formula, median: valueText(counter.median, scaleOf(range)) }),
    onPick(timeS: number) {
      rig.transport.pause();
      // The panel has a beat only once the trigger that ends it has been recognised.
      rig.transport.seek(beatAt(beats, timeS + stepS / 2).end_s + (rig.settings.trigger === "r-wave" ? 0.95 : 0.75));
    },
  };
  const title = withUnit(formula, unit);
  return (
    <>
      <StripChart
        {...shared}
        feed={useAsFeed(values)}
        series={[
          { label: t("then.exact"), colour: "#ffcb74", width: 1 },
          { label: "HYDRA", colour: "#93f7b9", points: true },
        ]}
        showX={false}
        title={title}
        label={title}
      />
      <StripChart
        {...shared}
        feed={useAsFeed(errors)}
        series={[{ label: "", colour: "#8fd0ff", points: true }]}
        yRange={[-1, 1]}
        title={t("then.errors")}
        label={t("then.errors")}
      />
    </>
  );
});

function Comparison({ counters, beats, beat }: HydraResult & { beat: Beat }) {
  const t = useText(words);
  const selected = counterOf({ parameter: useSetting("parameter") });
  const headings = [
    t("then.parameter"),
    "HYDRA",
    t("then.exact"),
    "HYDRA",
    t("then.exact"),
    t("then.rms"),
    t("then.worst"),
  ];
  const rows = counters.map(({ field, formula, unit, range, median, exact_median, rms_error, worst_error }) => {
    const [scale, fault] = [scaleOf(range), beat.faults?.[field]];
    const share = (error: number | null) => (error === null ? NONE : `${formatNumber((100 * error) / range, 2)} %`);
    return [
      withUnit(formula, unit),
      fault ? t(`fault.${fault}`) : valueText(beat[field], scale),
      valueText(fault === "zero" ? null : beat.exact[field], scale, 1),
      valueText(median, scale),
      valueText(exact_median, scale, 1),
      share(rms_error),
      share(worst_error),
    ];
  });
  return (
    <FigureTable
      pairs={[t("then.thisBeat"), t("then.median", { periods: beats.length }), t("then.error")]}
      head={headings}
      rows={rows}
      chosen={counters.findIndex(({ counter }) => counter - 1 === selected)}
    />
  );
}

export function ThenAndNow() {
  const t = useText(words);
  const result = useResult();
  const parameter = useSetting("parameter");
  const timeS = useWatched(shownS) ?? 0;
  if (!result) return <p className="card">{t("then.waiting")}</p>;
  const cautions = result.warnings.map(translate).map((text) => (
    <p key={text} className="caution">
      {text}
    </p>
  ));
  const { beats, counters } = result;
  const counter = counters.find((each) => POSITIONS[each.counter - 1] === parameter) ?? counters.at(0);
  if (beats.length === 0 || !counter) {
    return (
      <div className="card hydra-comparison">
        <p>{t("then.none")}</p>
        {cautions}
      </div>
    );
  }
  const beat = beatAt(beats, timeS);
  return (
    <div className="hydra-then">
      <div className="hydra-trends">
        <Trends beats={beats} counter={counter} />
      </div>
      <div>
        <BeatView beat={beat} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll it */}
      <section className="card hydra-comparison" aria-label={t("then.heading")} tabIndex={0}>
        <h2 className="card-heading">{t("then.heading")}</h2>
        <Comparison {...result} beat={beat} />
        {cautions}
        <p className="hint">{t("then.hint")}</p>
      </section>
    </div>
  );
}
