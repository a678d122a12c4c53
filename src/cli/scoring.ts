// `--scoring` and `--offset`.
import { isPlainText } from "../engine/formats/grouping.ts";
import type { Answers, Recording } from "../engine/formats/recording.ts";
import { additionOf, fitAddition, openList } from "../engine/formats/scoring/index.ts";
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

export function offsetIn(value: string): number {
  const offsetS = secondsIn(value);
  if (Number.isNaN(offsetS)) throw new UserError(say("option.offset", { value }));
  return offsetS;
}

/** What the `--scoring` file says, in the recording's time. */
export async function readScoring(
  recording: Recording,
  options: ScoringOptions,
): Promise<{ added: Expert; warnings: Notice[] }> {
  const { scoring: path, offset, answers } = options;
  if (path === undefined && offset !== undefined) throw new UserError(say("option.offsetAlone"));
  if (path === undefined) return { added: NO_EXPERT, warnings: [] };
  const source = sourceOfPath(path);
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
  const fit = fitAddition(offset === undefined ? addition : { ...shifted(offset), startClockS: undefined }, recording);
  const { scoring, events } = shifted(offset ?? fit.offsetS);
  return { added: { scoring, events }, warnings: [...addition.warnings, ...fit.warnings] };
}
