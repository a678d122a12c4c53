// The FM tape on the front page: the reels turn, and the ink writer draws the EEG that comes back from them.

import {
  cabinet,
  disc,
  each,
  knob,
  legend,
  paper,
  plate,
  row,
  screws,
  well,
} from "../../../faces/miniature/hardware.tsx";
import type { Miniature, MovingPart } from "../../../faces/miniature/Picture.tsx";
import { dot, line, type Point } from "../../../faces/miniature/paint.ts";
import traces from "./traces.json";

const REELS = row([89, 112], 2, 142);
/** Slowed down, so that the eye can follow each wave. */
const POINTS_PER_S = 0.3 * traces.rate_hz;
const [PEN_X, POINT_WIDTH] = [268, 1.2];
const headAt = (timeS: number) => (380 + timeS * POINTS_PER_S) % traces.counts.length;
/** The pulse rate's departure from rest. The modulator's full swing is a half. */
const swingOf = (point: number) => (traces.counts.at(point % traces.counts.length) ?? 0) / traces.rest - 1;

const reel = ([x, y]: Point, radiansPerS: number): MovingPart => ({
  box: [x - 67, y - 67, 134, 134],
  at: (timeS) => -radiansPerS * (timeS + 0.4),
  paint(pen, angle) {
    const thirds = [0, 1, 2].map((i) => angle + (2 * Math.PI * i) / 3);
    // The metal turns, and the light on it does not.
    const metal = pen.createLinearGradient(x - 50, y - 50, x + 50, y + 50);
    for (const [i, grey] of ["#f6f7f8", "#b9bcbf", "#eceeef", "#8f9397"].entries()) metal.addColorStop(i / 3, grey);
    pen.beginPath();
    pen.arc(x, y, 65, 0, 2 * Math.PI);
    for (const from of thirds) {
      pen.moveTo(x + 57 * Math.cos(from), y + 57 * Math.sin(from));
      pen.arc(x, y, 57, from, from + 1.15);
      pen.arc(x, y, 26, from + 1.05, from + 0.1, true);
      pen.closePath();
    }
    pen.fillStyle = metal;
    pen.fill("evenodd");
    pen.strokeStyle = "#0007";
    pen.lineWidth = 0.8;
    pen.stroke();
    dot(pen, [x, y], 15, "#19191b");
    for (const to of thirds)
      line(
        pen,
        [
          [x, y],
          [x + 10 * Math.cos(to), y + 10 * Math.sin(to)],
        ],
        "#d5d8da",
        3.6,
      );
  },
});

const inkWriter: MovingPart = {
  box: [22, 316, 278, 98],
  at: headAt,
  paint(pen, head) {
    const [last, share] = [Math.floor(head), head % 1];
    const yOf = (point: number) => 365 - 76 * swingOf(point);
    const tip: Point = [PEN_X, yOf(last) + share * (yOf(last + 1) - yOf(last))];
    const drawn = Array.from({ length: 207 }, (_, i): Point => [PEN_X - (i + share) * POINT_WIDTH, yOf(last - i)]);
    line(pen, [tip, ...drawn], "#1f3f9f", 1.2);
    for (let x = 290 - ((head * POINT_WIDTH) % 12); x > 20; x -= 12) {
      for (const y of [320, 410]) dot(pen, [x, y], 1.5, "#333");
    }
    line(pen, [tip, [295, 365]], "#55595d", 2.6);
    dot(pen, tip, 2, "#1f3f9f");
    dot(pen, [294, 365], 5, "#17181a");
  },
};

/** The needle has inertia: it shows the pulse rate of the last 13 points. */
const needle: MovingPart = {
  box: [146, 250, 84, 48],
  at: (timeS) => Math.floor(headAt(timeS)),
  paint(pen, head) {
    const angle = Array.from({ length: 13 }, (_, i) => swingOf(head - i)).reduce((a, b) => a + b) / 4;
    line(
      pen,
      [
        [188, 296],
        [188 + 39 * Math.sin(angle), 296 - 39 * Math.cos(angle)],
      ],
      "#161310",
      1.2,
    );
  },
};

export const miniature: Miniature = {
  year: 1966,
  experiment: "tape",
  glow: "#ffc98a",
  body: (
    <>
      {cabinet(32, "#7c4a24")}
      {plate([15, 39, 290, 192], "#c3bda9", 4)}
      {screws([15, 39, 290, 192])}
      <path d="M39 134L66 208H254L266 118" fill="none" stroke="#5e2c12" strokeWidth="2" />
      {each(REELS, (i) => (
        <>
          <circle cx="2" cy="5" r="66" fill="#0005" />
          <circle r="63" fill="#3b3b3a" />
          {disc([54, 35][i], "#743512")}
        </>
      ))}
      {plate([118, 188, 84, 34], "#1d1d1e", 5)}
      {each(row([127, 194], 3, 24), () => (
        <rect width="18" height="20" rx="4" fill="url(#rod)" />
      ))}
      <path d="M118 208h84" stroke="#743512" strokeWidth="2" />
      {each(row([70, 202], 2, 180), () => (
        <circle r="7" fill="url(#chrome)" stroke="#0008" />
      ))}
      {plate([25, 212, 34, 12], "#9c2018")}
      {legend([42, 221], "МЕЗ-15", "#fff4e0", 7.5, 0)}
      {plate([15, 234, 290, 75], "#25494d")}
      {screws([15, 234, 290, 75])}
      {well([27, 245, 108, 54], "#1c0f08")}
      {each(row([43, 252], 4, 25.5), () => (
        <>
          <rect x="-10" width="20" height="46" rx="10" fill="url(#heater)" stroke="#fff4" />
          <path d="M-4 14h8v20h-8z" fill="#3a2a22c0" />
          <path d="M0 12v24" stroke="#ffd98a" strokeWidth="1.6" />
          <path d="M-6.5 9v22" stroke="#fff5" strokeLinecap="round" />
          <path d="M-10 39h20v7h-20z" fill="#d9d0b8" />
        </>
      ))}
      {well([145, 245, 86, 54], "#f6dd9a")}
      <path d="M158 271a39 39 0 0 1 60 0" fill="none" stroke="#333" strokeWidth="5" strokeDasharray=".8 5.9" />
      <path d="M203 260a39 39 0 0 1 15 11" fill="none" stroke="#b8281c" strokeWidth="4" />
      {legend([188, 283], "імп/мм", "#333")}
      <path d="M172 299a18 13 0 0 1 32 0z" fill="#161310" />
      {each([[266, 268]], () => knob(35, "#e8e4d4", "#e8dfc6"))}
      {legend([266, 298], "НЕСУЧА", "#e8e4d4")}
      {plate([15, 312, 290, 108], "#25494d")}
      {paper([22, 316, 272, 98])}
    </>
  ),
  parts: [reel(REELS[0], 1.1), reel(REELS[1], 1.7), needle, inkWriter],
};
