import { quantile, runsOf } from "../engine/dsp/statistics.ts";
import type { RecordingEvent, Stretch } from "../engine/formats/recording.ts";
import type { Envelope } from "../engine/run/envelope.ts";
import type { Surface } from "./use-canvas.ts";

const COLOURS = { signal: "#5fb786", event: "#ffcb74", gap: "#ff9d8c", unusable: "#8c2f22" };
const HATCH_PX = 5;

/** The values between which most of an envelope lies, so that one artefact does not flatten the rest. */
export function usualRange({ low, high }: Envelope): [low: number, high: number] {
  return [quantile(low.filter(Number.isFinite), 0.01), quantile(high.filter(Number.isFinite), 0.99)];
}

interface Marks {
  readonly gaps?: readonly Stretch[];
  readonly unusable?: readonly Stretch[];
  readonly events?: readonly RecordingEvent[];
}

/**
 * Draws a min-max envelope across a canvas. Gaps are hatched, unusable stretches are shaded and underlined, and each
 * event is a tick along the top.
 */
export function drawEnvelope(
  { context, width, height }: Surface,
  envelope: Envelope | undefined,
  { gaps = [], unusable = [], events = [] }: Marks = {},
): void {
  context.clearRect(0, 0, width, height);
  if (!envelope) return;
  const { low, high, fromS, toS } = envelope;
  const [bottom, top] = usualRange(envelope);
  const xOf = (timeS: number) => ((timeS - fromS) / (toS - fromS)) * width;
  const yOf = (value: number) => height * (top > bottom ? 0.92 - (0.8 * (value - bottom)) / (top - bottom) : 0.5);

  const covered = (stretches: readonly Stretch[]) =>
    columnsOf(
      stretches.map((each) => [xOf(each.fromS), xOf(each.toS)]),
      width,
    );

  context.fillStyle = COLOURS.unusable;
  for (const [x, span] of covered(unusable)) context.fillRect(x, 0, span, height);
  context.strokeStyle = COLOURS.signal;
  context.lineWidth = 1;
  context.lineJoin = "round";
  context.beginPath();
  for (let i = 0; i < low.length; i++) {
    const x = ((i + 0.5) * width) / low.length;
    if (Number.isNaN(low[i])) continue;
    if (i === 0 || Number.isNaN(low[i - 1])) context.moveTo(x, yOf(high[i]));
    else context.lineTo(x, yOf(high[i]));
    context.lineTo(x, yOf(low[i]));
  }
  context.stroke();

  context.fillStyle = COLOURS.gap;
  for (const [x, span] of covered(gaps)) {
    for (let y = 0; y < height; y += HATCH_PX) context.fillRect(x, y, span, 1);
  }
  for (const [x, span] of covered(unusable)) context.fillRect(x, height - 3, span, 3);
  context.fillStyle = COLOURS.event;
  for (const [x, span] of columnsOf(
    events.map(({ onsetS }) => [xOf(onsetS), xOf(onsetS)]),
    width,
  )) {
    context.fillRect(x, 0, span, 4);
  }
}

/** Spans as runs of whole pixels, so that a million of them cost no more to draw than the canvas is wide. */
function columnsOf(spans: readonly (readonly number[])[], width: number): [x: number, span: number][] {
  const covered = new Uint8Array(Math.ceil(width));
  for (const [from, to] of spans) if (to >= 0) covered.fill(1, Math.max(0, Math.floor(from)), Math.floor(to) + 1);
  return runsOf(covered.length, (x) => covered[x] === 1).map(([from, to]) => [from, to - from]);
}
