// The M-220 on the front page: an ECG lingers on the amber tube while the lamps count.

import {
  cabinet,
  disc,
  each,
  knob,
  lamp,
  legend,
  plate,
  row,
  screws,
  tube,
  well,
} from "../../../faces/miniature/hardware.tsx";
import type { Miniature, MovingPart } from "../../../faces/miniature/Picture.tsx";
import { afterglow, bits, line, type Point } from "../../../faces/miniature/paint.ts";
import traces from "./traces.json";

const [AMBER, NEON] = ["#ffab2e", "#ff6a1e"];
const LINE = traces.curve.length / 3;
const baseOf = (point: number) => 176 + 50 * Math.floor(point / LINE);
const POINTS = traces.curve.map((level, i): Point => [42 + (236 * (i % LINE)) / LINE, baseOf(i) - 0.34 * level]);
const ADDRESS_LAMPS = row([112, 71], 13, 14.6);
const CODE_LAMPS = row([112, 97], 7, 14.6);
const BEAT_LAMPS = row([243.4, 97], 4, 14.6);

const headAt = (timeS: number) => Math.floor((timeS + 7.6) * traces.rate_hz) % POINTS.length;
const beatsBefore = (head: number) => traces.beats.filter((beat) => beat <= head);

const screen: MovingPart = {
  box: [32, 132, 256, 168],
  at: headAt,
  paint(pen, head) {
    afterglow(pen, POINTS, head, AMBER, LINE);
    for (const beat of beatsBefore(head)) {
      const [x, y] = [POINTS[beat][0], baseOf(beat) + 12];
      line(
        pen,
        [
          [x - 4, y - 3],
          [x - 4, y],
          [x + 4, y],
          [x + 4, y - 3],
        ],
        `${AMBER}b0`,
        1.2,
      );
    }
  },
};

const lamps: MovingPart = {
  box: [100, 60, 200, 48],
  // Three times a second: any faster would be a flicker.
  at: (timeS) => headAt(Math.floor(3 * timeS) / 3),
  paint(pen, head) {
    bits(pen, ADDRESS_LAMPS, 5 * head, NEON);
    bits(pen, CODE_LAMPS, Math.round(63.5 + 0.63 * traces.curve[head]), NEON);
    bits(pen, BEAT_LAMPS, beatsBefore(head).length, NEON);
  },
};

export const miniature: Miniature = {
  year: 1972,
  experiment: "bits",
  glow: AMBER,
  body: (
    <>
      {cabinet(46, "#9db0b8", "hammered")}
      {screws([10, 48, 300, 377])}
      {well([21, 58, 278, 58], "#171211")}
      {plate([29, 68, 68, 26], "#a51f18")}
      {legend([63, 87], "М-220", "#fff4e0", 17)}
      {legend([63, 107], "ЭЦВМ · СССР", "#ccc", 8)}
      {each([...ADDRESS_LAMPS, ...CODE_LAMPS, ...BEAT_LAMPS], () => disc(4.6, "#43281a"))}
      {legend([200, 85], "АДРЕС", "#ccc", 6)}
      {legend([156, 111], "КОД", "#ccc", 6)}
      {legend([265, 111], "СТРОКИ", "#ccc", 6)}
      {tube([20, 122, 280, 188], "#3d2408", AMBER)}
      {plate([21, 318, 278, 26], "#4d2815", 3)}
      {legend([45, 334], "КАНАЛ", "#f0e0c8", 8)}
      {each(row([82, 331], 9, 25), (i) =>
        i === 0 ? lamp(7, "#d8261c") : <circle r="4.2" fill="#000" stroke="#d4b45c" strokeWidth="2.6" />,
      )}
      <rect x="21" y="352" width="278" height="64" rx="4" fill="none" stroke="#2a363c80" />
      {each(row([52, 378], 5, 54), (i) => (
        <>
          {knob([-110, 20, 45, -45, 30][i], "#222", i === 1 || i === 2 ? "#e8dfc6" : undefined)}
          {legend([0, 30], ["ПОЛОСА", "УСИЛЕНИЕ", "ОРД/СЕК", "РАЗРЯДЫ", "ФИЛЬТР"][i], "#161c20")}
        </>
      ))}
    </>
  ),
  parts: [screen, lamps],
};
