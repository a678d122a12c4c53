// Keeps the rows, the curve and the map in step with what is wished for. It is loaded when the face is first shown.

import type { Outcome } from "../../../engine/explore/figures.ts";
import type { Instrument } from "../../../engine/instrument.ts";
import type { Answer } from "../../../worker/outcomes.ts";
import type { Services } from "../../rig/services.ts";
import type { Curve, Filling, Grid, Points, Swept } from "../model.ts";
import { SeriesCache } from "./cache.ts";
import { type Plan, planOf, type Sweep, seriesIn, type Wish } from "./plan.ts";
import { Pool } from "./pool.ts";
import type { Series } from "./series.ts";

export class Sweeper {
  private readonly cache: SeriesCache;
  private readonly pool: Pool;
  private readonly cancelled = new Set<Series>();
  private plan: Plan | undefined;

  constructor(
    private readonly instrument: Instrument,
    services: Services,
    onAnswer: () => void,
  ) {
    this.cache = new SeriesCache(instrument.settings);
    this.pool = new Pool(instrument.name, services, onAnswer);
  }

  /** Without a wish nothing is computed. `outcome` is that of the open recording's run, if that is current. */
  follow(wish: Wish | undefined, outcome: Outcome | undefined): void {
    const { cache, pool } = this;
    if (!wish) {
      if (this.plan) pool.end();
      this.plan = undefined;
      return;
    }
    const { open } = wish;
    if (outcome) cache.seriesOf(cache.inputOf(open), open.settings, cache.layoutOf([])).take([0], [{ outcome }]);
    const plan = planOf(this.instrument.settings, cache, wish);
    const wanted = new Set([...plan.order, ...plan.rows.values()]);
    this.plan = plan;
    cache.trim(wanted);
    for (const series of this.cancelled) if (!wanted.has(series)) this.cancelled.delete(series);
    const order = plan.order.filter((series) => !this.cancelled.has(series));
    pool.want(order, new Set([...wanted].map(({ input }) => input)));
  }

  /** Stops the curve and the map as they stand. The table still fills, and other settings start anew. */
  cancel(): void {
    for (const series of [this.plan?.curve, this.plan?.grid].flatMap(seriesIn)) this.cancelled.add(series);
  }

  resume(): void {
    this.cancelled.clear();
    this.pool.retry();
  }

  rowOf(id: number): Answer {
    const row = this.plan?.rows.get(id);
    const failure = row && this.pool.failures.get(row.input);
    return { ...row?.answer, ...(failure && { problem: failure }) };
  }

  get swept(): Swept {
    const { curve, grid, problem, rows } = this.plan ?? {};
    const [open] = rows?.values() ?? [];
    return {
      curve: curve && this.curveOf(curve),
      grid: grid && this.gridOf(grid),
      problem: problem ?? (open && this.pool.failures.get(open.input)),
    };
  }

  private curveOf(sweep: Sweep): Curve {
    const [axis] = sweep.layout.axes;
    return { axis, lines: this.pointsOf(sweep), pinned: sweep.pinned?.points, ...this.progressOf(sweep) };
  }

  private gridOf(sweep: Sweep): Grid {
    const [x, y] = sweep.layout.axes;
    return { axes: [x, y], cells: this.pointsOf(sweep), ...this.progressOf(sweep) };
  }

  /** A recording that has failed is left out, so that the others still have a median. */
  private stands(series: Series): boolean {
    return series.isDone || !this.pool.failures.has(series.input);
  }

  private pointsOf({ series }: Sweep): Map<number, Points> {
    return new Map([...series].flatMap(([id, each]) => (this.stands(each) ? [[id, each.points]] : [])));
  }

  private progressOf(sweep: Sweep): { filling: Filling; share: number } {
    const all = seriesIn(sweep).filter((series) => this.stands(series));
    const left = all.filter(({ isDone }) => !isDone);
    if (left.length === 0) return { filling: "done", share: 1 };
    const share = all.reduce((sum, { done }) => sum + done, 0) / (all.length * sweep.layout.blank.length);
    return { filling: left.every((series) => this.cancelled.has(series)) ? "cancelled" : "filling", share };
  }
}
