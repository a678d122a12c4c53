// uPlot loads with the panel, not on demand: a browser never retries a failed import, so a chart could not recover.
import uPlot from "uplot";
import { animate, halt } from "../../state/clock.ts";
import { Source } from "../../state/feed.ts";
import type { Box } from "../use-box.ts";
import { createPlot, type Plot, structureOf } from "./plot.ts";
import type { ChartFrame, StripChartProps } from "./props.ts";
import { sameRange, type View, viewOf } from "./view.ts";

export const NO_DATA: ChartFrame = { x: [], y: [] };

/** Gathers changes of data, props and size into at most one draw a frame, and tells the overlay what is in view. */
export class Chart {
  readonly views = new Source<View>();
  view: View;
  private frame = NO_DATA;
  private place: { host: HTMLElement; box: Box } | undefined;
  private built: { plot: Plot; structure: string } | undefined;
  private held = false;
  private stale = false;

  constructor(private props: StripChartProps) {
    this.view = viewOf(NO_DATA, props);
    this.views.emit(this.view);
  }

  take(frame: ChartFrame): void {
    // A copy, so that a frame sent again with its arrays refilled counts as new.
    this.frame = { ...frame };
    this.refresh();
  }

  configure(props: StripChartProps): void {
    this.props = props;
    this.refresh();
  }

  /** While a level is dragged the y range stands still, or it would run away from the pointer. */
  hold(held: boolean): void {
    this.held = held;
    if (!held) this.refresh();
  }

  resize(host: HTMLElement, box: Box | undefined): void {
    this.place = box && { host, box };
    this.stale = true;
    this.draw();
  }

  dispose(): void {
    halt(this.draw);
    this.built?.plot.destroy();
    [this.built, this.place] = [undefined, undefined];
  }

  private refresh(): void {
    const fitted = viewOf(this.frame, this.props, this.view);
    const view = this.held ? { ...fitted, y: this.view.y } : fitted;
    if (!sameRange(view.x, this.view.x) || !sameRange(view.y, this.view.y)) {
      this.view = view;
      this.views.emit(view);
    }
    this.stale = true;
    if (this.place) animate(this.draw);
  }

  /** Stays on the clock a frame longer than it must: a feed that the clock itself drives would miss every other frame. */
  private readonly draw = (): boolean => {
    if (!this.stale || !this.place) return false;
    this.stale = false;
    const scene = { box: this.place.box, view: this.view, frame: this.frame, props: this.props };
    const structure = structureOf(this.props.series);
    if (this.built?.structure === structure) this.built.plot.draw(scene);
    else {
      this.built?.plot.destroy();
      this.built = { plot: createPlot(uPlot, this.place.host, scene), structure };
    }
    return true;
  };
}
