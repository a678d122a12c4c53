import type { EldaResult } from "../../../engine/instruments/elda/result.ts";
import { FigureTable } from "../../../faces/FigureTable.tsx";
import { textOf, translate, useText } from "../../../text/catalogue.ts";
import { CursorKnob } from "../rack/knobs.tsx";
import { useRun, useSetting } from "../rig.ts";
import { words } from "../text/index.ts";
import { amount, cursorsOn, pointOf } from "../wording.ts";
import { NoiseChart, ResultChart, SamplingChart } from "./Charts.tsx";

function comparisonOf({ average, moments, kind }: EldaResult, unit: string): [string, string][] {
  const t = textOf(words);
  const size = (value: number) => amount(value, kind === "interval" || kind === "latency" ? "time" : "signal", unit);
  if (average) {
    const noise = average.noise.at(-1);
    return [
      [t("then.difference"), size(average.difference_rms)],
      [t("then.step"), size(average.step)],
      [t("then.noise"), noise ? size(noise.rms) : t("probe.nothing")],
    ];
  }
  if (!moments) return [];
  return (["mean", "deviation"] as const).map((name) => [
    t(`figure.${name}`),
    t("then.pair", { held: size(moments.held[name]), exact: size(moments.exact[name]) }),
  ]);
}

/** ELDA's answer for the whole stretch, beside the same in floating point. */
export function ThenAndNow() {
  const t = useText(words);
  const run = useRun();
  const marks = { cursor: useSetting("cursor"), "cursor-2": useSetting("cursor-2") };
  if (!run) return <p className="card">{t("then.waiting")}</p>;

  const { result, signal, key } = run;
  const { unit } = signal;
  const curve = result.curve?.y.length ? result.curve : undefined;
  const cursors = curve && cursorsOn(curve, marks);
  const rows = comparisonOf(result, unit);
  if (curve && cursors) {
    const [a, b] = cursors;
    const between = {
      y: amount(curve.y[a] - curve.y[b], curve.up, unit),
      x: amount(Math.abs(curve.x[a] - curve.x[b]), curve.across, unit),
    };
    rows.push(
      [t("then.first"), pointOf(curve, a, unit)],
      [t("then.second"), pointOf(curve, b, unit)],
      [t("then.between"), t("then.span", between)],
    );
  }
  return (
    <div className="elda-then">
      {curve && cursors ? (
        <ResultChart {...{ result, unit, curve, cursors }} />
      ) : (
        <p className="card">{t("then.nothing")}</p>
      )}
      {result.average && <NoiseChart {...{ result, unit }} />}
      <SamplingChart ratio={result.clock_hz / key.settings["low-pass"]} error={result.sampling_error} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll it */}
      <section className="card elda-figures" aria-label={t("view.thenAndNow")} tabIndex={0}>
        <div>
          <h2 className="card-heading">
            {result.average ? t("then.sweeps", { count: result.sweeps }) : t("then.heading")}
          </h2>
          <FigureTable rows={rows} />
          {result.warnings.map((warning) => (
            <p key={warning.key} className="caution">
              {translate(warning)}
            </p>
          ))}
        </div>
        {curve && cursors && (
          <div className="elda-cursors" data-legend-lang="it">
            <CursorKnob name="cursor-2" legend="CURSORE 2" at={cursors[1]} points={curve.y.length} />
          </div>
        )}
      </section>
    </div>
  );
}
