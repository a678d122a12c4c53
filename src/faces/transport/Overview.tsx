import { useEffect, useLayoutEffect, useMemo, useState } from "react";
import { useStore } from "zustand";
import { rounded } from "../../engine/dsp/statistics.ts";
import { expertOf } from "../../engine/run/runner.ts";
import { drawEnvelope } from "../../scopes/envelope-painter.ts";
import { useCanvas } from "../../scopes/use-canvas.ts";
import type { Plugged } from "../../state/rig/plugging.ts";
import { formatClock, useText } from "../../text/catalogue.ts";
import { useEnvelope, useRig } from "../hooks.ts";
import { words } from "../text/index.ts";
import { TimeSlider } from "./TimeSlider.tsx";

const COLUMNS = 800;
const MOST_NAMED = 6;
/** The shortest stretch that the handles leave, as a share of the recording. */
const LEAST_SHARE = 0.005;

/** The whole recording in a strip, with its gaps, events and unusable stretches. Its body seeks; its two handles choose a stretch. */
export function Overview({ plugged }: { plugged: Plugged }) {
  const t = useText(words);
  const rig = useRig();
  const { recording, selection, signal } = plugged;
  const lengthS = signal.length / signal.rateHz;
  const { envelope } = useEnvelope(recording, selection, { fromS: 0, toS: lengthS }, COLUMNS);
  const { events: own, expert } = useStore(recording.marks);
  const events = useMemo(() => expertOf(own ?? [], expert).events, [own, expert]);
  const unusable = useStore(rig.analysis.store, (state) => state.run?.result.unusable);
  const [canvas, surface] = useCanvas();
  const [stretch, setStretch] = useState(plugged.stretch);
  useEffect(() => setStretch(plugged.stretch), [plugged]);
  useLayoutEffect(() => {
    const stretches = unusable?.map(({ from_s, to_s }) => ({ fromS: from_s, toS: to_s }));
    if (surface) drawEnvelope(surface, envelope, { gaps: recording.summary.gaps, unusable: stretches, events });
  }, [surface, envelope, recording, unusable, events]);
  const named = (unusable ?? [])
    .slice(0, MOST_NAMED + 1)
    .map(({ from_s, to_s, fault }, at) =>
      at < MOST_NAMED ? `${formatClock(from_s)}–${formatClock(Math.ceil(to_s))} ${t(`fault.${fault}`)}` : "…",
    );
  const legend = named.length ? t("transport.unusable", { list: named.join(", ") }) : undefined;

  function commit() {
    if (stretch === plugged.stretch) return;
    const toS = stretch.toS < lengthS ? stretch.toS : undefined;
    // If the instrument does not take it, the handles go back.
    void rig
      .reselect({ fromS: stretch.fromS, toS })
      .then(() => rig.plugging.isBusy || setStretch(rig.plugged?.stretch ?? stretch));
  }
  const neat = (timeS: number) => Math.min(lengthS, rounded(timeS, lengthS > 600 ? 0 : 2));
  const leastS = LEAST_SHARE * lengthS;
  const percent = (timeS: number) => `${(100 * timeS) / lengthS}%`;

  return (
    <div className="overview" title={legend}>
      <canvas ref={canvas} role={legend && "img"} aria-label={legend} />
      <div className="overview-outside" style={{ left: 0, width: percent(stretch.fromS) }} />
      <div className="overview-outside" style={{ right: 0, width: percent(lengthS - stretch.toS) }} />
      <TimeSlider
        kind="cursor"
        label={t("transport.position")}
        lengthS={lengthS}
        value={rig.transport.position}
        onChange={(timeS) => rig.transport.seek(timeS)}
      />
      <TimeSlider
        kind="from"
        label={t("transport.from")}
        lengthS={lengthS}
        value={stretch.fromS}
        onChange={(timeS) =>
          setStretch({ ...stretch, fromS: neat(Math.max(0, Math.min(timeS, stretch.toS - leastS))) })
        }
        onRelease={commit}
      />
      <TimeSlider
        kind="to"
        label={t("transport.to")}
        lengthS={lengthS}
        value={stretch.toS}
        onChange={(timeS) => setStretch({ ...stretch, toS: neat(Math.max(timeS, stretch.fromS + leastS)) })}
        onRelease={commit}
      />
    </div>
  );
}
