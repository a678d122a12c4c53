import { useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Feed } from "../state/feed.ts";
import { Alternative, type Described } from "./Alternative.tsx";
import { Servo } from "./plotter/servo.ts";
import { drawMillimetrePaper } from "./plotter/sheet-painter.ts";
import type { Sheet } from "./sheet.ts";
import { useCanvas } from "./use-canvas.ts";
import { useLatest } from "./use-latest.ts";
import "./plotter.css";

export interface PlotterProps extends Described {
  /** Each new sheet replaces the last, even in the middle of a plot. Undefined leaves blank paper. */
  feed: Feed<Sheet | undefined>;
  /** Its sheet is of the whole-recording run, and fades while that is outdated. */
  ofRun?: boolean;
  /** Told when the pen starts on a sheet and when it has parked. A sheet drawn at once never makes it busy. */
  onBusy?(busy: boolean): void;
}

/** A flat-bed X-Y plotter. */
export function Plotter({ feed, ofRun, onBusy, label, reading }: PlotterProps) {
  const listener = useLatest(onBusy);
  const [servo] = useState(() => new Servo((busy) => listener.current?.(busy)));
  const [gridRef, grid] = useCanvas();
  const [inkRef, ink] = useCanvas();
  const gantry = useRef<HTMLDivElement>(null);
  const carriage = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => grid && drawMillimetrePaper(grid), [grid]);
  useLayoutEffect(() => {
    if (ink && gantry.current && carriage.current) return servo.mount(ink, gantry.current, carriage.current);
  }, [servo, ink]);
  useEffect(() => feed.subscribe((sheet) => servo.load(sheet)), [servo, feed]);
  useEffect(() => () => servo.stop(), [servo]);

  return (
    <div className="scope scope-case plotter">
      <div className="plotter-paper" aria-hidden="true">
        <canvas className="scope-layer" ref={gridRef} />
        <canvas className="scope-layer" ref={inkRef} data-of-run={ofRun || undefined} />
        <div className="plotter-gantry" ref={gantry}>
          <div className="plotter-beam" />
          <div className="plotter-carriage" ref={carriage}>
            <div className="plotter-pen" />
          </div>
        </div>
      </div>
      <Alternative label={label} reading={reading} />
    </div>
  );
}
