import type { Progress } from "../engine/formats/recording.ts";
import type { Connection, Expert, Instrument, Kinds, Setup } from "../engine/instrument.ts";
import { Feeder } from "../engine/run/feeder.ts";
import { needsNewPass, type Settings } from "../engine/settings.ts";

/** The whole-recording tempo. It keeps its pass over the samples, finished or not, for as long as the settings allow. */
export class Analyser {
  private pass: { readonly settings: Settings; readonly feeder: Feeder } | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly instrument: Instrument,
    private readonly connection: Connection,
    private readonly setup: Setup,
  ) {}

  /** Calls take turns, since they may share a pass. Cancel the one before through its `progress`. */
  analyse(settings: Settings, expert: Expert, progress: Required<Progress>): Promise<Kinds["result"]> {
    const result = this.queue.then(() => this.run(settings, expert, progress));
    this.queue = result.catch(() => {});
    return result;
  }

  private async run(settings: Settings, expert: Expert, progress: Required<Progress>): Promise<Kinds["result"]> {
    if (!this.pass || needsNewPass(this.instrument.settings, this.pass.settings, settings)) {
      this.pass = { settings, feeder: new Feeder(this.instrument.create(this.setup, settings), this.connection) };
    }
    const { feeder } = this.pass;
    const { fromS, toS } = this.connection.stretch;
    await feeder.feedTo(toS, { onProgress: () => progress.onProgress((feeder.positionS - fromS) / (toS - fromS)) });
    feeder.machine.revise(settings);
    return feeder.machine.result(expert);
  }
}
