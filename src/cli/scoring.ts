// `--scoring` and `--offset`.
import { isPlainText } from "../engine/formats/grouping.ts";
import type { Answers, ByteSource, Recording } from "../engine/formats/recording.ts";
import { additionOf, fitAddition, openList } from "../engine/formats/scoring/index.ts";
import type { Scoring } from "../engine/formats/stages.ts";
import { type Expert, NO_EXPERT } from "../engine/instrument.ts";
import { type Notice, UserError } from "../engine/notice.ts";
import { sourceOfPath } from "./disk.ts";
import { secondsIn } from "./options.ts";
import { openPath } from "./recording.ts";
import { say } from "./text/index.ts";

export interface ScoringOptions {
  readonly answers: Answers;
  readonly scoring?: string;
  readonly offset?: number;
}

export interface ScoringFile {
  readonly path: string;
  readonly source?: ByteSource;
  readonly answers: Answers;
  /** By default, from the clocks of the two files. */
  readonly offsetS?: number;
}

export function offsetIn(value: string): number {
  const offsetS = secondsIn(value);
  if (Number.isNaN(offsetS)) throw new UserError(say("option.offset", { value }));
  return offsetS;
}

async function readScoring(recording: Recording, { path, source = sourceOfPath(path), answers, offsetS }: ScoringFile) {
  const list = (await isPlainText(source))
    ? await openList(source, { answers }, true)
    : await openPath(path, answers, source);
  const addition = list && (await additionOf(list));
  if (!addition || addition.scoring.length + addition.events.length === 0) {
    throw new UserError(say("scoring.none", { path }));
  }

  const shifted = (byS: number) => {
    const shift = <Item extends { onsetS: number }>(item: Item) => ({ ...item, onsetS: item.onsetS + byS });
    return { ...addition, scoring: addition.scoring.map(shift), events: addition.events.map(shift) };
  };
  // An offset that is given overrules the clocks, and the lengths are then compared where it puts the scoring.
  const fit = fitAddition(
    offsetS === undefined ? addition : { ...shifted(offsetS), startClockS: undefined },
    recording,
  );
  return { ...shifted(offsetS ?? fit.offsetS), warnings: [...addition.warnings, ...fit.warnings] };
}

/** The same for a list of epochs as for one of longer stretches. */
const changesIn = (scoring: Scoring): string =>
  scoring.flatMap(({ stage, onsetS }, i) => (stage === scoring[i - 1]?.stage ? [] : `${onsetS} ${stage}`)).join();

/** What some files say, in the recording's time: as on the page, all their events and the last scoring. */
export async function readScorings(
  recording: Recording,
  files: readonly ScoringFile[],
): Promise<{ added: Expert; warnings: Notice[] }> {
  const read = [];
  for (const file of files) read.push(await readScoring(recording, file));
  const scored = read.filter(({ scoring }) => scoring.length > 0);
  const { name = "", scoring = NO_EXPERT.scoring } = scored.at(-1) ?? {};
  const passedOver = scored.filter((other) => changesIn(other.scoring) !== changesIn(scoring));
  return {
    added: { scoring, events: read.flatMap(({ events }) => events) },
    warnings: [
      ...read.flatMap(({ warnings }) => warnings),
      ...passedOver.map((other) => say("scoring.several", { name, other: other.name })),
    ],
  };
}
