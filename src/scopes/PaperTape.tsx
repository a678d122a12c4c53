import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { animate, halt, prefersReducedMotion } from "../state/clock.ts";
import { Alternative, type Described } from "./Alternative.tsx";
import { type Surface, useCanvas } from "./use-canvas.ts";
import { useLatest } from "./use-latest.ts";
import "./paper-tape.css";

export interface PaperTapeProps extends Described {
  /** One byte for each row, with track 1 in its lowest bit. */
  readonly rows: Uint8Array;
  /** The rows that were punched before it came into view. Any later ones are punched as the user watches. */
  readonly punched?: number;
  /** The name of the control that winds the tape back to read it. */
  readonly windLabel: string;
  onBusy?(busy: boolean): void;
}

const ROWS_A_SECOND = 110;
/** A long job runs faster, so that it never takes more than this. */
const LONGEST_S = 6;

/** An eight-track punch, with the tape running out of it to the left. */
export function PaperTape({ rows, punched = 0, windLabel, onBusy, label, reading }: PaperTapeProps) {
  const [canvas, surface] = useCanvas();
  const [back, setBack] = useState(0);
  const done = useRef(punched);
  const listener = useLatest(onBusy);
  const paint = useLatest(() => surface && drawTape(surface, rows, done.current - Math.min(back, done.current)));

  // biome-ignore lint/correctness/useExhaustiveDependencies: `paint` reads them
  useLayoutEffect(() => paint.current(), [surface, back, paint]);
  useEffect(() => {
    setBack(0);
    if (done.current >= rows.length || prefersReducedMotion()) {
      done.current = rows.length;
      paint.current();
      return;
    }
    const speed = Math.max(ROWS_A_SECOND, (rows.length - done.current) / LONGEST_S);
    function feed(elapsedS: number): boolean {
      done.current = Math.min(rows.length, done.current + speed * elapsedS);
      paint.current();
      if (done.current === rows.length) listener.current?.(false);
      return done.current < rows.length;
    }
    listener.current?.(true);
    animate(feed);
    return () => {
      halt(feed);
      listener.current?.(false);
    };
  }, [rows, paint, listener]);

  return (
    <div className="scope scope-case paper-tape">
      <canvas className="scope-layer" ref={canvas} />
      <div className="paper-tape-head" aria-hidden="true" />
      <Alternative label={label} reading={reading} />
      <input
        type="range"
        aria-label={windLabel}
        data-control="wind-paper-tape"
        disabled={rows.length === 0}
        max={rows.length}
        value={Math.min(back, rows.length)}
        onChange={({ target }) => setBack(Number(target.value))}
      />
    </div>
  );
}

// Inch-wide tape: rows and tracks a tenth of an inch apart, with the feed holes between tracks 3 and 4.

/** Diameters, in tenths of an inch. */
const [CODE_HOLE, FEED_HOLE] = [0.72, 0.46];
const FEED_LINE = 4;
const TAPE_SHARE = 0.8;

/** Draws the tape with `at` rows, perhaps a fraction, past the punch at its right end. */
export function drawTape({ context, width, height, remPx }: Surface, rows: Uint8Array, at: number): void {
  const pitch = (TAPE_SHARE * height) / 10;
  const top = ((1 - TAPE_SHARE) * height) / 2;
  const punchX = width - 3.4 * remPx;
  context.clearRect(0, 0, width, height);
  context.fillStyle = "#0006";
  context.fillRect(0, top + 3, width, 10 * pitch);
  const paper = context.createLinearGradient(0, 0, width, 0);
  for (const [stop, colour] of [
    [0, "#b39d5c"],
    [0.07, "#ecd994"],
    [0.5, "#f3e3a6"],
    [1, "#e2cd88"],
  ] as const) {
    paper.addColorStop(stop, colour);
  }
  context.fillStyle = paper;
  context.fillRect(0, top, width, 10 * pitch);

  context.beginPath();
  function hole(x: number, line: number, diameter: number): void {
    const [y, radius] = [top + line * pitch, (diameter * pitch) / 2];
    context.moveTo(x + radius, y);
    context.arc(x, y, radius, 0, 2 * Math.PI);
  }
  for (let row = Math.floor(at), x = punchX - (at - row) * pitch; x > -pitch; row--, x -= pitch) {
    hole(x, FEED_LINE, FEED_HOLE);
    for (let track = 0; track < 8; track++) {
      if ((rows[row] >> track) & 1) hole(x, track + (track + 1 < FEED_LINE ? 1 : 2), CODE_HOLE);
    }
  }
  context.fillStyle = "#1c2422";
  context.fill();
}
