import type { Progress } from "../engine/formats/recording.ts";

/** Thrown into work that was cancelled, or that newer work has made pointless. */
export class Cancelled extends Error {
  override readonly name = "Cancelled";
}

/** Lowest first: work that nobody waits for, what the page shows, and what the user has just asked for. */
const PRIORITIES = ["background", "shown", "asked"] as const;
export type Priority = (typeof PRIORITIES)[number];

/** The page numbers its jobs. What a job leaves in the worker has that number as its handle. */
export interface Job {
  readonly id: number;
  readonly priority: Priority;
}

export interface Work extends Required<Progress> {
  readonly signal: AbortSignal;
}

export type ProgressListener = (job: number, share: number) => void;

const BREATH_EVERY_MS = 8;
const REPORT_EVERY_MS = 80;
/** A job that gives way still gets a turn this often, since the one that it waits for may be waiting for it. */
const LONGEST_WAIT_MS = 100;

interface Running {
  readonly rank: number;
  readonly stop: AbortController;
  readonly ended: Promise<void>;
}

/** Long work that takes turns on the worker's one thread, and that the page follows and can cancel. */
export class Jobs {
  listener: ProgressListener | undefined;
  private readonly running = new Map<number, Running>();
  private lastBreathMs = 0;

  async run<Value>({ id, priority }: Job, work: (job: Work) => Promise<Value>): Promise<Value> {
    const [rank, stop] = [PRIORITIES.indexOf(priority), new AbortController()];
    let end = () => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    this.running.set(id, { rank, stop, ended });
    let reportedMs = performance.now();
    const onProgress = async (share: number) => {
      if (performance.now() - this.lastBreathMs >= BREATH_EVERY_MS) await this.breathe(rank);
      stop.signal.throwIfAborted();
      if (performance.now() - reportedMs < REPORT_EVERY_MS) return;
      reportedMs = performance.now();
      this.listener?.(id, share);
    };
    try {
      return await work({ onProgress, signal: stop.signal });
    } finally {
      this.running.delete(id);
      end();
    }
  }

  cancel(id: number): void {
    this.running.get(id)?.stop.abort(new Cancelled());
  }

  /** Lets waiting messages in, by a channel since a timer would cost 4 ms, and then more urgent jobs. */
  private async breathe(rank: number): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    port1.close();
    const ahead = [...this.running.values()].filter((other) => other.rank > rank);
    if (ahead.length > 0) {
      await new Promise((resolve) => {
        setTimeout(resolve, LONGEST_WAIT_MS);
        void Promise.all(ahead.map(({ ended }) => ended)).then(resolve);
      });
    }
    this.lastBreathMs = performance.now();
  }
}
