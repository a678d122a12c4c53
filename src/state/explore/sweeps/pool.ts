// Shares the series that are wanted among the pool's workers, a few points at a time.

import type { Notice } from "../../../engine/notice.ts";
import { Cancelled } from "../../../worker/jobs.ts";
import type { Answer } from "../../../worker/outcomes.ts";
import { noticeOf } from "../../messages.ts";
import type { Services } from "../../rig/services.ts";
import { WorkerDied } from "../../worker-client.ts";
import { say } from "../text/index.ts";
import { Lane } from "./lane.ts";
import type { Input, Series } from "./series.ts";

/** Passes that the whole pool keeps. */
export const MOST_PASSES = 16;
/** Workers that have had nothing to do for this long are let go. */
const IDLE_MS = 20_000;
/** New work waits until a turning knob has rested this long. */
const REST_MS = 120;
/** A recording under which more workers die in a row is itself the cause. */
const MOST_DEATHS = 2;

interface Turn {
  readonly series: Series;
  /** A connection is worth finishing for as long as any series needs it. */
  readonly connecting: AbortController;
  readonly computing: AbortController;
}

export class Pool {
  /** Why some recordings cannot be swept at all. */
  readonly failures = new Map<Input, Notice>();
  private readonly lanes: readonly Lane[];
  private readonly turns = new Map<Lane, Turn>();
  private readonly deaths = new WeakMap<Input, number>();
  private order: readonly Series[] = [];
  private isResting = false;
  private stopWaiting: (() => void) | undefined;

  constructor(
    instrument: string,
    private readonly services: Services,
    private readonly onAnswer: () => void,
  ) {
    const { pool } = services;
    this.lanes = pool.map((worker) => new Lane(instrument, worker, Math.floor(MOST_PASSES / pool.length)));
  }

  /** Takes the place of what was wanted before. `inputs` are those whose passes are worth keeping. */
  want(order: readonly Series[], inputs: ReadonlySet<Input>): void {
    if (order.length === this.order.length && order.every((series, at) => series === this.order[at])) return;
    this.order = order;
    for (const { series, connecting, computing } of this.turns.values()) {
      if (!order.includes(series)) computing.abort();
      if (!order.some(({ input }) => input === series.input)) connecting.abort();
    }
    for (const lane of this.lanes) lane.keepOnly(inputs);
    this.isResting = true;
    this.after(REST_MS, () => {
      this.isResting = false;
      this.share();
    });
  }

  /** Gives the recordings that failed another chance. */
  retry(): void {
    this.failures.clear();
    this.share();
  }

  /** Stops all work and lets the workers go. */
  end(): void {
    this.stopWaiting?.();
    [this.order, this.isResting] = [[], true];
    this.failures.clear();
    for (const { connecting, computing } of this.turns.values())
      for (const stop of [connecting, computing]) stop.abort();
    for (const lane of this.lanes) lane.end();
  }

  private after(ms: number, run: () => void): void {
    this.stopWaiting?.();
    this.stopWaiting = this.services.clock.after(ms, run);
  }

  private share(): void {
    if (this.isResting) return;
    this.stopWaiting?.();
    for (const lane of this.lanes) {
      const series = this.turns.has(lane) ? undefined : this.nextFor(lane);
      if (series) void this.work(lane, series);
    }
    if (this.turns.size > 0) return;
    this.after(IDLE_MS, () => {
      for (const lane of this.lanes) lane.end();
    });
  }

  /** It leaves a recording to the worker that has its pass, while there is other work and sharing would not pay. */
  private nextFor(lane: Lane): Series | undefined {
    const waiting = this.order.filter((series) => series.hasUnclaimed && !this.failures.has(series.input));
    const isAnothers = ({ input, layout }: Series) =>
      layout.passes.length === 1 &&
      !lane.holds(input) &&
      this.lanes.some((other) => other.holds(input) || this.turns.get(other)?.series.input === input);
    return waiting.find((series) => !isAnothers(series)) ?? waiting.find(({ layout }) => layout.axes.length > 1);
  }

  private async work(lane: Lane, series: Series): Promise<void> {
    const [connecting, computing] = [new AbortController(), new AbortController()];
    const { input } = series;
    const indices = series.claim();
    let answers: Answer[] = [];
    this.turns.set(lane, { series, connecting, computing });
    try {
      await lane.connect(input, connecting.signal);
      const points = indices.map((at) => series.settingsAt(at));
      answers = await lane.outcomes(input, points, computing.signal);
      this.deaths.delete(input);
    } catch (error) {
      if (error instanceof WorkerDied) this.deaths.set(input, (this.deaths.get(input) ?? 0) + 1);
      if (!(error instanceof Cancelled)) this.failures.set(input, noticeOf(error));
      else if ((this.deaths.get(input) ?? 0) > MOST_DEATHS) {
        this.deaths.delete(input);
        this.failures.set(input, say("sweep.died", { name: input.recording.title }));
      }
    }
    series.take(indices, answers);
    this.turns.delete(lane);
    this.onAnswer();
    this.share();
  }
}
