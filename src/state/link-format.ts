// The address of a set-up: `#/hypnogrammer?signal=night&coefficient=0.6&v=1`. docs/links.md describes it.

import { codesOf, type Selection, type Track } from "../engine/run/selection.ts";

export const LINK_VERSION = 1;

/** The parameters that are not settings. No instrument may declare a setting with one of these names. */
export const RESERVED = [
  "v",
  "signal",
  "experiment",
  "plug",
  "face",
  "vary",
  "figure",
  "knobs",
  "beside",
  "pin",
] as const;
const PINNED = "pin.";

type Pairs = readonly (readonly [name: string, value: string])[];

/** What a link says of the explore face, as it is written. */
export interface Exploring {
  readonly face?: string;
  readonly vary?: readonly string[];
  readonly figure?: string;
  readonly knobs?: readonly string[];
  readonly beside?: string;
  /** The pinned settings that differ from the link's own. */
  readonly pin?: Pairs;
}

export interface Route {
  /** Empty for the front page. */
  readonly instrument: string;
  /** Absent in a link that was written by hand. */
  readonly version?: number;
  readonly signal?: string;
  readonly experiment?: string;
  /** Another channel, sync or stretch than the shelf recording opens with. */
  readonly selection?: Selection;
  readonly settings: Pairs;
  readonly exploring?: Exploring;
}

const trackText = (track?: Track) =>
  !track
    ? ""
    : "channel" in track
      ? [track.channel + 1, ...codesOf(track)].join("_")
      : `e${encodeURIComponent(track.event)}`;

function selectionText({ channel, minus, sync, second, fromS, toS }: Selection): string {
  const parts = [
    channel + 1,
    minus === undefined ? "" : minus + 1,
    trackText(sync),
    trackText(second),
    fromS ?? "",
    toS ?? "",
  ];
  return parts.join(",").replace(/,+$/, "");
}

function parseSelection(text: string): Selection | undefined {
  const match =
    /^(\d+)(?:,(\d*)(?:,(\d*|\d+(?:_-?[\d.]+(?:e[+-]\d+)?)+|e[^,]*)(?:,(\d*|e[^,]*)(?:,([\d.]*)(?:,([\d.]*))?)?)?)?)?$/.exec(
      text,
    );
  if (!match) return undefined;
  const [, channel, minus, sync, second, from, to] = match;
  const number = (part: string | undefined, less = 0) => (part ? Number(part) - less : undefined);
  const track = (part = ""): Track | undefined => {
    if (part.startsWith("e")) return { event: new URLSearchParams(`e=${part.slice(1)}`).get("e") ?? "" };
    const [number, ...codes] = part.split("_").map(Number);
    return part ? { channel: number - 1, ...(codes.length > 0 && { codes }) } : undefined;
  };
  return {
    channel: Number(channel) - 1,
    minus: number(minus, 1),
    sync: track(sync),
    second: track(second),
    fromS: number(from),
    toS: number(to),
  };
}

function parseExploring(parameters: URLSearchParams): Exploring | undefined {
  const [face, vary, figure, knobs, beside] = ["face", "vary", "figure", "knobs", "beside"].map((name) =>
    parameters.get(name)?.toLowerCase(),
  );
  const pinned = [...parameters].flatMap(([name, value]) =>
    name.startsWith(PINNED) ? [[name.slice(PINNED.length), value] as const] : [],
  );
  const pin = pinned.length > 0 || parameters.has("pin") ? pinned : undefined;
  const listed = (text?: string) => text?.split(",").filter(Boolean);
  const exploring = { face, vary: listed(vary), figure, knobs: listed(knobs), beside, pin };
  return Object.values(exploring).some((part) => part !== undefined) ? exploring : undefined;
}

function exploringPairs({ pin, ...choices }: Exploring = {}): string[][] {
  const pinned = pin?.length === 0 ? [["pin", "same"]] : pin?.map(([name, value]) => [PINNED + name, value]);
  const chosen = Object.entries(choices).flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]));
  return [...chosen, ...(pinned ?? [])];
}

/** Reads what it can. Mail and chat programs escape a link's separators, break it across lines and add a full stop. */
export function parseRoute(hash: string): Route {
  const mended = hash
    .replaceAll("&amp;", "&")
    .replace(/\s|%0[ad]/gi, "")
    .replace(/([.,;!)>"']|%20|%3e|%22)+$/i, "");
  const [, path = "", query = ""] = /^#?\/*([^?&]*)[?&]?(.*)$/.exec(mended) ?? [];
  const parameters = new URLSearchParams(query);
  return {
    instrument: path.replace(/\/+$/, "").toLowerCase(),
    version: Number(parameters.get("v")) || undefined,
    signal: parameters.get("signal") ?? undefined,
    experiment: parameters.get("experiment") ?? undefined,
    selection: parseSelection(parameters.get("plug") ?? ""),
    settings: [...parameters].filter(
      ([name]) => !RESERVED.some((reserved) => reserved === name) && !name.startsWith(PINNED),
    ),
    exploring: parseExploring(parameters),
  };
}

/** The version comes last, so that a link never ends in a character that a mail program would leave out of it. */
export function hashOf({ instrument, signal, experiment, selection, settings, exploring }: Route): string {
  const named = Object.entries({ signal, experiment, plug: selection && selectionText(selection) });
  const parameters = new URLSearchParams([
    ...named.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
    ...settings.map((pair) => [...pair]),
    ...exploringPairs(exploring),
    ["v", String(LINK_VERSION)],
  ]);
  const query = `${parameters}`.replace(/(?<=^|&)(vary|knobs)=[^&]*/g, (list) => list.replaceAll("%2C", ","));
  return instrument ? `#/${instrument}?${query}` : "#/";
}
