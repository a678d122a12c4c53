import { useMemo } from "react";
import { LIBRARY } from "../../../engine/instruments/m220/programs/library.ts";
import { type M220Result, rowsOf } from "../../../engine/instruments/m220/result.ts";
import { SETTINGS } from "../../../engine/instruments/m220/settings.ts";
import { columnOf } from "../../../engine/instruments/m220/statistics.ts";
import { settingsOfPass } from "../../../engine/settings.ts";
import { usePlugged } from "../../../faces/hooks.ts";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { select } from "../../../state/feed.ts";
import { paced } from "../../../state/pace.ts";
import { useAsFeed } from "../../../state/use-feed.ts";
import { translate, useText } from "../../../text/catalogue.ts";
import { COLOUR } from "../colours.ts";
import { chosenQuantity, clock, titleOf, written } from "../quantities.ts";
import { type M220Rig, useDetail, useResult, useRig, useSetting, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";
import { Closeup } from "./Closeup.tsx";
import { AgainstExact, AgainstExpert, Departures, Summary } from "./Comparisons.tsx";

const ACTING = settingsOfPass(SETTINGS);

/** In play the close-up turns page by page; otherwise it is centred on the cursor. */
const centres = (rig: M220Rig) =>
  paced(
    select(rig.transport.position, (timeS) => {
      const { lineS } = LIBRARY[rig.settings.program];
      return rig.playing ? lineS * (Math.floor(timeS / lineS) + 0.5) : timeS;
    }),
    300,
  );

function goTo({ transport }: M220Rig, timeS: number): void {
  transport.pause();
  transport.seek(timeS);
}

function Trend({ result }: { result: M220Result }) {
  const rig = useRig();
  const t = useText(words);
  const quantity = chosenQuantity(result.program, useSetting("quantity"));
  const frame = useMemo(
    () => ({ x: columnOf(rowsOf(result), LIBRARY[result.program].time), y: [columnOf(rowsOf(result), quantity)] }),
    [result, quantity],
  );
  const { start_s, samples, rate_hz } = result.input;
  const { mean, sd } = result.statistics[quantity];
  return (
    <StripChart
      feed={useAsFeed(frame)}
      series={[{ label: titleOf(quantity, rig.unit), colour: COLOUR.smoothed, width: 1 }]}
      xRange={[start_s, start_s + Math.max(1, samples) / rate_hz]}
      time
      formatX={clock}
      marker={rig.transport.position}
      onPick={(timeS) => goTo(rig, timeS)}
      title={t("plot.trendOf", { quantity: titleOf(quantity, rig.unit) })}
      label={t("plot.trendOf", { quantity: titleOf(quantity, rig.unit) })}
      reading={t("then.trendReading", { mean: written(mean), sd: written(sd) })}
    />
  );
}

function Comparison({ result }: { result: M220Result }) {
  const rig = useRig();
  const t = useText(words);
  const centreS = useWatched(centres) ?? 0;
  const detail = useDetail({ centreS }, ACTING);
  const synthetic = usePlugged()?.recording.shelf?.synthetic;
  const { expert, departures, program } = result;
  const { lineS } = LIBRARY[program];
  const disputed = expert ? [...expert.missed_s, ...expert.extra_s].sort((a, b) => a - b) : [];
  return (
    <div className="m220-then">
      <div>
        <div className="m220-closeup">
          <Closeup result={result} detail={detail} />
        </div>
        <div className="m220-steps">
          <button
            type="button"
            className="button"
            data-control="earlier"
            aria-label={t("then.earlier")}
            onClick={() => goTo(rig, centreS - lineS)}
          >
            ‹
          </button>
          <button
            type="button"
            className="button"
            data-control="later"
            aria-label={t("then.later")}
            onClick={() => goTo(rig, centreS + lineS)}
          >
            ›
          </button>
          {expert && (
            <button
              type="button"
              className="button"
              data-control="disputed"
              disabled={disputed.length === 0}
              onClick={() => goTo(rig, disputed.find((timeS) => timeS > centreS + 0.01) ?? disputed[0])}
            >
              {t("then.disputed")}
            </button>
          )}
          <p className="hint">{t(expert ? (synthetic ? "then.keyTruth" : "then.keyExpert") : "then.key")}</p>
        </div>
        <div className="m220-trend">
          <Trend result={result} />
        </div>
        <Summary result={result} />
      </div>
      <div>
        {expert && <AgainstExpert expert={expert} title={t(synthetic ? "then.truth" : "then.expert")} />}
        {departures && <Departures departures={departures} />}
        {detail && <AgainstExact result={result} detail={detail} />}
      </div>
    </div>
  );
}

/** The whole recording, in either tempo, beside the expert's marks and the floating-point answer. */
export function ThenAndNow() {
  const t = useText(words);
  const result = useResult();
  if (!result) return <p className="hint">{t("then.waiting")}</p>;
  return (
    <div className="m220-page">
      {result.warnings.map((warning) => (
        <p key={warning.key} className="caution">
          {translate(warning)}
        </p>
      ))}
      <Comparison result={result} />
    </div>
  );
}
