// Lays a record's segments end to end. An ordinary record is a chain of one.

import { type Notice, UserError } from "../../notice.ts";
import type { ByteSource, Stretch } from "../recording.ts";
import { codingOf, samplesIn } from "./coding.ts";
import type { Header, SignalSpec } from "./header.ts";
import type { Members } from "./members.ts";
import { say } from "./text/index.ts";
import { type Track, trackOf } from "./track.ts";

/** An ordinary record: one header and its signal files. A multi-segment record is a chain of these. */
export interface Segment {
  readonly header: Header;
  /** In the header's order. A signal in format 0 has none. */
  readonly tracks: readonly (Track | undefined)[];
  /** The frames for which at least one file has samples. */
  readonly frames: number;
  readonly warnings: readonly Notice[];
}

function openSegment(header: Header, files: ReadonlyMap<string, ByteSource>, stated = header.frames): Segment {
  const tracks: (Track | undefined)[] = header.signals.map(() => undefined);
  const warnings: Notice[] = [];
  const stored = header.signals.map((spec, index) => ({ spec, index })).filter(({ spec }) => spec.format !== 0);
  let frames = 0;

  for (const name of new Set(stored.map(({ spec }) => spec.fileName))) {
    const source = files.get(name);
    if (!source) throw new UserError(say("missing", { name: header.fileName, files: name }));
    const group = stored.filter(({ spec }) => spec.fileName === name);
    const { format, byteOffset } = group[0].spec;
    const other = group.find(({ spec }) => spec.format !== format)?.spec.format;
    if (other !== undefined) throw new UserError(say("format.mixed", { name, format, other }));

    const coding = codingOf(format, name);
    const frameSamples = group.reduce((sum, { spec }) => sum + spec.samplesPerFrame, 0);
    const found = Math.floor(samplesIn(source.size - byteOffset, coding) / frameSamples);
    if (stated && found < stated) warnings.push(say("short", { name, found, stated }));
    frames = Math.max(frames, Math.min(found, stated ?? found));
    let slot = 0;
    for (const { spec, index } of group) {
      tracks[index] = trackOf(spec, { source, coding, byteOffset, frameSamples, frames: found }, slot);
      slot += spec.samplesPerFrame;
    }
  }

  const labels = stored.filter(({ spec }) => spec.gain === undefined).map(({ spec }) => spec.label);
  if (labels.length > 0) warnings.push(say("uncalibrated", { name: header.fileName, labels: labels.join(", ") }));
  return { header, tracks, frames, warnings };
}

// A null segment can claim any length without a byte to show for it.
const MAX_DAYS = 1000;
const MAX_SAMPLES = 2 ** 36;

/** The frames `from` up to `to` of the record come from the start of `segment`. */
export interface Piece {
  readonly from: number;
  readonly to: number;
  readonly segment: Segment;
}

export interface Timeline {
  readonly frames: number;
  /** The record's channels. */
  readonly layout: readonly SignalSpec[];
  /** A segment's signals are then matched to the channels by description, not by position. */
  readonly isVariable: boolean;
  readonly segments: readonly Segment[];
  /** In time order. */
  readonly pieces: readonly Piece[];
}

const hasFiles = ({ header }: Segment) => header.signals.some((spec) => spec.format !== 0);

function single(header: Header, { files }: Members): Timeline {
  const segment = openSegment(header, files);
  const frames = hasFiles(segment) ? segment.frames : (header.frames ?? 0);
  const pieces = segment.frames > 0 ? [{ from: 0, to: frames, segment }] : [];
  return { frames, layout: header.signals, isVariable: false, segments: [segment], pieces };
}

function chained({ segments: specs, frameHz }: Header, members: Members): Timeline {
  const opened = new Map<string, Segment>();
  const pieces: Piece[] = [];
  let [from, end] = [0, 0];
  for (const { record, frames } of specs) {
    const header = members.segments.get(record);
    end = from + frames;
    if (header) {
      const name = header.fileName;
      if (header.segments.length > 0) throw new UserError(say("segment.nested", { name }));
      // Headers round the same frequency to different numbers of digits.
      if (Math.abs(header.frameHz / frameHz - 1) > 1e-5) {
        throw new UserError(say("segment.rate", { name, rate: header.frameHz, expected: frameHz }));
      }
      const segment = opened.get(record) ?? openSegment(header, members.files, Math.max(frames, header.frames ?? 0));
      opened.set(record, segment);
      const to = from + Math.min(frames, segment.frames);
      if (to > from) pieces.push({ from, to, segment });
      if (hasFiles(segment)) end = to;
    }
    from += frames;
  }
  const segments = [...opened.values()];
  const isVariable = specs[0].frames === 0 && opened.has(specs[0].record);
  const model = isVariable ? segments[0] : (pieces.at(0)?.segment ?? segments.at(0));
  return { frames: end, layout: model?.header.signals ?? [], isVariable, segments, pieces };
}

export function timelineOf(header: Header, members: Members): Timeline {
  const timeline = header.segments.length > 0 ? chained(header, members) : single(header, members);
  const { frames, layout, pieces, segments } = timeline;
  const { fileName: name, frameHz: rate } = header;
  if (pieces.length === 0 && segments.some(hasFiles)) throw new UserError(say("empty", { name }));
  if (frames / rate > MAX_DAYS * 86_400 || layout.some((spec) => frames * spec.samplesPerFrame > MAX_SAMPLES)) {
    throw new UserError(say("long", { name, frames, rate, days: MAX_DAYS, limit: MAX_SAMPLES }));
  }
  return timeline;
}

export function gapsOf({ pieces, frames, layout }: Timeline, frameHz: number): Stretch[] {
  if (layout.length === 0) return [];
  const starts = [...pieces.map((piece) => piece.from), frames];
  return starts
    .map((start, i) => ({ fromS: (i === 0 ? 0 : pieces[i - 1].to) / frameHz, toS: start / frameHz }))
    .filter(({ fromS, toS }) => toS > fromS);
}
