// The exam in the host's memory. It is one unbroken run of epochs, and is never replaced until it is stored or given up.

import type { Exam } from "./exam.ts";
import type { SentEpoch } from "./protocol.ts";

type Conditions = Omit<Exam, "epochs">;

/** Times on the line are rounded, and an epoch is at least ten seconds long. */
const SLACK_S = 1;

export class Acquisition {
  exam: Exam | undefined;
  /** Whether epochs that arrive are added to it. */
  open = false;
  /** While the RAM is arriving: how many epochs it has, and the live ones that wait their turn. */
  dump: { readonly count: number; readonly waiting: SentEpoch[] } | undefined;
  /** The cassette file that the exam was last written to or read from. */
  private kept: { readonly exam: Exam; readonly file: number } | undefined;
  private ramEpochs = 0;

  get file(): number | undefined {
    return this.kept?.exam === this.exam ? this.kept?.file : undefined;
  }

  /** For an exam that is only a part of the RAM, how many of its epochs have arrived. */
  get shortfall(): { got: number; total: number } | undefined {
    const got = this.exam?.epochs.length ?? 0;
    return got < this.ramEpochs ? { got, total: this.ramEpochs } : undefined;
  }

  get unstored(): boolean {
    return Boolean(this.exam?.epochs.length) && this.file === undefined;
  }

  /** Starts a new exam, unless that would lose one. */
  begin(conditions: Conditions, dumpCount?: number): boolean {
    if (this.unstored) return false;
    this.load({ ...conditions, epochs: [] });
    this.open = true;
    this.ramEpochs = dumpCount ?? 0;
    if (dumpCount !== undefined) this.dump = { count: dumpCount, waiting: [] };
    return true;
  }

  /** Puts another exam, or none, in place of the present one. */
  load(exam: Exam | undefined, file?: number): void {
    this.close();
    this.exam = exam;
    this.ramEpochs = 0;
    if (exam && file !== undefined) this.stored(exam, file);
  }

  stored(exam: Exam, file: number): void {
    this.kept = { exam, file };
  }

  erased(file: number): void {
    if (this.kept?.file === file) this.kept = undefined;
  }

  close(): void {
    this.open = false;
    this.dump = undefined;
  }

  follow(conditions: Conditions): void {
    if (this.open && this.exam) this.exam = { ...this.exam, ...conditions };
  }

  /** Returns false if the epoch does not follow the last one, which ends the exam. */
  addLive(epoch: SentEpoch): boolean {
    if (!this.open) return true;
    this.dump?.waiting.push(epoch);
    if (!this.dump) this.open = this.append(epoch);
    return this.open;
  }

  addFromRam(epoch: SentEpoch): void {
    if (this.dump && !this.append(epoch)) this.close();
  }

  endDump(): void {
    const { dump, exam } = this;
    this.dump = undefined;
    if (!dump || !exam) return;
    if (exam.epochs.length < dump.count) this.close();
    // An epoch that ended just before the dump began comes both ways.
    const lastS = exam.epochs.at(-1)?.startS ?? -Infinity;
    for (const epoch of dump.waiting) if (epoch.startS > lastS + SLACK_S) this.addLive(epoch);
  }

  private append(epoch: SentEpoch): boolean {
    const { exam } = this;
    const last = exam?.epochs.at(-1);
    if (!exam || (last && Math.abs(epoch.startS - last.startS - last.lengthS) > SLACK_S)) return false;
    this.exam = { ...exam, epochs: [...exam.epochs, epoch] };
    return true;
  }
}
