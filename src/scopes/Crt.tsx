import { type CSSProperties, useEffect, useLayoutEffect, useRef, useState } from "react";
import type { Feed } from "../state/feed.ts";
import { Alternative, type Described } from "./Alternative.tsx";
import { drawGraticule, fieldOf } from "./crt/graticule.ts";
import type { Phosphor } from "./crt/palette.ts";
import { type CrtFrame, Tube } from "./crt/tube.ts";
import type { Align } from "./trace.ts";
import { useBox } from "./use-box.ts";
import { useCanvas } from "./use-canvas.ts";
import "./crt.css";

export type { BeamTrace } from "./crt/beam.ts";
export type { CrtFrame, Phosphor };

export interface CrtLabel {
  x: number;
  y: number;
  text: string;
  align?: Align;
}

export interface CrtProps extends Described {
  feed: Feed<CrtFrame>;
  /** Across and down. Coordinates 0 and 1 are the graticule's edges. */
  divisions: readonly [number, number];
  /** How long the afterglow takes to fall to a twentieth. */
  persistenceS: number;
  phosphor?: Phosphor;
  powered?: boolean;
  labels?: readonly CrtLabel[];
}

const SHIFT = { start: "0", middle: "-50%", end: "-100%" };

/** A cathode-ray tube behind a graticule, in its bezel. */
export function Crt(props: CrtProps) {
  const { feed, divisions, persistenceS, phosphor = "green", powered = true, labels = [] } = props;
  const [across, down] = divisions;
  const [tube] = useState(() => new Tube());
  const [graticuleRef, graticule] = useCanvas();
  const [beamRef, beam] = useCanvas();
  const halo = useRef<HTMLCanvasElement>(null);
  const root = useRef<HTMLDivElement>(null);
  const box = useBox(root);
  const unit = box && ({ "--crt-unit": `${Math.min(box.width, box.height) / 100}px` } as CSSProperties);
  const ready = beam !== undefined;

  // biome-ignore lint/correctness/useExhaustiveDependencies: the phosphor sets the graticule's colour through CSS
  useLayoutEffect(() => graticule && drawGraticule(graticule, across, down), [graticule, across, down, phosphor]);
  useLayoutEffect(() => {
    if (beam && halo.current) return tube.mount(beam, halo.current, phosphor);
  }, [tube, beam, phosphor]);
  useLayoutEffect(() => {
    tube.persistenceS = persistenceS;
  }, [tube, persistenceS]);
  useEffect(() => {
    if (!powered || !ready) return;
    const stop = feed.subscribe((frame) => tube.take(frame));
    return () => {
      stop();
      tube.take({});
    };
  }, [tube, feed, powered, ready]);

  return (
    <div ref={root} style={unit} className="scope crt" data-phosphor={phosphor} data-powered={powered}>
      <div className="crt-bezel" aria-hidden="true">
        <div className="crt-glass">
          <canvas className="scope-layer crt-graticule" ref={graticuleRef} />
          <canvas className="scope-layer crt-light" ref={halo} />
          <canvas className="scope-layer crt-light" ref={beamRef} />
          <div className="crt-labels" style={graticule && fieldOf(graticule)}>
            {[...labels.entries()].map(([place, { x, y, text, align = "start" }]) => (
              <span
                key={place}
                // Shifted in step with its height, so that a label at either edge stays inside the graticule.
                style={{ left: `${100 * x}%`, bottom: `${100 * y}%`, translate: `${SHIFT[align]} ${100 * y}%` }}
              >
                {text}
              </span>
            ))}
          </div>
        </div>
      </div>
      <Alternative label={props.label} reading={props.reading} />
    </div>
  );
}
