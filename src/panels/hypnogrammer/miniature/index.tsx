// The Hypnogrammer on the front page: its plotter draws a night, and the lamp lights in deep sleep.

import {
  cabinet,
  disc,
  each,
  key,
  lamp,
  legend,
  paper,
  plate,
  row,
  screws,
  well,
} from "../../../faces/miniature/hardware.tsx";
import type { Miniature, MovingPart } from "../../../faces/miniature/Picture.tsx";
import { digits, dot, line, type Point, shine } from "../../../faces/miniature/paint.ts";
import traces from "./traces.json";

const [INK, RED, WHITE, ORANGE] = ["#1f2f8f", "#ff3520", "#eeede6", "#f08a3c"];
const DELTA_LAMP: Point = [257, 306];
const COUNT = traces.lines.length;
const xOf = (point: number) => 46 + (240 * point) / COUNT;
const yOf = (stage: number) => 112 + 19 * stage;
/** The pen stays where it is through an unusable epoch. */
const STAGES = traces.lines.map((_, i) => traces.lines.findLast((stage, j) => j <= i && stage >= 0) ?? 0);
const STEPS = STAGES.flatMap((stage, i) => row([xOf(i), yOf(stage)], 2, 240 / COUNT));
const POINTS_PER_S = 10;
/** It starts in the night's last long deep sleep, and the finished sheet stays for three seconds. */
const START = Math.max(0, traces.delta.join("").lastIndexOf("1111"));
const headAt = (timeS: number) => Math.min(COUNT - 1, (START + timeS * POINTS_PER_S) % (COUNT + 3 * POINTS_PER_S));
const pointAt = (timeS: number) => Math.floor(headAt(timeS));

const plotter: MovingPart = {
  box: [36, 86, 272, 166],
  at: headAt,
  paint(pen, head) {
    const point = Math.floor(head);
    const [x, y] = [xOf(head), yOf(STAGES[point])];
    line(pen, [...STEPS.slice(0, 2 * point + 1), [x, y]], INK, 1.4);
    pen.fillStyle = "#c62a1c";
    for (let i = 0; i <= point; i++) if (traces.delta[i]) pen.fillRect(xOf(i), 222, 1.3, 4);
    const arm = (aside: number, colour: string, width: number) =>
      line(
        pen,
        [
          [x + aside, 92],
          [x + aside, 246],
        ],
        colour,
        width,
      );
    arm(15, "#0003", 7);
    arm(11, "#6f7377", 7);
    arm(10.3, "#eef0f2", 2.6);
    line(
      pen,
      [
        [x + 11, y - 5],
        [x + 11, y + 5],
      ],
      "#17181a",
      11,
    );
    dot(pen, [x + 1, y], 5, "#c9cdd0");
    dot(pen, [x + 1, y], 3.4, "#2743c8");
  },
};

const readings: MovingPart = {
  box: [122, 290, 100, 28],
  at: (timeS) => pointAt(Math.floor(3 * timeS) / 3),
  paint(pen, point) {
    digits(pen, `${point * traces.step + 1}`.padStart(3), [127, 297], 15, "#ff4a2b");
    digits(pen, (traces.tenths_hz[point] / 10).toFixed(1).padStart(4), [178, 297], 15, "#ff4a2b");
  },
};

export const miniature: Miniature = {
  year: 1983,
  experiment: "blood",
  glow: "#8fb4ff",
  body: (
    <>
      {cabinet(84, "#3d4147")}
      {paper([22, 97, 276, 144])}
      <path d="M14 91h292M14 247h292" stroke="#08090a" strokeWidth="3" />
      <path d="M14 91h292M14 247h292" stroke="#b9bdc0" />
      {each(
        [0, 1, 2, 3, 4, 5].map((stage): Point => [33, yOf(stage) + 3]),
        (i) => legend([0, 0], "WR1234"[i], "#333", 9),
      )}
      {legend([33, 227], "δ", "#c62a1c", 9)}
      {plate([4, 260, 312, 167], "#303338", 4, "brushed")}
      <rect x="4" y="260" width="312" height="167" rx="4" fill="#1c1e22b0" />
      {each(row([4, 260], 2, 293), () => (
        <>
          {plate([0, 0, 19, 167], "url(#aluminium)", 3)}
          {screws([3.5, 4, 12, 159])}
          <rect x="8" y="31" width="9" height="112" rx="4" fill="#0005" />
          <rect x="5" y="27" width="9" height="112" rx="4" fill="url(#rod)" />
        </>
      ))}
      {legend([58, 296], "HYPNO", WHITE, 15)}
      {legend([73, 312], "GRAMMER/1", WHITE, 14.5, 0.02)}
      <path d="M33 318h80M33 321h80" stroke={ORANGE} strokeWidth="1.3" />
      {legend([73, 333], "I.E.I. · C.N.R. · PISA", "#bbb", 7.5)}
      {well([122, 290, 100, 28])}
      {legend([146, 331], "EPOCHE", WHITE)}
      {legend([197, 331], "Hz", WHITE)}
      {well([227, 274, 60, 76], "#111214")}
      {each([DELTA_LAMP], () => lamp(16, "#5a120c"))}
      {legend([257, 342], "DELTA", WHITE, 9)}
      {each(row([47, 380], 5, 32), (i) => (
        <>
          {key(["#b5301f", "#d9d5c7", "#d9d5c7", "#e8a52c", "#35699a"][i], 27)}
          {legend([0, 26], ["RETE", "AVVIO", "ARRESTO", "CALIBRA", "REMOTO"][i], WHITE, 6, 0)}
        </>
      ))}
      {each(row([214, 378], 3, 30), (i) => (
        <>
          <circle r="10" fill="url(#chrome)" stroke="#000" />
          <path d="M0 0v22q0 24 8 34" fill="none" stroke={["#3d9a5c", "#3a68c0", "#c8402f"][i]} strokeWidth="5" />
          {disc(6.5, ["#3d9a5c", "#3a68c0", "#c8402f"][i])}
        </>
      ))}
    </>
  ),
  parts: [
    plotter,
    readings,
    {
      box: [217, 266, 80, 80],
      // As slow as the digits, so that a short spell of deep sleep is no flash.
      at: (timeS) => traces.delta[readings.at(timeS)],
      paint: (pen, lit) => lit && shine(pen, DELTA_LAMP, 38, RED),
    },
  ],
};
