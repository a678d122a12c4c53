// The whole-recording result, as the command prints it, with everything that makes it doubtful.

import { rounded, runsOf, significant } from "../../dsp/statistics.ts";
import type { Table } from "../../export/csv.ts";
import type { Setup } from "../../instrument.ts";
import type { Notice } from "../../notice.ts";
import type { Flaws, Unusable } from "../../run/flaws.ts";
import type { Chain } from "./chain.ts";
import { RUN_UP_S } from "./deck.ts";
import type { ErrorFigures } from "./errors.ts";
import { inputLevel } from "./input-level.ts";
import { DOUBTFUL, MOST_COUNT, MOST_WORDS, octal, SIGN } from "./memory.ts";
import type { Spell } from "./recorder.ts";
import { restCount, STEP_S, swingOf } from "./settings.ts";
import type { Survey } from "./survey.ts";
import { REEL_MM } from "./tape.ts";
import { say } from "./text/index.ts";

interface Span {
  readonly from_s: number;
  readonly to_s: number;
}

/** The part of the result that does not list the words. */
export interface TapeSummary {
  /** Of each count against the original at the same place on the tape, as a share of the count at rest. */
  readonly amplitude_error: ErrorFigures | null;
  /** With the original at the same place on the tape. `by_clock` is of the counts with the original at their time. */
  readonly correlation: {
    readonly counted: number | null;
    readonly demodulated: number | null;
    readonly by_clock: number | null;
  };
  readonly tape: {
    readonly length_m: number;
    readonly peak_density_per_mm: number;
    readonly lost_pulses: number;
    /** The peak is a share of the full swing. */
    readonly overmodulated: readonly (Span & { readonly peak_percent: number })[];
    readonly crowded: readonly (Span & { readonly lost_pulses: number })[];
  };
  readonly warnings: readonly Notice[];
}

export interface TapeResult extends TapeSummary {
  readonly kind: 3 | 4;
  /** Word k is the gate centred on `start_s + k / gate_hz`, by the gate generator's clock. */
  readonly start_s: number;
  readonly gate_hz: number;
  readonly rest_count: number;
  /** In the track's unit: the value at rest, and the departure from it that gives the full swing. */
  readonly centre: number;
  readonly full_swing: number;
  readonly counts: readonly number[];
  /** Position 4: the counts in the track's unit. Null where samples were missing. */
  readonly signal: readonly (number | null)[];
  /** Position 3: one for each count. Null where the counter overflowed or samples were missing. */
  readonly intervals: readonly { readonly end_s: number; readonly interval_s: number | null }[];
  /** The runs of words whose sign bit is set. */
  readonly marks: readonly { readonly word: number; readonly words: number }[];
  /** A sign and twelve octal digits. */
  readonly checksum: string;
  /** The largest error in each second of words. Null where none of them counts. */
  readonly limit_percent_by_second: readonly (number | null)[];
  /** These go on the tape and into the words, but not into the error or the correlations. */
  readonly unusable: readonly Unusable[];
}

/** Up to when the computer has read, in the recording's time. */
const readUntil = (chain: Chain, { startS }: Setup) => startS + (chain.ended?.timeS ?? chain.timeS);

export function summaryOf(chain: Chain, setup: Setup<Survey>, startMm: number, flaws: Flaws): TapeSummary {
  const { settings } = chain;
  const { startS } = setup;
  const readS = readUntil(chain, setup);
  const { memory, errors, likeness } = chain.input.intake;
  const log = chain.recorder.logs[settings.track - 1];
  const leftOut = flaws.within(0, readS).map(({ fromS, toS }) => ({ fromS: fromS - startS, toS: toS - startS }));
  const spanOf = ({ fromS, toS }: Spell): Span => ({
    from_s: rounded(startS + Math.max(0, fromS), 4),
    to_s: rounded(startS + Math.max(0, toS) + STEP_S, 4),
  });
  return {
    amplitude_error: errors.figures,
    correlation: {
      counted: likeness.correlation,
      demodulated: settings.kind === 4 ? chain.ink.likeness.correlation : null,
      by_clock: settings.kind === 4 ? chain.sent.correlation(memory.words, settings, leftOut) : null,
    },
    tape: {
      length_m: rounded((chain.deck.placeMm - startMm) / 1000, 2),
      peak_density_per_mm: rounded(log.mostDensityPerMm, 2),
      lost_pulses: log.lostPulses,
      overmodulated: log.overs.map((spell) => ({ ...spanOf(spell), peak_percent: Math.ceil(100 * spell.size) })),
      crowded: log.losses.map((spell) => ({ ...spanOf(spell), lost_pulses: spell.size })),
    },
    warnings:
      settings.track > setup.survey.length ? [say("warn.blank")] : warningsOf(chain, setup, flaws.warnings(readS)),
  };
}

export function resultOf(chain: Chain, setup: Setup<Survey>, startMm: number, flaws: Flaws): TapeResult {
  const { settings } = chain;
  const blank = settings.track > setup.survey.length;
  const { warnings, ...summary } = summaryOf(chain, setup, startMm, flaws);
  const { memory, endsS, limits } = chain.input.intake;
  const { words } = memory;
  const track = Math.min(settings.track, setup.survey.length) - 1;
  const { centre, full } = inputLevel(setup.survey[track], settings, track);
  const counts: number[] = [];
  const signal: (number | null)[] = [];
  // Five figures of the full swing are far finer than a count, and keep the JSON short.
  const scale = 10 ** (5 - Math.ceil(Math.log10(full)));
  for (const word of words) {
    const count = word & MOST_COUNT;
    counts.push(count);
    if (settings.kind === 3) continue;
    const value = centre + full * swingOf(count * settings.gate, settings);
    signal.push(word & DOUBTFUL ? null : Math.round(value * scale) / scale);
  }
  return {
    kind: settings.kind,
    start_s: setup.startS,
    gate_hz: settings.gate,
    rest_count: restCount(settings),
    centre,
    full_swing: full,
    counts,
    signal,
    intervals: endsS.map((endS, i) => ({
      end_s: rounded(setup.startS + endS, 6),
      interval_s: words[i] & DOUBTFUL ? null : rounded(counts[i] / settings.carrier, 6),
    })),
    marks: runsOf(words.length, (i) => (words[i] & SIGN) > 0).map(([word, end]) => ({ word, words: end - word })),
    checksum: octal(memory.checksum),
    ...summary,
    limit_percent_by_second: Array.from(limits, (share) => (share === undefined ? null : rounded(100 * share, 2))),
    unusable: blank ? [] : flaws.listed(readUntil(chain, setup)),
    warnings,
  };
}

/** The words of a result as the memory held them. */
export function wordsOf({ counts, marks }: TapeResult): Uint32Array {
  const words = Uint32Array.from(counts);
  for (const mark of marks) for (let i = 0; i < mark.words; i++) words[mark.word + i] |= SIGN;
  return words;
}

export function wordTable(result: TapeResult): Table {
  const { counts, signal, intervals, start_s, gate_hz } = result;
  const words = wordsOf(result);
  const mark = (i: number) => (words[i] & SIGN ? 1 : 0);
  if (result.kind === 3) {
    const rows = intervals.map(({ end_s, interval_s }, i) => [end_s, counts[i], mark(i), interval_s]);
    return { columns: ["end_s", "count", "mark", "interval_s"], rows };
  }
  const rows = counts.map((count, i) => [rounded(start_s + i / gate_hz, 6), count, mark(i), signal[i]]);
  return { columns: ["time_s", "count", "mark", "signal"], rows };
}

/** Under this many counts RMS, the ±1 count is more than half as large as the signal. */
const WEAK_COUNTS = 0.8;

const secondsOf = (steps: number) => significant(steps * STEP_S, 3);

function warningsOf(chain: Chain, { survey, startS, inputs }: Setup<Survey>, ofFlaws: readonly Notice[]): Notice[] {
  const { settings, ended } = chain;
  const found = survey[settings.track - 1];
  const { memory, likeness } = chain.input.intake;
  const log = chain.recorder.logs[settings.track - 1];
  const flat = found.peak === 0;
  const counted = settings.recording === "fm";
  const curves = counted && !flat && settings.kind === 4;
  const trains = counted && !flat && settings.kind === 3;
  const counts = (likeness.spread * restCount(settings) * settings.depth) / 100;
  const overflows = trains ? memory.words.filter((word) => (word & MOST_COUNT) === MOST_COUNT).length : 0;
  const smooth = found.fast < 0.1 && found.kurtosis < 8 && !inputs.signal.marker;
  const end = rounded(startS + (ended?.timeS ?? 0), 1);
  return [
    ended?.cause === "reel" && say("warn.reel", { metres: REEL_MM / 1000, end }),
    ended?.cause === "memory" && say("warn.memory", { words: MOST_WORDS, end }),
    log.missingSteps > 0 && say("warn.missing", { seconds: secondsOf(log.missingSteps) }),
    ...(flat ? [say("warn.flat")] : ofFlaws),
    !counted && say("warn.direct"),
    curves && found.fast > 0.5 && say("warn.notCurve"),
    trains && smooth && say("warn.notPulses"),
    log.overSteps > 0 && say("warn.over", { seconds: secondsOf(log.overSteps) }),
    log.lostPulses > 0 && say("warn.lost", { count: log.lostPulses }),
    curves &&
      found.fast <= 0.5 &&
      likeness.spread > 0 &&
      counts < WEAK_COUNTS &&
      say("warn.weak", { counts: rounded(counts, 2) }),
    counted && settings.delay < RUN_UP_S && say("warn.runUp", { delay: settings.delay, needed: RUN_UP_S }),
    curves && memory.length === 0 && say("warn.short"),
    trains && memory.length === 0 && say("warn.noPulses"),
    overflows > 0 && say("warn.overflow", { count: overflows, seconds: rounded(MOST_COUNT / settings.carrier, 2) }),
  ].filter((notice) => notice !== false);
}
