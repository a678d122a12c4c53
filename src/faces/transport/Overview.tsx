import { useEffect, useLayoutEffect, useState } from "react";
import { rounded } from "../../engine/dsp/statistics.ts";
import { drawEnvelope } from "../../scopes/envelope-painter.ts";
import { useCanvas } from "../../scopes/use-canvas.ts";
import { useEnvelope } from "../../state/envelope.ts";
import { useExpert } from "../../state/expert.ts";
import { report } from "../../state/messages.ts";
import { reselect } from "../../state/plugging.ts";
import type { Plugged } from "../../state/recording.ts";
import { position, seek } from "../../state/transport.ts";
import { useText } from "../../text/catalogue.ts";
import { words } from "../text/index.ts";
import { TimeSlider } from "./TimeSlider.tsx";

const COLUMNS = 800;
/** The shortest stretch that the handles leave, as a share of the recording. */
const LEAST_SHARE = 0.005;

/** The whole recording in a strip, with its gaps and events. Its body seeks; its two handles choose a stretch. */
export function Overview({ plugged }: { plugged: Plugged }) {
  const t = useText(words);
  const { opened, selection, signal } = plugged;
  const lengthS = signal.length / signal.rateHz;
  const { envelope } = useEnvelope(opened.id, selection, { fromS: 0, toS: lengthS }, COLUMNS);
  const { events } = useExpert();
  const [canvas, surface] = useCanvas();
  const [stretch, setStretch] = useState(plugged.stretch);
  useEffect(() => setStretch(plugged.stretch), [plugged]);
  useLayoutEffect(() => {
    if (surface) drawEnvelope(surface, envelope, { gaps: opened.summary.gaps, events });
  }, [surface, envelope, opened, events]);

  function commit() {
    if (stretch === plugged.stretch) return;
    reselect({ fromS: stretch.fromS, toS: stretch.toS }).catch((error) => {
      setStretch(plugged.stretch);
      report(error);
    });
  }
  const neat = (timeS: number) => Math.min(lengthS, rounded(timeS, lengthS > 600 ? 0 : 2));
  const leastS = LEAST_SHARE * lengthS;
  const percent = (timeS: number) => `${(100 * timeS) / lengthS}%`;

  return (
    <div className="overview">
      <canvas ref={canvas} />
      <div className="overview-outside" style={{ left: 0, width: percent(stretch.fromS) }} />
      <div className="overview-outside" style={{ right: 0, width: percent(lengthS - stretch.toS) }} />
      <TimeSlider kind="cursor" label={t("transport.position")} lengthS={lengthS} value={position} onChange={seek} />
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
