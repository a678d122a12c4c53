// One worker of the pool, with the few recordings whose pass it keeps.

import type { Settings } from "../../../engine/settings.ts";
import type { Answer } from "../../../worker/outcomes.ts";
import type { JobOptions, WorkerClient } from "../../worker-client.ts";
import type { Input } from "./series.ts";

export class Lane {
  /** Their connections, oldest first. */
  private readonly held = new Map<Input, number>();

  constructor(
    private readonly instrument: string,
    private readonly worker: WorkerClient,
    private readonly mostHeld: number,
  ) {}

  holds(input: Input): boolean {
    return this.worker.holds(this.held.get(input));
  }

  async connect(input: Input, signal: AbortSignal): Promise<void> {
    if (this.holds(input)) return;
    const { worker, instrument } = this;
    const { recording, selection, added } = input;
    const options: JobOptions = { priority: "background", signal };
    // Members come round in one order, so letting the oldest go would keep none until its next turn.
    const lasting = [...this.held.keys()].filter((each) => this.holds(each)).slice(0, this.mostHeld - 1);
    this.keepOnly(new Set(lasting));
    const { handle } = await worker.call(
      (session, job) => session.open(job, recording.origins, recording.answers),
      options,
    );
    const request = { recording: handle, number: recording.id, instrument, selection, events: added.events };
    const { connection } = await worker
      .call((session, job) => session.connect(job, request), options)
      .finally(() => worker.release(handle));
    this.held.set(input, connection);
  }

  /** Answers for the first few of some settings. */
  outcomes(input: Input, points: readonly Settings[], signal: AbortSignal): Promise<Answer[]> {
    const connection = this.held.get(input) ?? 0;
    return this.worker.call((session, job) => session.outcomes(job, connection, points, input.added), {
      priority: "background",
      signal,
    });
  }

  keepOnly(inputs: ReadonlySet<Input>): void {
    for (const [input, connection] of this.held) {
      if (inputs.has(input)) continue;
      this.worker.release(connection);
      this.held.delete(input);
    }
  }

  end(): void {
    this.worker.end();
    this.held.clear();
  }
}
