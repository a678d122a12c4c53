import { type ReactNode, useEffect, useRef } from "react";
import { clockS, followClock } from "./clock.ts";

/** Every miniature is drawn in these units, and stands on the bottom edge. */
const [WIDTH, HEIGHT] = [320, 440];

export type Box = readonly [x: number, y: number, width: number, height: number];

/** A part that moves. Each has a small canvas of its own, so the case around it is painted only once. */
export interface MovingPart {
  readonly box: Box;
  /** The moment that it shows at a time. While that stays the same, it is not painted again. */
  at(timeS: number): number;
  /** Paints in the miniature's units, on a cleared canvas. */
  paint(pen: CanvasRenderingContext2D, at: number): void;
}

/** What an instrument's `miniature` folder gives the front page. */
export interface Miniature {
  /** Its place on the timeline. The year as shown, which may be only approximate, is in the gallery's text. */
  readonly year: number;
  /** The id of the guided experiment to start with. */
  readonly experiment: string;
  /** The colour of its light. */
  readonly glow: string;
  /** All that stands still, as SVG. */
  readonly body: ReactNode;
  readonly parts: readonly MovingPart[];
}

function Part({ part, moving }: { part: MovingPart; moving: boolean }) {
  const element = useRef<HTMLCanvasElement>(null);
  const [x, y, width, height] = part.box;
  useEffect(() => {
    const canvas = element.current;
    const pen = canvas?.getContext("2d");
    if (!canvas || !pen) return;
    let shown: number | undefined;
    let unfollow: (() => void) | undefined;
    const paint = () => {
      const at = part.at(clockS());
      if (at === shown) return;
      shown = at;
      const [across, down] = [canvas.width / width, canvas.height / height];
      pen.setTransform(across, 0, 0, down, -x * across, -y * down);
      pen.clearRect(x, y, width, height);
      pen.lineCap = pen.lineJoin = "round";
      part.paint(pen, at);
    };
    const fit = () => {
      canvas.width = Math.ceil(canvas.clientWidth * devicePixelRatio);
      canvas.height = Math.ceil(canvas.clientHeight * devicePixelRatio);
      shown = undefined;
      paint();
    };
    const size = new ResizeObserver(fit);
    const sight = new IntersectionObserver((entries) => {
      unfollow?.();
      unfollow = entries.at(-1)?.isIntersecting ? followClock(paint) : undefined;
    });
    size.observe(canvas);
    if (moving) sight.observe(canvas);
    // A zoom may change the pixel ratio and leave the size alone.
    addEventListener("resize", fit);
    return () => {
      removeEventListener("resize", fit);
      size.disconnect();
      sight.disconnect();
      unfollow?.();
    };
  }, [part, moving, x, y, width, height]);
  const [across, down] = [WIDTH, HEIGHT].map((whole) => (units: number) => `${(100 * units) / whole}%`);
  return <canvas ref={element} style={{ left: across(x), top: down(y), width: across(width), height: down(height) }} />;
}

export function Picture({ miniature, label, moving }: { miniature: Miniature; label: string; moving: boolean }) {
  return (
    <div className="miniature" role="img" aria-label={label}>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
        {miniature.body}
      </svg>
      {miniature.parts.map((part) => (
        <Part key={`${part.box}`} part={part} moving={moving} />
      ))}
    </div>
  );
}
