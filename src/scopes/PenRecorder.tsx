import { useLayoutEffect, useRef } from "react";
import { animate, halt, prefersReducedMotion } from "../state/clock.ts";
import type { Feed } from "../state/feed.ts";
import { Alternative, type Described } from "./Alternative.tsx";
import { paperLayout } from "./recorder/chart-paper.ts";
import { type Pen, type RecorderFrame, writerOf } from "./recorder/writer.ts";
import { useCanvas } from "./use-canvas.ts";
import { useLatest } from "./use-latest.ts";
import "./pen-recorder.css";

export type { Pen, RecorderFrame };

export interface Lane {
  label: string;
  scale?: readonly [low: string, high: string];
}

export interface PenRecorderProps extends Described {
  feed: Feed<RecorderFrame>;
  /** From the top down. */
  lanes: readonly Lane[];
  pens: readonly Pen[];
  spanS: number;
  formatTime(timeS: number): string;
}

const BLANK: RecorderFrame = { nowS: 0, timesS: [], values: [] };

/** With reduced motion the paper is shown this often, instead of gliding. */
const CALM_STEP_S = 1;

/** An x-t strip-chart recorder: the paper runs to the left under pens that stand at the present. */
export function PenRecorder(props: PenRecorderProps) {
  const { feed, lanes, pens, spanS } = props;
  const [paperRef, paper] = useCanvas(true);
  const arms = useRef<HTMLDivElement>(null);
  const latest = useLatest(props);
  const setup = JSON.stringify([lanes.length, pens, spanS, props.formatTime(spanS)]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: `setup` stands for the props by value
  useLayoutEffect(() => {
    if (!paper || !arms.current) return;
    const formatTime = (timeS: number) => latest.current.formatTime(timeS);
    const elements = [...arms.current.querySelectorAll<HTMLElement>(".recorder-arm")];
    for (const arm of elements) arm.style.transform = "";
    const write = writerOf(paper, { laneCount: lanes.length, pens, spanS, formatTime }, elements);
    let [frame, stale, restS] = [BLANK, false, 0];
    const move = (elapsedS: number) => {
      restS -= elapsedS;
      if (restS > 0 || !stale) return restS > 0;
      write(frame);
      stale = false;
      restS = prefersReducedMotion() ? CALM_STEP_S : 0;
      return true;
    };
    const stop = feed.subscribe((next) => {
      [frame, stale] = [next, true];
      animate(move);
    });
    write(frame);
    return () => {
      stop();
      halt(move);
    };
  }, [paper, feed, setup]);

  const layout = paper && paperLayout(paper, lanes.length);
  return (
    <div className="scope scope-case recorder">
      <div className="recorder-scales" aria-hidden="true">
        {lanes.map(({ label, scale }, i) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a lane is known by its place
          <div className="recorder-lane" key={i} style={layout?.lanes[i]}>
            <span className="recorder-name">{label}</span>
            <span className="recorder-high">{scale?.[1]}</span>
            <span className="recorder-low">{scale?.[0]}</span>
          </div>
        ))}
      </div>
      <div className="recorder-window" aria-hidden="true">
        <canvas className="scope-layer" ref={paperRef} />
        <div className="recorder-arms" ref={arms} style={{ left: layout?.penX }}>
          {pens.map(({ colour }, i) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: a pen is known by its place
            <div className="recorder-arm" key={i} style={{ color: colour }} />
          ))}
        </div>
      </div>
      <Alternative label={props.label} reading={props.reading} />
    </div>
  );
}
