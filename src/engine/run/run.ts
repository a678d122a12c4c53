import type { Figures } from "../explore/figures.ts";
import type { Progress, Recording } from "../formats/recording.ts";
import { type Expert, type Instrument, type Kinds, NO_EXPERT } from "../instrument.ts";
import { settingsWith } from "../settings.ts";
import { Runner } from "./runner.ts";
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
): Promise<K["result"] & { readonly figures: Figures }> {
  const settings = settingsWith(instrument.settings, options.settings) as K["settings"];
  const added = { ...NO_EXPERT, ...options.expert };
  const selection = selectionOf(recording, options, (channel) => instrument.suitability(channel, settings));
  const runner = await Runner.connect(instrument, recording, selection, { ...options, events: added.events });
  const { result, outcome } = await runner.run(settings, added, options);
  return { figures: outcome.figures, ...result };
}
