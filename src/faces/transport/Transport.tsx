import { useCallback, useRef } from "react";
import { usePaint } from "../../controls/use-paint.ts";
import { useAnalysis } from "../../state/analysis.ts";
import { select } from "../../state/feed.ts";
import { useRecording } from "../../state/recording.ts";
import { changeSettings, useSettings } from "../../state/settings.ts";
import { pause, play, position, setTempo, useTransport } from "../../state/transport.ts";
import { formatClock, useText } from "../../text/catalogue.ts";
import { words } from "../text/index.ts";
import { Overview } from "./Overview.tsx";
import "./transport.css";

const clock = select(position, (timeS) => formatClock(timeS));

function Clock({ endS }: { endS: number }) {
  const now = useRef<HTMLSpanElement>(null);
  const paint = useCallback((text: string) => now.current?.replaceChildren(text), []);
  usePaint(clock, formatClock(0), paint);
  return (
    <span className="transport-clock">
      <span className="island">
        <span ref={now} />
        <span>{formatClock(endS)}</span>
      </span>
    </span>
  );
}

function Speed() {
  const t = useText(words);
  const setting = useSettings((state) => state.instrument?.settings.speed);
  const speed = useSettings((state) => state.values.speed);
  return (
    <select
      className="field"
      aria-label={t("transport.speed")}
      value={speed}
      onChange={(event) => changeSettings({ speed: event.target.value })}
    >
      {setting &&
        "options" in setting &&
        setting.options.map((option) => (
          <option key={option} value={option}>
            {t("transport.times", { speed: option })}
          </option>
        ))}
    </select>
  );
}

function Analysing() {
  const t = useText(words);
  const share = useAnalysis((state) => state.share);
  return (
    share !== undefined && (
      <progress className="transport-progress" aria-label={t("transport.analysing")} value={share} />
    )
  );
}

export function Transport() {
  const t = useText(words);
  const { tempo, playing } = useTransport();
  const plugged = useRecording((state) => state.plugged);
  if (!plugged) return null;
  return (
    <section className="transport" aria-label={t("transport.label")}>
      <button
        type="button"
        className="button transport-play"
        data-control="transport-play"
        title={t("transport.playHint")}
        onClick={playing ? pause : play}
      >
        <svg viewBox="0 0 10 10" aria-hidden="true">
          <path d={playing ? "M1 0h3v10H1zM6 0h3v10H6z" : "M1 0l9 5-9 5z"} />
        </svg>
        {t(playing ? "transport.pause" : "transport.play")}
      </button>
      <Speed />
      <div className="transport-strip">
        <Overview plugged={plugged} />
        <Analysing />
      </div>
      <Clock endS={plugged.signal.length / plugged.signal.rateHz} />
      <button
        type="button"
        className="button"
        title={t("transport.wholeHint")}
        data-control="transport-whole"
        aria-pressed={tempo === "whole"}
        onClick={() => setTempo(tempo === "whole" ? "play" : "whole")}
      >
        {t("transport.whole")}
      </button>
    </section>
  );
}
