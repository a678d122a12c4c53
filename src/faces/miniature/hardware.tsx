// The still parts from which the miniatures are built, as SVG.

import type { ReactNode } from "react";
import type { Box } from "./Picture.tsx";
import type { Point } from "./paint.ts";

const rect = ([x, y, width, height]: Box, inset = 0) => ({
  x: x + inset,
  y: y + inset,
  width: width - 2 * inset,
  height: height - 2 * inset,
});

export const row = ([x, y]: Point, count: number, step: number): Point[] =>
  Array.from({ length: count }, (_, i) => [x + i * step, y]);

/** The same part at each of some places. */
export const each = (places: readonly Point[], part: (i: number) => ReactNode) =>
  places.map((place, i) => (
    <g key={`${place}`} transform={`translate(${place})`}>
      {part(i)}
    </g>
  ));

export const disc = (radius: number, fill: string) => (
  <>
    <circle r={radius} fill={fill} />
    <circle r={radius} fill="url(#dome)" />
  </>
);

export const plate = (box: Box, fill: string, radius = 2, finish?: string) => (
  <>
    <rect {...rect(box, -1)} rx={radius + 1} fill="#000b" />
    <rect {...rect(box)} rx={radius} fill={fill} />
    {finish && <rect {...rect(box)} rx={radius} fill={`url(#${finish})`} />}
    <rect {...rect(box, 0.5)} rx={radius} fill="url(#shade)" stroke="url(#bevel)" />
  </>
);

/** A dark window, sunk into a plate. */
export const well = (box: Box, fill = "#170807") => (
  <rect {...rect(box)} rx="3" fill={fill} stroke="#000" strokeWidth="2" />
);

/** The whole case from `top` down, with its lid, its feet and its shadow. */
export const cabinet = (top: number, fill: string, finish?: string) => (
  <>
    <ellipse cx="160" cy="433" rx="185" ry="13" fill="url(#shadow)" />
    <path d="M28 424h34l-3 11H31zM258 424h34l-3 11h-28z" fill="#0b0b0b" />
    <path d={`M10 ${top + 3}l22-16h256l22 16z`} fill={fill} />
    <path d={`M10 ${top + 3}l22-16h256l22 16z`} fill="#0005" stroke="#fff2" />
    {plate([8, top, 304, 427 - top], fill, 7, finish)}
  </>
);

export const screws = ([x, y, width, height]: Box) =>
  each([...row([x + 6, y + 6], 2, width - 12), ...row([x + 6, y + height - 6], 2, width - 12)], (i) => (
    <>
      <circle r="2.7" fill="url(#chrome)" stroke="#0009" strokeWidth="0.6" />
      <path d="M-2.4 0h4.8" stroke="#222" strokeWidth="0.8" transform={`rotate(${x + y + 50 * i})`} />
    </>
  ));

export const legend = ([x, y]: Point, text: string, fill: string, size = 7, spacing = 0.08) => (
  <text x={x} y={y} fill={fill} fontSize={size} letterSpacing={size * spacing}>
    {text}
  </text>
);

/** A knob of radius 13 in its scale, turned by `degrees` from upright. */
export const knob = (degrees: number, ink: string, cap = "#1a1a1c") => (
  <>
    <path d="M-12.7 12.7A18 18 0 1 1 12.7 12.7" fill="none" stroke={ink} strokeWidth="3" strokeDasharray=".8 7.6" />
    <circle cx="1.5" cy="3" r="14" fill="#0005" />
    {disc(13, "#121213")}
    <circle r="11.5" fill="none" stroke="#000" strokeWidth="2.5" strokeDasharray="1.5 1.5" />
    {disc(7.5, cap)}
    <path d="M0-5v-8" stroke="#fbfaf4" strokeWidth="1.8" transform={`rotate(${degrees})`} />
  </>
);

export const key = (fill: string, size = 24) => (
  <>
    {plate([-size / 2, -size / 2, size, size], fill, 3)}
    <rect {...rect([-size / 2, -size / 2 - 1, size, size], 3)} rx="2" fill="#fff2" stroke="url(#bevel)" opacity="0.6" />
  </>
);

/** An unlit lamp in its bezel. */
export const lamp = (radius: number, fill = "#3a220c") => (
  <>
    <circle r={radius * 1.25} fill="url(#chrome)" stroke="#0008" strokeWidth="0.6" />
    {disc(radius, fill)}
  </>
);

/** A cathode-ray tube in its hood, with a graticule of ten squares by eight. */
export function tube(box: Box, glass: string, phosphor: string) {
  const { x, y, width, height } = rect(box, 20);
  const across = row([x, y], 11, width / 10).map((start) => `M${start}v${height}`);
  const down = row([y, x], 9, height / 8).map(([top]) => `M${x} ${top}h${width}`);
  return (
    <>
      {plate(box, "#1e1e1e", 20)}
      <rect {...rect(box, 8)} rx="17" fill={glass} />
      <rect {...rect(box, 8)} rx="17" fill="url(#vignette)" stroke="#000" strokeWidth="4" />
      <path d={[...across, ...down].join("")} stroke={phosphor} strokeWidth="0.5" opacity="0.25" />
      <rect {...rect(box, 12)} rx="14" fill="url(#reflection)" />
    </>
  );
}

export const paper = (box: Box) => plate(box, "#faf2dc", 1, "squared");
