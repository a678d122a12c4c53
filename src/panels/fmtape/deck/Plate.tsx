import { useId, useLayoutEffect, useRef } from "react";
import { Chrome, Shade } from "../../../controls/Chrome.tsx";
import { clamp } from "../../../engine/dsp/clamp.ts";
import { prefersReducedMotion } from "../../../state/clock.ts";
import { useRig } from "../rig.ts";
import { Reel } from "./Reel.tsx";
import { FLANGE, GUIDE, GUIDES, HUB, PLATE, packsAt, REELS, TAPE_Y, tapePath } from "./threading.ts";

/** Three spokes that turn further than this between frames would seem to run backwards. */
const MOST_TURN_RAD = 0.8;
const HEADS = [
  { name: "erase", x: 272 },
  { name: "record", x: 326 },
  { name: "read", x: 380 },
];

/** The reels, the tape and the heads, which follow the tape's place. */
export function Plate() {
  const rig = useRig();
  const id = useId();
  const drawing = useRef<SVGSVGElement>(null);
  const flanges = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const paint = (name: string) => `url(#${id}${name})`;

  // biome-ignore lint/correctness/useExhaustiveDependencies: refs never change
  useLayoutEffect(() => {
    const svg = drawing.current;
    if (!svg) return;
    const angles = [0.3, 1.2];
    let [lastMm, lastPath] = [Number.NaN, ""];
    function place(placeMm: number) {
      const radii = packsAt(placeMm);
      const movedMm = prefersReducedMotion() ? 0 : placeMm - lastMm || 0;
      lastMm = placeMm;
      for (const [side, flange] of flanges.entries()) {
        angles[side] = (angles[side] - clamp(movedMm / radii[side], -MOST_TURN_RAD, MOST_TURN_RAD)) % (2 * Math.PI);
        flange.current?.style.setProperty("rotate", `${angles[side]}rad`);
      }
      const rounded = radii.map((radius) => Math.round(radius));
      const path = tapePath(rounded);
      if (path === lastPath) return;
      lastPath = path;
      for (const tape of svg?.querySelectorAll(".fm-tape") ?? []) tape.setAttribute("d", path);
      svg?.querySelectorAll(".fm-pack").forEach((pack, side) => {
        pack.setAttribute("r", String(rounded[side]));
      });
    }
    place(0);
    return rig.frames.subscribe(({ placeMm, motion }) => {
      if (placeMm !== lastMm) place(placeMm);
      if (svg.dataset.motion !== motion) svg.dataset.motion = motion;
    });
  }, [rig]);

  return (
    <>
      <svg ref={drawing} viewBox={`0 0 ${PLATE.width} ${PLATE.height}`} aria-hidden="true">
        <Chrome id={`${id}ring`} diagonal />
        <Chrome id={`${id}side`} />
        <Shade id={`${id}shade`} />
        <radialGradient id={`${id}oxide`} r="0.035" spreadMethod="reflect">
          <stop stopColor="#5b2c14" />
          <stop offset="1" stopColor="#6f391b" />
        </radialGradient>
        {REELS.map(({ x, y }) => (
          <g key={x}>
            <circle cx={x + 6} cy={y + 9} r={FLANGE + 22} fill={paint("shade")} />
            <circle cx={x} cy={y} r={FLANGE - 1} fill="#5c5d5a" />
            <circle cx={x} cy={y} r={FLANGE - 14} fill="#484946" stroke="#0003" />
            <circle className="fm-pack" cx={x} cy={y} r={HUB} fill={paint("oxide")} stroke="#2c1407" />
          </g>
        ))}
        <rect x="240" y="318" width="180" height="68" rx="9" fill="#0004" />
        <rect x="236" y="313" width="180" height="68" rx="9" fill="#22211f" stroke={paint("ring")} strokeWidth="3" />
        <rect x="238" y={TAPE_Y - 2} width="176" height="8" fill="#87837a" />
        {HEADS.map(({ name, x }) => (
          <g key={name} transform={`translate(${x} ${TAPE_Y - 1.5})`}>
            <path d="M-18-35H18V-9Q9 0 0 0T-18-9Z" fill={paint("side")} stroke="#000" />
            <path d="M0 0V-9" stroke="#111" strokeWidth="1.5" />
            <circle className="fm-head-lamp" data-head={name} cy="-22" r="5" stroke="#111" strokeWidth="1.5" />
          </g>
        ))}
        <path className="fm-tape" fill="none" stroke="#0004" strokeWidth="4" transform="translate(3 4)" />
        <path className="fm-tape" fill="none" stroke="#612d12" strokeWidth="3.2" />
        {[...GUIDES, { x: 456, y: TAPE_Y - 9 }].map(({ x, y }, i) => (
          <g key={x} transform={`translate(${x} ${y}) scale(${i < 2 ? 1 : 0.55})`}>
            <circle cx="3" cy="4" r={GUIDE + 6} fill={paint("shade")} />
            <circle r={GUIDE - 1} fill={paint("ring")} stroke="#222" />
            <circle r="8" fill="#d5d6d3" stroke="#0007" />
            <path d="M-5-4 5 4" stroke="#222" strokeWidth="1.8" />
          </g>
        ))}
        <g className="fm-pinch">
          <path d={`M456 ${TAPE_Y + 15}H502`} stroke="#55575a" strokeWidth="10" strokeLinecap="round" />
          <circle cx="456" cy={TAPE_Y + 15} r="13.5" fill="#161514" />
          <circle cx="456" cy={TAPE_Y + 15} r="7" fill={paint("ring")} />
          <circle cx="502" cy={TAPE_Y + 15} r="6" fill={paint("ring")} stroke="#222" />
        </g>
      </svg>
      {REELS.map((reel, side) => (
        <Reel key={reel.x} {...reel} ref={flanges[side]} />
      ))}
    </>
  );
}
