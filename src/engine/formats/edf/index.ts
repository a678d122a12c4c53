// EDF (Kemp et al. 1992), EDF+ (Kemp and Olivan 2003) and BioSemi's 24-bit variants of both.
import { type Notice, UserError } from "../../notice.ts";
import type { Format } from "../format.ts";
import { DAY_S, LIMITS, MAX_SPAN_S } from "../limits.ts";
import type { ByteSource, Progress, Recording, RecordingEvent, Signal } from "../recording.ts";
import { readAnnotations, tidy } from "./annotations.ts";
import { BLOCK_BYTES, fileField, numberOf } from "./fields.ts";
import { type Header, readHeader } from "./header.ts";
import { calibrate, signalOf } from "./signal.ts";
import { say } from "./text/index.ts";
import { type Run, readStamps, readTimeline } from "./timeline.ts";

export const edf: Format = {
  recognises(head) {
    const version = fileField(head, "version");
    if (head[0] === 0xff && version.endsWith("BIOSEMI")) return true;
    if (head[0] !== 0x30 || version !== "0") return false;
    // A table whose first cell is a padded 0 begins the same way, but has line ends where a header has none.
    const block = head.subarray(0, BLOCK_BYTES);
    if (head.length >= 8 && !block.includes(0x0a) && !block.includes(0x0d) && block.length < BLOCK_BYTES) return true;
    const signals = numberOf(fileField(head, "number of signals"));
    return (
      numberOf(fileField(head, "number of bytes in header record")) === BLOCK_BYTES * (signals + 1) ||
      [fileField(head, "startdate"), fileField(head, "starttime")].every((text) => /^\d\d\D\d\d\D\d\d$/.test(text))
    );
  },

  async open(source, options) {
    const warnings: Notice[] = [];
    const header = await readHeader(source, warnings);
    return (header.signals.length > 0 ? openSignals : openAnnotations)(source, header, warnings, options);
  },
};

async function openSignals(source: ByteSource, header: Header, warnings: Notice[], progress: Progress) {
  const { name } = source;
  const { recordS } = header;
  if (recordS === 0) throw new UserError(say("records.noDuration", { name }));
  const samples = Math.max(1, ...header.signals.map((signal) => signal.samplesPerRecord));
  if (samples / recordS > LIMITS.rateHz) {
    throw new UserError(say("limit.rate", { name, samples, duration: recordS, limit: LIMITS.rateHz }));
  }

  const { originS, runs } = await readTimeline(source, header, warnings, progress);
  const endOf = (run: Run) => tidy(run.startS + run.records * recordS);
  const durationS = endOf(runs[runs.length - 1]);
  if (durationS > MAX_SPAN_S) {
    throw new UserError(say("limit.span", { name, days: Math.ceil(durationS / DAY_S), limit: LIMITS.spanDays }));
  }
  const count = Math.round((durationS * samples) / recordS);
  if (count > LIMITS.samples) throw new UserError(say("limit.samples", { name, count, limit: LIMITS.samples }));

  let events: readonly RecordingEvent[] | undefined;
  return {
    format: header.format,
    name,
    durationS,
    channels: channelsOf(source, header, runs, warnings),
    gaps: runs
      .slice(1)
      .map((run, before) => ({ fromS: endOf(runs[before]), toS: run.startS }))
      .filter(({ fromS, toS }) => toS > fromS),
    warnings,
    startClockS: header.startClockS === undefined ? undefined : header.startClockS + originS,
    // The result is kept and not the promise, so that one caller's cancelling does not fail the next.
    async events(walk) {
      events ??= (await readAnnotations(source, header, originS, walk)).events;
      return events;
    },
  } satisfies Recording;
}

function channelsOf(source: ByteSource, header: Header, runs: readonly Run[], warnings: Notice[]): Signal[] {
  const labels = header.signals.map(({ label }) => label);
  for (const label of new Set(labels.filter((label, i) => label && labels.indexOf(label) < i))) {
    warnings.push(say("signal.duplicate", { label }));
  }
  return header.signals.map((signal, i) => {
    if (signal.samplesPerRecord === 0) warnings.push(say("signal.empty", { signal: i + 1, label: signal.label }));
    return signalOf(source, header, signal, calibrate(signal, i + 1, header.sampleBytes, warnings), runs);
  });
}

/** A file without signals lasts as long as its annotations, so they are read at once. */
async function openAnnotations(source: ByteSource, header: Header, warnings: Notice[], progress: Progress) {
  const { name } = source;
  // Only the fraction of a second that the header cannot hold moves the start: there is no first sample.
  const [firstS] = await readStamps(source, header, 0);
  const originS = firstS > 0 && firstS < 1 ? firstS : 0;
  const { events, damaged } = await readAnnotations(source, header, originS, progress);
  if (damaged > 0) warnings.push(say("annotations.damaged", { name, count: damaged }));
  return {
    format: header.format,
    name,
    durationS: tidy(events.reduce((endS, event) => Math.max(endS, event.onsetS + event.durationS), 0)),
    channels: [],
    gaps: [],
    warnings,
    startClockS: header.startClockS === undefined ? undefined : header.startClockS + originS,
    events: async () => events,
  } satisfies Recording;
}
