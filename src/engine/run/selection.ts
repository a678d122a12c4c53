// Which part of a recording is plugged in, and how the user names it.

import { decimalOf } from "../decimal.ts";
import type { SignalInfo, Stretch } from "../formats/recording.ts";
import { isBookkeeping } from "../labels.ts";
import { UserError } from "../notice.ts";
import { say } from "../text/index.ts";

/** What an input beside the signal takes: a channel, or a pulse for each annotation with some text. */
export type Track =
  | {
      readonly channel: number;
      /** On the sync input, the only codes that trigger. */
      readonly codes?: readonly number[];
    }
  | { readonly event: string };

/** None, where all of them trigger. */
export const codesOf = (track: Track | undefined): readonly number[] =>
  (track && "codes" in track && track.codes) || [];

/** Which part of a recording is plugged in. Channels are counted from 0. */
export interface Selection {
  readonly channel: number;
  /** A channel to subtract from it. */
  readonly minus?: number;
  readonly sync?: Track;
  readonly second?: Track;
  readonly fromS?: number;
  readonly toS?: number;
}

/** A track as labels and exports name it: an annotation's text, or a channel with its chosen codes. */
export function trackName(track: Track | undefined, channels: readonly SignalInfo[]): string | undefined {
  return track && ("event" in track ? track.event : withCodes(channels[track.channel].label, codesOf(track)));
}

export const withCodes = (label: string, codes: readonly number[]): string =>
  codes.length > 0 ? `${label}=${codes.join()}` : label;

const trackKey = (track?: Track) => track && ("channel" in track ? track.channel : track.event);
const partsOf = (of: Selection) => [
  of.channel,
  of.minus,
  trackKey(of.sync),
  codesOf(of.sync).join(),
  trackKey(of.second),
  of.fromS ?? 0,
  of.toS,
];

export function sameSelection(a: Selection, b: Selection): boolean {
  const others = partsOf(b);
  return partsOf(a).every((part, i) => part === others[i]);
}

export const sameStretch = (a: Stretch, b: Stretch | undefined): boolean => a.fromS === b?.fromS && a.toS === b.toS;

interface Listed {
  readonly name: string;
  readonly channels: readonly SignalInfo[];
}

const MOST_LABELS_LISTED = 40;

function requireSignals(recording: Listed): void {
  if (recording.channels.length === 0) throw new UserError(say("channel.none", { name: recording.name }));
}

/** The channel with this label, in any letter case, or the Nth for `@N`. */
export function findChannel(recording: Listed, text: string): number {
  requireSignals(recording);
  const labels = recording.channels.map((channel) => channel.label);
  const numbered = /^@(\d+)$/.exec(text.trim());
  if (numbered && labels[Number(numbered[1]) - 1] !== undefined) return Number(numbered[1]) - 1;
  for (const fold of [(label: string) => label, (label: string) => label.trim().toLowerCase()]) {
    const found = labels.flatMap((label, index) => (fold(label) === fold(text) ? [index] : []));
    if (found.length === 1) return found[0];
    if (found.length > 1) {
      throw new UserError(say("channel.twice", { text, numbers: found.map((index) => `@${index + 1}`).join(", ") }));
    }
  }
  const listed = labels.slice(0, MOST_LABELS_LISTED).map((label, index) => `@${index + 1} ${label}`);
  if (labels.length > listed.length) listed.push(`… @${labels.length}`);
  throw new UserError(say("channel.unknown", { text, labels: listed.join(", ") }));
}

/** The first of the channels that suit an instrument best; without an instrument, the first that is a measurement. */
export function bestChannel(recording: Listed, suitability?: (channel: SignalInfo) => number): number {
  requireSignals(recording);
  const scores = recording.channels.map((each) =>
    each.marker || isBookkeeping(each.label) ? -1 : (suitability?.(each) ?? 0),
  );
  return scores.indexOf(Math.max(...scores));
}

/** `event:TEXT`, or a channel as `findChannel` takes it. */
function findTrack(recording: Listed, text: string): Track {
  return /^event:/i.test(text) ? { event: text.slice("event:".length) } : { channel: findChannel(recording, text) };
}

/** A track, or `CHANNEL=CODE,CODE`. A label that itself holds "=" comes first. */
export function findSync(recording: Listed, text: string): Track {
  const at = text.lastIndexOf("=");
  const isLabel = recording.channels.some(({ label }) => label.trim().toLowerCase() === text.trim().toLowerCase());
  if (at < 0 || isLabel || /^event:/i.test(text)) return findTrack(recording, text);
  const channel = findChannel(recording, text.slice(0, at));
  const codes = text
    .slice(at + 1)
    .split(",")
    .map((code) => decimalOf(code.trim()));
  if (codes.some(Number.isNaN)) throw new UserError(say("sync.codeForm", { text }));
  return { channel, codes: [...new Set(codes)].sort((a, b) => a - b) };
}

/** A selection in the user's words: labels, `@N`, `event:TEXT` or `CHANNEL=CODE`, and seconds. */
export interface Naming {
  readonly channel?: string;
  readonly minus?: string;
  readonly sync?: string;
  readonly second?: string;
  readonly from?: number;
  readonly to?: number;
}

export function selectionOf(
  recording: Listed,
  options: Naming,
  suitability?: (channel: SignalInfo) => number,
): Selection {
  const { channel, minus, sync, second } = options;
  return {
    channel: channel === undefined ? bestChannel(recording, suitability) : findChannel(recording, channel),
    minus: minus === undefined ? undefined : findChannel(recording, minus),
    sync: sync === undefined ? undefined : findSync(recording, sync),
    second: second === undefined ? undefined : findTrack(recording, second),
    fromS: options.from,
    toS: options.to,
  };
}
