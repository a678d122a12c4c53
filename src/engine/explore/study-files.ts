// How a study knows its files again.

import type { ByteSource, Progress } from "../formats/recording.ts";
import type { Notice } from "../notice.ts";
import type { Study, StudyRecording } from "./study.ts";
import { say } from "./text/index.ts";

export type Stamp = StudyRecording["files"][number];

const BLOCK_BYTES = 1 << 20;
const MOST_BLOCKS = 64;

/**
 * 64 bits from all of a file up to 64 MiB, and from 64 evenly spread MiB of a larger one. It shows an accidental
 * change, and is no signature. It is part of the study format.
 */
async function fingerprintOf(source: ByteSource, { onProgress }: Progress): Promise<string> {
  const whole = Math.ceil(source.size / BLOCK_BYTES);
  const blocks = Math.min(whole, MOST_BLOCKS);
  const stride = whole > blocks ? (source.size - BLOCK_BYTES) / (blocks - 1) : BLOCK_BYTES;
  const state = Uint32Array.of(1966, 1983);
  for (let block = 0; block < blocks; block++) {
    await onProgress?.(block / blocks);
    mix(state, await source.read(Math.round(block * stride), BLOCK_BYTES));
  }
  return Array.from(state, (half) => half.toString(16).padStart(8, "0")).join("");
}

/** Each step can be undone, so a change in one word always shows. A last, short word is filled with zeros. */
function mix(state: Uint32Array, bytes: Uint8Array): void {
  const padded = bytes.length % 4 ? new Uint8Array(bytes.length + 3) : bytes;
  if (padded !== bytes) padded.set(bytes);
  const words = new DataView(padded.buffer, padded.byteOffset, padded.length);
  let a = state[0] | 0;
  let b = state[1] | 0;
  for (let at = 0; at < bytes.length; at += 4) {
    const word = words.getInt32(at, true);
    a = Math.imul(a ^ word, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + word, 0x85ebca6b);
    b ^= b >>> 13;
  }
  state.set([a, b]);
}

export async function stampOf(source: ByteSource, progress: Progress = {}): Promise<Stamp> {
  return { name: source.name, size: source.size, fingerprint: await fingerprintOf(source, progress) };
}

export interface Matched<Source> {
  readonly recording: StudyRecording;
  /** `missing` if any of its files or scorings is. A `changed` one can be opened, but may give other figures. */
  readonly state: "found" | "changed" | "missing";
  /** In the study's order. Empty if it is `missing`. */
  readonly files: readonly Source[];
  readonly scorings: readonly Source[];
  /** One for each file that is missing or has changed. */
  readonly problems: readonly Notice[];
}

/** Finds each recording of a study among some files: by content, under any name, and failing that by name. */
export async function matchStudy<Source extends ByteSource>(
  { recordings }: Pick<Study, "recordings">,
  sources: readonly Source[],
  { onProgress }: Progress = {},
): Promise<Matched<Source>[]> {
  const stamps = recordings.flatMap(({ files, scorings }) => [...files, ...scorings]);
  const fingerprints = new Map<Source, string | undefined>();
  const found = new Map<Stamp, Source>();

  async function find(stamp: Stamp, among: readonly Source[]): Promise<void> {
    for (const source of among.filter(({ size }) => size === stamp.size)) {
      await onProgress?.(found.size / stamps.length);
      if (!fingerprints.has(source)) fingerprints.set(source, await fingerprintOf(source, {}).catch(unread));
      if (fingerprints.get(source) === stamp.fingerprint) return void found.set(stamp, source);
    }
  }
  const named = ({ name }: Stamp) => sources.filter((source) => source.name === name);
  for (const stamp of stamps) await find(stamp, named(stamp));
  // A file that is one recording's must not stand in for another's, be it of the same name or of the same content.
  const spare = (among: readonly Source[]) => {
    const taken = new Set(found.values());
    return among.filter((source) => !taken.has(source));
  };
  for (const stamp of stamps) if (!found.has(stamp)) await find(stamp, spare(sources));

  const namesake = (stamp: Stamp) => {
    const candidates = spare(named(stamp));
    const seekers = stamps.filter((other) => !found.has(other) && other.name === stamp.name);
    const isClear = candidates.length === 1 && seekers.every((other) => other.fingerprint === stamp.fingerprint);
    return isClear ? candidates[0] : undefined;
  };
  return recordings.map((recording) => {
    const own = [...recording.files, ...recording.scorings];
    const present = own.flatMap((stamp) => found.get(stamp) ?? namesake(stamp) ?? []);
    const problems = own
      .filter((stamp) => !found.has(stamp))
      .map((stamp) => say(namesake(stamp) ? "study.changed" : "study.missing", { name: stamp.name }));
    if (present.length < own.length) return { recording, state: "missing", files: [], scorings: [], problems };
    const { length } = recording.files;
    const state = problems.length > 0 ? "changed" : "found";
    return { recording, state, files: present.slice(0, length), scorings: present.slice(length), problems };
  });
}

/** A file that cannot be read matches nothing. Opening it will say why. */
const unread = () => undefined;
