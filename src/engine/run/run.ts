import type { Progress, Recording } from "../formats/recording.ts";
import { scoringOf } from "../formats/scoring/index.ts";
import { type Expert, type Instrument, type Kinds, NO_EXPERT } from "../instrument.ts";
import { parseSettings } from "../settings.ts";
import { connect } from "./connect.ts";
import { analyse } from "./feeder.ts";
import { type Naming, selectionOf } from "./selection.ts";

export interface RunOptions<K extends Kinds = Kinds> extends Naming, Progress {
  readonly settings?: Partial<K["settings"]>;
  /** A scoring and events from other files. Without a scoring, the recording's own annotations serve. */
  readonly expert?: Partial<Expert>;
}

/** The whole-recording result, as `afterglow run` gives it. */
export async function run<K extends Kinds>(
  instrument: Instrument<K>,
  recording: Recording,
  options: RunOptions<K> = {},
): Promise<K["result"]> {
  const pairs = Object.entries(options.settings ?? {}).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${value}`,
  );
  const settings = parseSettings(instrument.settings, pairs) as K["settings"];
  const added = { ...NO_EXPERT, ...options.expert };
  const selection = selectionOf(recording, options, (channel) => instrument.suitability(channel, settings));
  const machine = await analyse(instrument, await connect(recording, selection, added.events), settings, options);
  return machine.result(await expertFor(recording, added));
}

/** What was added, with the recording's own annotations. */
export async function expertFor(recording: Recording, added: Expert): Promise<Expert> {
  const own = await recording.events();
  return {
    scoring: added.scoring.length > 0 ? added.scoring : scoringOf(own),
    events: [...own, ...added.events].sort((a, b) => a.onsetS - b.onsetS),
  };
}
