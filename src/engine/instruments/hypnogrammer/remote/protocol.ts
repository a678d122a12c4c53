// Ours: the paper does not give the protocol. These are the lines that the instrument sends; see docs/remote.md.

import { rounded } from "../../../dsp/statistics.ts";
import type { Reference } from "../calibration.ts";
import type { Verdict } from "../delta-rules.ts";
import type { StoredEpoch } from "../ram.ts";

export const LONGEST_COMMAND = 80;
export const LONGEST_REPLY = 600;

/** The threshold is NaN while the reference is unknown, and for an epoch from the RAM, which does not hold it. */
export type SentEpoch = StoredEpoch & { readonly thresholdHz: number };
export type SentReference = Pick<Reference, "state" | "hz" | "doubt">;
export const REFERENCE_STATES = ["waiting", "measuring", "measured", "typed"] as const;
export const DOUBTS = ["asleep", "fast"] as const;

export type Report =
  | { readonly kind: "OK"; readonly verb: string }
  | { readonly kind: "ERR"; readonly reason: string }
  | { readonly kind: "STATUS"; readonly remote: boolean; readonly running: boolean }
  | { readonly kind: "VAL"; readonly name: string; readonly value: string }
  | { readonly kind: "REF"; readonly reference: SentReference }
  | { readonly kind: "EP" | "MEM"; readonly epoch: SentEpoch }
  | { readonly kind: "DUMP"; readonly count: number }
  | { readonly kind: "END" | "BREAK" };

const fixed = (value: number, decimals: number) => (Number.isNaN(value) ? "?" : value.toFixed(decimals));

export const rulesOf = ({ rule1, rule2 }: Verdict): string => `${rule1 ? 1 : ""}${rule2 ? 2 : ""}` || "-";

const parameters = (epoch: StoredEpoch) => [
  rounded(epoch.startS, 3),
  epoch.lengthS,
  fixed(epoch.zeroCrossHz, 2),
  fixed(epoch.sigma, 3),
];

export function epochLine(epoch: SentEpoch): string {
  const [start, length, hz, sigma] = parameters(epoch);
  return `EP T=${start} L=${length} F=${hz} S=${sigma} TH=${fixed(epoch.thresholdHz, 2)} R=${rulesOf(epoch)}`;
}

/** Without the fields' names, a night goes over the line in two thirds of the time. */
export const memoryLine = (epoch: StoredEpoch): string => ["MEM", ...parameters(epoch), rulesOf(epoch)].join(" ");

export const referenceLine = ({ state, hz, doubt }: SentReference): string =>
  `REF ${state} ${fixed(hz, 2)} ${doubt ?? ""}`.trim().toUpperCase();

export const statusLine = (remote: boolean, running: boolean): string =>
  `STATUS ${remote ? "REMOTE" : "STAND-ALONE"} ${running ? "RUNNING" : "STOPPED"}`;

/** Wording from a catalogue, as the line can carry it. */
export const ascii = (text: string): string =>
  text
    .replaceAll("×", "x")
    .replaceAll("–", "-")
    .replace(/[^ -~]/gu, "?");

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const OR_UNKNOWN = String.raw`(\d+(?:\.\d+)?|\?)`;
const RULES = "(-|1|2|12)";
const EPOCH = new RegExp(`^EP T=${NUMBER} L=${NUMBER} F=${OR_UNKNOWN} S=${OR_UNKNOWN} TH=${OR_UNKNOWN} R=${RULES}$`);
const MEMORY = new RegExp(`^MEM ${NUMBER} ${NUMBER} ${OR_UNKNOWN} ${OR_UNKNOWN} ${RULES}$`);

function epochOf([, ...fields]: RegExpExecArray): SentEpoch {
  const rules = fields.pop() ?? "";
  const [startS, lengthS, zeroCrossHz, sigma, thresholdHz = Number.NaN] = fields.map(Number);
  return { startS, lengthS, zeroCrossHz, sigma, thresholdHz, rule1: rules.includes("1"), rule2: rules.includes("2") };
}

/** Undefined for a line that is meant for people, and for one that is not understood. */
export function parseReport(line: string): Report | undefined {
  const [kind, first = "", ...rest] = line.split(" ");
  switch (kind) {
    case "OK":
      return { kind, verb: first };
    case "ERR":
      return { kind, reason: rest.join(" ") };
    case "STATUS":
      if (!/^STATUS (REMOTE|STAND-ALONE) (RUNNING|STOPPED)$/.test(line)) return undefined;
      return { kind, remote: first === "REMOTE", running: rest[0] === "RUNNING" };
    case "VAL":
      return rest.length === 1 ? { kind, name: first, value: rest[0] } : undefined;
    case "REF": {
      const state = REFERENCE_STATES.find((each) => each.toUpperCase() === first);
      const doubt = DOUBTS.find((each) => each.toUpperCase() === rest[1]);
      return state && { kind, reference: { state, hz: Number(rest[0]), doubt } };
    }
    case "EP":
    case "MEM": {
      const match = (kind === "EP" ? EPOCH : MEMORY).exec(line);
      return match ? { kind, epoch: epochOf(match) } : undefined;
    }
    case "DUMP":
      return /^\d+$/.test(first) ? { kind, count: Number(first) } : undefined;
    case "END":
    case "BREAK":
      return { kind };
    default:
      return undefined;
  }
}
