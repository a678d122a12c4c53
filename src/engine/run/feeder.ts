import type { Progress, Signal } from "../formats/recording.ts";
import type { Connection, Instrument, Kinds, Machine, Setup } from "../instrument.ts";
import { UserError } from "../notice.ts";
import { sampleAt, samplesIn } from "../sample-times.ts";
import { say } from "../text/index.ts";
import { flawsOn } from "./flaws.ts";
import { scanLevels } from "./levels.ts";
import { syncOf } from "./triggers.ts";

/** Samples in a block: a few milliseconds of work, so that a long run can be interrupted. */
const BLOCK = 1 << 16;

/** Looks through the connected stretch, as an operator would before a run. */
export async function prepare<K extends Kinds>(
  instrument: Instrument<K>,
  connection: Connection,
  progress: Progress = {},
): Promise<Setup<K["survey"]>> {
  const { inputs, stretch } = connection;
  for (const jack of ["sync", "second"] as const) {
    if (inputs[jack] && !instrument.jacks[jack]) throw new UserError(say(`${jack}.unused`));
  }
  const startS = samplesIn(inputs.signal, stretch).start / inputs.signal.rateHz;
  const levels = await scanLevels(inputs.signal, stretch);
  const flaws = flawsOn(inputs, stretch);
  return { inputs, startS, levels, flaws, survey: await instrument.survey?.(connection, levels, progress) };
}

/** Feeds one machine from a connection, in order. */
export class Feeder<K extends Kinds = Kinds> {
  private fedS: number;
  private ended = false;
  private room = new Float64Array(0);

  constructor(
    readonly machine: Machine<K>,
    private readonly connection: Connection,
  ) {
    this.fedS = connection.stretch.fromS;
  }

  get positionS(): number {
    return this.fedS;
  }

  /** Winds to a time without feeding, if the machine allows that. */
  skipTo(timeS: number): boolean {
    if (!this.machine.skipTo) return false;
    const { inputs, stretch } = this.connection;
    this.fedS = Math.min(stretch.toS, Math.max(stretch.fromS, timeS));
    this.ended = false;
    this.machine.skipTo(sampleAt(inputs.signal, this.fedS) / inputs.signal.rateHz, this.fedS);
    return true;
  }

  /** Feeds up to a time. If a read fails or `progress` cancels, a later call goes on from the last whole block. */
  async feedTo(timeS: number, progress: Progress = {}): Promise<void> {
    const { inputs, stretch } = this.connection;
    const [fromS, toS] = [this.fedS, Math.min(timeS, stretch.toS)];
    const fastestHz = Math.max(inputs.signal.rateHz, inputs.sync?.rateHz ?? 0, inputs.second?.rateHz ?? 0);
    const blockS = Math.min(BLOCK / fastestHz, this.machine.longestBlockS ?? Infinity);
    while (this.fedS < toS) {
      const untilS = Math.min(toS, this.fedS + blockS);
      const read = (input: Signal, lend = false) => {
        const start = sampleAt(input, this.fedS);
        const count = sampleAt(input, untilS) - start;
        if (lend && count > this.room.length) this.room = new Float64Array(count);
        const { flaws } = this.machine;
        return (flaws?.isOf(input) ? flaws : input).read(start, count, lend ? this.room.subarray(0, count) : undefined);
      };
      this.machine.push({
        signal: await read(inputs.signal, true),
        sync: inputs.sync && (await read(inputs.sync)),
        second: inputs.second && (await read(inputs.second)),
      });
      this.fedS = untilS;
      if (untilS < toS) await progress.onProgress?.((untilS - fromS) / (toS - fromS));
    }
    if (this.fedS >= stretch.toS && !this.ended) {
      this.ended = true;
      this.machine.end();
    }
  }
}

/** Runs the whole connected stretch through a new machine. Ask that for its `result`, as often as settings are revised. */
export async function analyse<K extends Kinds>(
  instrument: Instrument<K>,
  { inputs, stretch }: Connection,
  settings: K["settings"],
  progress?: Progress,
): Promise<Machine<K>> {
  const sync = inputs.sync && (await syncOf(inputs.sync, stretch, [], progress));
  const connection = { inputs: { ...inputs, sync }, stretch };
  const feeder = new Feeder(instrument.create(await prepare(instrument, connection, progress), settings), connection);
  await feeder.feedTo(Infinity, progress);
  return feeder.machine;
}
