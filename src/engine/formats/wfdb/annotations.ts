// Annotation files in MIT format: annot(5) of the WFDB Applications Guide.

import { decodeText } from "../decode-text.ts";
import type { RecordingEvent } from "../recording.ts";

const LAST_CODE = 49;
const [SKIP, AUX] = [59, 63];

export interface Annotation {
  /** In frames, unless the file states a time resolution of its own. */
  readonly ticks: number;
  /** 0 only carries time forward. */
  readonly code: number;
  aux: string;
}

export interface AnnotationList {
  readonly annotations: readonly Annotation[];
  /** `cut`: the bytes ran out before the end mark. `broken`: they stop making sense. */
  readonly ending: "whole" | "cut" | "broken";
}

export function parseAnnotations(bytes: Uint8Array): AnnotationList {
  const annotations: Annotation[] = [];
  const pair = (at: number) => bytes[at] | (bytes[at + 1] << 8);
  let ticks = 0;
  for (let at = 0; at + 2 <= bytes.length; ) {
    const [code, value] = [pair(at) >> 10, pair(at) & 0x3ff];
    at += 2;
    if (code === 0 && value === 0) {
      // Files from tape and CD-ROM are padded to a whole block.
      return { annotations, ending: bytes.subarray(at).every((byte) => byte === 0) ? "whole" : "broken" };
    }
    if (code <= LAST_CODE) {
      ticks += value;
      annotations.push({ ticks, code, aux: "" });
    } else if (code === SKIP) {
      // A signed PDP-11 long: the high half first.
      ticks += (pair(at) << 16) | pair(at + 2);
      at += 4;
    } else if (code < SKIP || annotations.length === 0) {
      return { annotations, ending: "broken" };
    } else if (code === AUX) {
      const text = bytes.subarray(at, at + value);
      // Many writers count the string's closing zero.
      const end = text.includes(0) ? text.indexOf(0) : text.length;
      annotations[annotations.length - 1].aux = decodeText(text.subarray(0, end)).trim();
      at += value + (value & 1);
    }
    // NUM, SUB and CHN qualify the annotation before them. They take no time, and an event has no place for them.
  }
  return { annotations, ending: "cut" };
}

// Words annotations as events, with the mnemonics that PhysioNet prints.

/** By annotation code. A space stands for a code without a mnemonic. */
const MNEMONICS = ' NLRaVFJASEj/Q~ | sT*D"=pB^t+u?![]en@xf()r';
/** PhysioNet's beat annotations. The others mark rhythm, noise, waves and comments. */
const BEATS = new Set("NLRBAaJSVrFejnE/fQ?");
const NOTE = 22;

/**
 * Whether an event of a WFDB record marks a heartbeat. Each annotator marks the same beats again, so this asks about
 * one: the record's main annotator, or the one whose file has the extension `annotator`.
 */
export function isBeat({ text }: RecordingEvent, annotator = ""): boolean {
  return BEATS.has(text.split(" ")[0]) && (/ \[@([^\]]+)\]$/.exec(text)?.[1] ?? "") === annotator;
}

/** `annotator` is given for all but the main one, and ends each text. */
export function eventsOf(annotations: readonly Annotation[], frameHz: number, annotator?: string): RecordingEvent[] {
  const ownMnemonics = new Map<number, string>();
  const events: RecordingEvent[] = [];
  let tickHz = frameHz;
  let inDefinitions = false;
  for (const { ticks, code, aux } of annotations) {
    if (code === 0) continue;
    // Notes at time zero describe the file itself.
    if (code === NOTE && ticks === 0 && (inDefinitions || aux.startsWith("## "))) {
      const resolution = Number(/^## time resolution: *(\S+)/.exec(aux)?.[1]);
      if (resolution > 1e-9 && resolution < 1e12) tickHz = resolution;
      const definition = /^(\d+)\s+(\S+)/.exec(aux);
      if (definition) ownMnemonics.set(Number(definition[1]), definition[2]);
      if (aux.startsWith("## ")) inDefinitions = aux === "## annotation type definitions";
      continue;
    }
    const mnemonic = ownMnemonics.get(code) ?? (MNEMONICS.charAt(code).trim() || `[${code}]`);
    const text = [mnemonic, aux, annotator && `[@${annotator}]`].filter(Boolean).join(" ");
    events.push({ onsetS: ticks / tickHz, durationS: 0, text });
  }
  return events;
}
