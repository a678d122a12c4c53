// Decides whether a sheet is a scoring, an event list or neither, which leaves it to the reader of signal tables.

import { isNumber, isValue, isWords, share } from "./cells.ts";
import {
  type Column,
  distinct,
  headed,
  isClock,
  isCode,
  mostly,
  type Plan,
  paceOf,
  rises,
  type Survey,
  stepsOf,
  valuesOf,
} from "./column.ts";
import { roleOf, unitOf } from "./headings.ts";
import { DEFAULT_EPOCH_S, SHORTEST_EPOCH_S } from "./hypnogram.ts";
import { stageOf } from "./labels.ts";
import type { Sheet } from "./sheet.ts";

const counts = (column: Column) =>
  column.cells.length > 1 &&
  !isClock(column) &&
  valuesOf(column).every(Number.isInteger) &&
  stepsOf(column).every((step) => step === 1);

export function planOf({ columns, preamble }: Sheet, beside: boolean): Plan | undefined {
  const values = columns.filter((column) => mostly(column, isValue));
  const unnamed = values.filter(({ heading }) => !roleOf(heading));
  const counter = unnamed.find((column) => columns.length > 1 && column === columns[0] && counts(column));
  const rising = unnamed.filter((column) => column !== counter && rises(column) && !valuesOf(column).every(isCode));
  const timed = values.filter(headed("onset"));
  // Elapsed time needs no clock to line it up and no rate, so it is the first choice.
  const onset =
    timed.find((column) => !isClock(column) && unitOf(column.heading) !== "samples") ??
    timed.find(isClock) ??
    timed.at(0) ??
    unnamed.find(isClock) ??
    rising.toSorted((a, b) => distinct(b) - distinct(a)).at(0);
  const times = {
    onset,
    epoch: values.find(headed("epoch")) ?? counter,
    duration: values.find(headed("duration")),
    end: values.find(headed("end")),
  };
  const survey = {
    times,
    numbers: values.filter((column) => !timed.includes(column) && !Object.values(times).includes(column)),
    words: columns.filter((column) => !values.includes(column) && column.cells.some(isWords)),
    lone: columns.length === 1,
    beside,
  };
  return scoringPlan(survey, preamble) ?? eventPlan(survey);
}

/** A week in 30-second epochs. A longer column of small numbers is a signal. */
const MOST_CODED_EPOCHS = 20_160;

const isCoded = (column: Column) => mostly(column, isNumber) && valuesOf(column).every(isCode);

/** Beside times, "S1" and "R" may be stimuli and responses, so it takes a heading or a label that only sleep has. */
function isLettered(column: Column, isTimed: boolean): boolean {
  const labels = [...new Set(column.cells)].filter((cell) => !isNumber(cell) && (stageOf(cell) ?? "?") !== "?");
  const namesSleep = labels.some((cell) => /^(w|wk|wake|awake|n[1-4])$|rem|sleep|stage/i.test(cell));
  // Under that heading, labels such as "Light" are faults to report, and must not pass as events within a stage.
  if (namesSleep && headed("stage")(column)) return true;
  const mayBeStages = namesSleep || (labels.length > 0 && (!isTimed || headed("stage")(column)));
  return mayBeStages && mostly(column, (cell) => stageOf(cell) !== undefined);
}

/** Embla lists arousals and apnoeas among the epochs. Such a file is read as events, some of which are stages. */
const mixesEvents = (column: Column) =>
  headed("label")(column) &&
  column.cells.some((cell) => stageOf(cell)) &&
  column.cells.some((cell) => isWords(cell) && !stageOf(cell));

function hasEpochRows({ onset, epoch }: Survey["times"]): boolean {
  if (epoch && headed("epoch")(epoch)) return stepsOf(epoch).every((step) => step > 0);
  const pace = onset && paceOf(onset);
  // Steps of 4 or 20 without a unit are as likely to be milliseconds.
  return pace !== undefined && (pace.hasUnit ? pace.stepS >= SHORTEST_EPOCH_S : pace.stepS === DEFAULT_EPOCH_S);
}

function scoringPlan({ times, numbers, words, beside }: Survey, preamble: string): Plan | undefined {
  const named = [...words, ...numbers].filter(headed("stage"));
  const lettered = [...named, ...words, ...numbers].find((column) => isLettered(column, times.onset !== undefined));
  const stage = lettered ?? [...named, ...(numbers.length === 1 ? numbers : [])].find(isCoded);
  // A stage column beside fast samples belongs to a signal table.
  if (!stage || (numbers.some((column) => column !== stage) && !hasEpochRows(times))) return undefined;
  if (lettered) return times.onset && times.duration && words.some(mixesEvents) ? undefined : { ...times, stage };

  const pace = times.onset && paceOf(times.onset);
  if (named.includes(stage) || (headed("epoch")(times.epoch) && hasEpochRows(times))) {
    return pace && pace.stepS < 0.5 ? undefined : { ...times, stage, coded: { sure: true } };
  }

  // Nothing names these small numbers as stages. They are worth a question only if nothing names them a signal either.
  if (words.length > 0 || stage.cells.length > MOST_CODED_EPOCHS || /hz\b|sampl/i.test(preamble)) return undefined;
  if (pace && (pace.uneven || ![20, 30].includes(pace.stepS) || headed("label")(stage))) return undefined;
  const lasts = share(stepsOf(stage), (step) => step === 0) > 0.6;
  const likely = beside || (distinct(stage) > 2 && (lasts || (!stage.heading && !times.epoch)));
  return likely ? { ...times, stage, coded: { sure: false } } : undefined;
}

/** Rows that come faster than this on average are samples, unless they hold nothing but a time and a label. */
const SAMPLE_S = 0.1;
const MOST_CODES = 16;

const isLabel = headed("label");

function eventPlan({ times, numbers, words, lone, beside }: Survey): Plan | undefined {
  // A column of comments in a signal table is mostly empty.
  const worded = words.filter(({ cells }) => share(cells, isWords) > 0.5);
  // Whole seconds can pass for a counter or for codes, until it turns out that nothing else gives the time.
  const mayBeTime = (column?: Column) => worded.length > 0 && column && !roleOf(column.heading) && rises(column);
  const onset = times.onset ?? [times.epoch, ...numbers].find(mayBeTime);
  if (!onset) return undefined;
  const { meanS, uneven } = paceOf(onset);
  const label = worded.find(isLabel) ?? numbers.find(isLabel) ?? words.find(isLabel) ?? worded.at(0) ?? numbers.at(0);
  const rest = numbers.filter((column) => column !== label && column !== onset);
  const plan = { onset, label, duration: times.duration, end: times.end };
  const hasWords = label !== undefined && worded.includes(label);

  if (times.duration || times.end) {
    // "Length" and "Offset" may also be channels, but no signal table calls its time an onset.
    const isList =
      /onset|start|begin/i.test(onset.heading) || (label && (hasWords || isLabel(label)) && meanS >= SAMPLE_S);
    return isList ? plan : undefined;
  }
  if (!label) return lone && (headed("onset")(onset) || (beside && uneven)) ? plan : undefined;
  if (!hasWords) return rest.length === 0 && marksEvents(label, onset, beside) ? plan : undefined;

  // A counting column with a heading may be a channel.
  if (rest.length === 0) return times.epoch?.heading && times.epoch !== onset && meanS < SAMPLE_S ? undefined : plan;
  if (meanS < SAMPLE_S) return undefined;
  if (rest.length === 1 && !rest[0].heading) {
    // Audacity's labels give start and end, and others start and duration.
    const [starts, seconds] = [valuesOf(onset), valuesOf(rest[0])];
    if (rises(rest[0]) && seconds.every((value, i) => value >= starts[i])) return { ...plan, end: rest[0] };
    if (uneven && seconds.every((value) => value >= 0)) return { ...plan, duration: rest[0] };
  }
  return isLabel(label) && uneven ? plan : undefined;
}

/** Whether numbers are the labels of events. A sampled marker channel differs in its even pace and resting zeros. */
function marksEvents(label: Column, onset: Column, beside: boolean): boolean {
  const { meanS, uneven } = paceOf(onset);
  const codes = valuesOf(label);
  if (codes.length === 0 || !codes.every(Number.isInteger) || share(codes, (code) => code === 0) > 0.5) return false;
  if (!isLabel(label) && (label.heading || distinct(label) > MOST_CODES)) return false;
  if (isLabel(label) || beside) return uneven || meanS > SAMPLE_S;
  return uneven && meanS > SAMPLE_S && distinct(label) <= codes.length / 3;
}
