/** Tables of samples as text: CSV, TSV and the exports of devices. docs/tables.md gives the rules. */

import { DISCLAIMER } from "../../export/csv.ts";
import { UserError } from "../../notice.ts";
import { decodeText } from "../decode-text.ts";
import type { Format } from "../format.ts";
import type { Recording, RecordingEvent, Signal } from "../recording.ts";
import { Asker } from "./ask.ts";
import { Body } from "./body.ts";
import { findLayout, type Layout } from "./layout.ts";
import { MAX_BYTES } from "./limits.ts";
import { type LineBlock, lineBlocks } from "./lines.ts";
import type { PackedColumn } from "./packed-column.ts";
import type { Line } from "./rows.ts";
import { say } from "./text/index.ts";
import { findTiming, type Run, runAt, sampleOf, type Timing } from "./timing.ts";

/** A label for every column, such that each can be asked for by name in any letter case. */
function labelsOf({ columns }: Layout): string[] {
  const taken = new Set<string>();
  return columns.map((column, at) => {
    const stem = column.label || say("column.unnamed", { number: at + 1 }).text;
    let label = stem;
    for (let n = 2; taken.has(label.toLowerCase()); n++) label = `${stem} #${n}`;
    taken.add(label.toLowerCase());
    return label;
  });
}

/** The stored columns that turned out to hold numbers. Codes among the text of a marker column make a channel too. */
const channelStores = ({ columns }: Layout, body: Body) =>
  body.stores.filter(({ at, numbers, texts }) => numbers > (columns[at].role === "unknown" ? texts : 0));

function readRuns(values: PackedColumn, runs: readonly Run[], empty: number, start: number, count: number) {
  const block = new Float64Array(count).fill(Number.NaN);
  for (let i = runAt(runs, "sample", start); i < runs.length && runs[i].sample < start + count; i++) {
    const run = runs[i];
    const end = Math.min(start + count, run.sample + run.count);
    for (let sample = Math.max(start, run.sample); sample < end; sample++) {
      const value = values.at(run.row + sample - run.sample);
      block[sample - start] = Number.isNaN(value) ? empty : value;
    }
  }
  return block;
}

function eventsOf(body: Body, { runs, rateHz }: Timing): RecordingEvent[] {
  // A text on every row describes the recording, and may name the person: it is no event.
  const notes = body.notes.all.filter(({ rows }) => rows < 2 || rows < body.rows);
  return notes.map(({ row, rows, text }) => {
    const first = sampleOf(runs, row);
    const samples = rows > 1 ? sampleOf(runs, row + rows - 1) + 1 - first : 0;
    return { onsetS: first / rateHz, durationS: samples / rateHz, text };
  });
}

function assemble(name: string, layout: Layout, body: Body, timing: Timing): Recording {
  const { rateHz, runs, startClockS } = timing;
  const labels = labelsOf(layout);
  const length = sampleOf(runs, body.rows);
  const channels = channelStores(layout, body).map(({ at, values }): Signal => {
    const { unit, role } = layout.columns[at];
    // A marker column is left empty between markers, and each of them has to be a step up.
    const empty = role === "marker" ? 0 : Number.NaN;
    const read = async (start: number, count: number) => readRuns(values, runs, empty, start, count);
    return { label: labels[at], unit, rateHz, length, ...(role === "marker" && { marker: true }), read };
  });
  const emptyColumns = body.stores
    .filter(
      ({ at, numbers, texts }) =>
        numbers + texts === 0 && layout.columns[at].label && layout.columns[at].role !== "marker",
    )
    // Our own export has its disclaimer over an empty column.
    .filter(({ at }) => !labels[at]?.endsWith(DISCLAIMER))
    .map(({ at }) => say("warn.emptyColumn", { label: labels[at] }));
  const events = eventsOf(body, timing);
  return {
    format: "table",
    name,
    durationS: length / rateHz,
    channels,
    gaps: runs
      .slice(1)
      .map((run, i) => ({ fromS: (runs[i].sample + runs[i].count) / rateHz, toS: run.sample / rateHz })),
    warnings: [...layout.warnings, ...body.tally.warnings(), ...emptyColumns, ...timing.warnings],
    ...(startClockS !== undefined && { startClockS }),
    events: async () => events,
  };
}

/** The layout is worked out from so many lines, or fewer if they are long. */
const HEAD_LINES = 1500;
const HEAD_CHARACTERS = 400_000;

function headOf({ lines }: LineBlock): Line[] {
  const head: Line[] = [];
  for (let i = 0, size = 0; i < lines.length && head.length < HEAD_LINES && size < HEAD_CHARACTERS; i++) {
    if (lines[i].trim() === "") continue;
    head.push({ number: i + 1, text: lines[i] });
    size += lines[i].length;
  }
  return head;
}

export const table: Format = {
  /** Any text may be a table. One that is not gets its refusal from `open`. */
  recognises(head) {
    const text = decodeText(head);
    const controls = text.replace(/[^\p{Cc}]|[\t\n\r\f]/gu, "").length;
    return text.length > 0 && controls <= text.length / 50;
  },

  async open(source, { answers = {}, onProgress }) {
    const { name, size } = source;
    if (size > MAX_BYTES)
      throw new UserError(say("limit.size", { name, sizeMb: Math.ceil(size / 1e6), limitMb: MAX_BYTES / 1e6 }));
    const blocks = lineBlocks(source);
    let block: LineBlock = (await blocks.next()).value;
    const asker = new Asker(answers, block.lines);
    const layout = findLayout(name, headOf(block), asker);
    const body = new Body(layout);
    const noChannel = new UserError(say("refuse.noChannel", { name }));
    if (body.stores.length === 0) throw noChannel;
    // Asked now, so that a long file is not read twice.
    if (!layout.time && !layout.statedHz && !asker.rateHz) throw asker.forRate(say("ask.rate", { name }));
    for (; block; block = (await blocks.next()).value) {
      body.read(block);
      await onProgress?.(block.share);
    }
    if (channelStores(layout, body).length === 0) throw noChannel;
    const timeLabel = layout.time ? labelsOf(layout)[layout.time.at] : "";
    return assemble(name, layout, body, findTiming(layout, body, timeLabel, asker));
  },
};
