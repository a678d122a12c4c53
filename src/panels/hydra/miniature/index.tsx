// HYDRA on the front page: the pulse of a leg artery, and its pulsatility index beat by beat.

import {
  cabinet,
  disc,
  each,
  lamp,
  legend,
  plate,
  row,
  screws,
  tube,
  well,
} from "../../../faces/miniature/hardware.tsx";
import type { Miniature, MovingPart } from "../../../faces/miniature/Picture.tsx";
import { afterglow, digits, dot, type Point, shine } from "../../../faces/miniature/paint.ts";
import traces from "./traces.json";

const [GREEN, RED, YELLOW, BLUE] = ["#4dff9a", "#cf2f25", "#e6b422", "#2f6cc4"];
const ALUMINIUM = "url(#aluminium)";
const POINTS = traces.curve.map((level, i): Point => [42 + (236 * i) / traces.curve.length, 182 - 0.76 * level]);
const TRIGGER_LAMP: Point = [146, 268];

const headAt = (timeS: number) => Math.floor((timeS + 3) * traces.rate_hz) % POINTS.length;
const beatAt = (timeS: number) => traces.starts.findLastIndex((start) => start <= headAt(timeS));

const jackAt = (module: number, level: number): Point => [35 + 41.6 * module, 340 + 30 * level];
const colourOf = (module: number, level: number) => (module < 4 ? RED : level === 1 ? BLUE : YELLOW);

/** Each cord's two ends, as module and level. */
const CORDS = [
  [0, 0, 1, 0],
  [0, 1, 2, 0],
  [1, 2, 3, 0],
  [2, 2, 3, 1],
  [4, 1, 6, 1],
  [4, 2, 5, 0],
  [5, 2, 6, 0],
].map(([fromModule, fromLevel, toModule, toLevel]) => {
  const [from, to] = [jackAt(fromModule, fromLevel), jackAt(toModule, toLevel)];
  const [d, colour] = [
    `M${from}C${from[0] + 8} ${from[1] + 28} ${to[0] - 12} ${to[1] + 42} ${to}`,
    colourOf(fromModule, fromLevel),
  ];
  return (
    <g key={d} fill="none" strokeLinecap="round">
      <path d={d} stroke="#0004" strokeWidth="5" transform="translate(2 4)" />
      <path d={d} stroke={colour} strokeWidth="4.4" />
      <path d={d} stroke="#fff6" transform="translate(-.6 -.9)" />
      {each([from, to], () => disc(6.5, colour))}
    </g>
  );
});

const screen: MovingPart = {
  box: [32, 94, 256, 130],
  at: headAt,
  paint(pen, head) {
    afterglow(pen, POINTS, head, GREEN, POINTS.length);
    for (const start of traces.starts) if (start <= head) dot(pen, POINTS[start], 2.6, "#d5ffe4");
  },
};

export const miniature: Miniature = {
  year: 1976,
  experiment: "artery",
  glow: "#ff6a4d",
  body: (
    <>
      {cabinet(68, "#38536f")}
      {plate([15, 75, 290, 166], ALUMINIUM, 1, "brushed")}
      {screws([15, 75, 290, 166])}
      {tube([22, 82, 276, 152], "#0b3a22", GREEN)}
      {plate([15, 244, 290, 60], ALUMINIUM, 1, "brushed")}
      {screws([15, 244, 290, 60])}
      {legend([77, 277], "HYDRA", "#16345a", 27, 0.03)}
      {legend([77, 291], "HYBRIDNÍ ANALYZÁTOR", "#222", 8)}
      {each([TRIGGER_LAMP], () => lamp(4.5, "#143814"))}
      {legend([146, 287], "TEP", "#222")}
      {well([168, 252, 121, 44])}
      {legend([180, 290], "PI", "#eee", 9)}
      {each(row([15, 307], 7, 41.6), (i) => (
        <>
          {plate([0, 0, 40, 113], ALUMINIUM, 1, "brushed")}
          {legend([20, 12], ["VSTUP", "E1", "I1", "S1", "D1", "D5", "C5"][i], "#222", 8)}
          <path d="M2 17h36" stroke={RED} />
        </>
      ))}
      {[0, 1, 2].map((level) =>
        each(row(jackAt(0, level), 7, 41.6), (module) => (
          <>
            {disc(8.5, colourOf(module, level))}
            <circle r="3.6" fill="#050505" stroke="#ddd" strokeWidth="1.5" />
          </>
        )),
      )}
      {CORDS}
    </>
  ),
  parts: [
    screen,
    {
      box: [190, 252, 99, 44],
      at: beatAt,
      // The display holds the beat that has just ended.
      paint: (pen, beat) =>
        digits(pen, (traces.pi.at(beat - 1) ?? 0).toFixed(2).padStart(5), [194, 261], 26, "#ff4a2b"),
    },
    {
      box: [134, 256, 24, 24],
      at: (timeS) => Number(headAt(timeS) - traces.starts[beatAt(timeS)] < traces.rate_hz / 4),
      paint: (pen, lit) => lit && shine(pen, TRIGGER_LAMP, 11, "#4cee48"),
    },
  ],
};
