import { useCallback, useRef } from "react";
import { useStore } from "zustand";
import { usePaint } from "../../controls/use-paint.ts";
import { select } from "../../state/feed.ts";
import type { Rig } from "../../state/rig/rig.ts";
import { formatClock, useText } from "../../text/catalogue.ts";
import { usePlugged, useRig } from "../hooks.ts";
import { words } from "../text/index.ts";
import { Overview } from "./Overview.tsx";
import "./transport.css";

const clock = ({ transport }: Rig) => select(transport.position, (timeS) => formatClock(timeS));

function Clock({ endS }: { endS: number }) {
  const now = useRef<HTMLSpanElement>(null);
  const paint = useCallback((text: string) => now.current?.replaceChildren(text), []);
  usePaint(useRig().part(clock), formatClock(0), paint);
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
  const rig = useRig();
  const setting = rig.instrument.settings.speed;
  const speed = useStore(rig.plugging.store, (state) => state.settings.speed);
  return (
    <select
      className="field"
      aria-label={t("transport.speed")}
      value={speed}
      onChange={(event) => rig.change({ speed: event.target.value })}
    >
      {"options" in setting &&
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
  const share = useStore(useRig().analysis.store, (state) => state.share);
  return (
    share !== undefined && (
      <progress className="transport-progress" aria-label={t("transport.analysing")} value={share} />
    )
  );
}

export function Transport() {
  const t = useText(words);
  const { transport } = useRig();
  const { tempo, playing } = useStore(transport.store);
  const plugged = usePlugged();
  if (!plugged) return null;
  return (
    <section className="transport" aria-label={t("transport.label")}>
      <button
        type="button"
        className="button transport-play"
        data-control="transport-play"
        title={t("transport.playHint")}
        onClick={() => (playing ? transport.pause() : transport.play())}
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
        onClick={() => transport.setTempo(tempo === "whole" ? "play" : "whole")}
      >
        {t("transport.whole")}
      </button>
    </section>
  );
}
