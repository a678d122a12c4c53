import { useLayoutEffect } from "react";
import { significant } from "../../engine/dsp/statistics.ts";
import type { Stretch } from "../../engine/formats/recording.ts";
import type { Selection } from "../../engine/run/selection.ts";
import { useEnvelope } from "../../faces/hooks.ts";
import { drawEnvelope, usualRange } from "../../scopes/envelope-painter.ts";
import { useCanvas } from "../../scopes/use-canvas.ts";
import type { OpenRecording } from "../../state/recordings.ts";
import { formatClock, formatNumber, formatUnit, translate, useText } from "../../text/catalogue.ts";
import { words } from "../text/index.ts";

interface PreviewProps {
  readonly recording: OpenRecording;
  readonly selection: Selection;
}

const COLUMNS = 600;
/** The close-up holds this many samples, whatever the rate: about ten seconds of an EEG. */
const CLOSE_UP_SAMPLES = 1500;

function Strip({ recording, selection, stretch, title }: PreviewProps & { stretch: Stretch; title: string }) {
  const t = useText(words);
  const { envelope, problem } = useEnvelope(recording, selection, stretch, COLUMNS);
  const [canvas, surface] = useCanvas();
  useLayoutEffect(() => surface && drawEnvelope(surface, envelope, recording.summary), [surface, envelope, recording]);
  const unit = formatUnit(recording.summary.channels[selection.channel].unit);
  const range = envelope && usualRange(envelope);
  const [low, high] = (range ?? []).map((value) => formatNumber(significant(value, 3)));
  const reading = Number.isNaN(range?.[0])
    ? t("recording.previewEmpty")
    : t("recording.previewReading", { low, high, unit });
  return (
    <figure className="preview">
      <figcaption className="hint">
        <span>{title}</span> <span>{problem ? translate(problem) : range && reading}</span>
      </figcaption>
      <canvas ref={canvas} />
    </figure>
  );
}

/** The chosen channel, whole and in close-up. */
export function Preview(props: PreviewProps) {
  const t = useText(words);
  const { rateHz, length } = props.recording.summary.channels[props.selection.channel];
  const lengthS = length / rateHz;
  const fromS = Math.max(0, Math.min(lengthS, props.selection.fromS ?? 0));
  const toS = Math.min(lengthS, fromS + CLOSE_UP_SAMPLES / rateHz);
  const closeUp = t("recording.closeUp", {
    from: formatClock(fromS),
    length: formatNumber(significant(toS - fromS, 2)),
  });
  return (
    <>
      <Strip {...props} stretch={{ fromS: 0, toS: lengthS }} title={t("recording.whole")} />
      <Strip {...props} stretch={{ fromS, toS }} title={closeUp} />
    </>
  );
}
