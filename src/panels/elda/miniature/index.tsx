// ELDA on the front page: a flash response rises out of the noise as the sweeps add up.

import {
  cabinet,
  each,
  key,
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
import { beam, bits, digits, dot, type Point } from "../../../faces/miniature/paint.ts";
import traces from "./traces.json";

const [GREEN, IVORY] = ["#4dff9a", "#ece4cb"];
const LAMPS = row([41, 266], 15, 17);
const LAST = traces.curves.length - 1;
/** Each average stays for a step, and the last for three more. */
const [STEP_S, STEPS] = [1.1, LAST + 4];

/** The average on show, with a fraction while it is still moving there from the one before. */
function averageAt(timeS: number): number {
  const steps = (timeS / STEP_S + LAST + 1.5) % STEPS;
  return Math.max(0, Math.min(LAST, Math.floor(steps) - 1 + Math.min(1, 2 * (steps % 1))));
}

const pointsOf = (curve: readonly number[]) => curve.map((level, i): Point => [42 + i * 1.86, 152 - 0.72 * level]);

const screen: MovingPart = {
  box: [34, 62, 252, 180],
  at: averageAt,
  paint(pen, at) {
    const [from, to] = [Math.floor(at), Math.ceil(at)].map((step) => traces.curves[step]);
    const points = pointsOf(from.map((level, i) => level + (to[i] - level) * (at % 1)));
    beam(pen, pointsOf(traces.curves[0]), GREEN, 0.12);
    beam(pen, points, GREEN, 0.85);
    for (const point of points) dot(pen, point, 1.2, "#d5ffe4");
  },
};

const stepAt = (timeS: number) => Math.ceil(averageAt(timeS));

export const miniature: Miniature = {
  year: 1967,
  experiment: "noise",
  glow: GREEN,
  body: (
    <>
      {cabinet(16, "#4f6764")}
      {plate([15, 23, 290, 257], "#566f6b")}
      {screws([15, 23, 290, 257])}
      {legend([66, 45], "ELDA", IVORY, 18, 0.3)}
      {legend([203, 42], "ELABORAZIONE DI DATI ANALOGICI", IVORY, 8)}
      {tube([22, 52, 276, 200], "#0b3a22", GREEN)}
      {each(LAMPS, () => lamp(4))}
      {plate([15, 283, 172, 76], IVORY)}
      {plate([190, 283, 115, 76], IVORY)}
      {screws([15, 283, 172, 76])}
      {screws([190, 283, 115, 76])}
      {each([...row([49, 315], 3, 52), ...row([223, 315], 2, 49)], (i) => (
        <>
          {knob([0, -70, 25, -35, 60][i], "#333", i === 1 ? "url(#chrome)" : undefined)}
          {legend([0, 30], ["PASSA-ALTO", "GUADAGNO", "PASSA-BASSO", "OROLOGIO", "CICLI"][i], "#222", 6.5)}
        </>
      ))}
      {plate([15, 362, 290, 58], "#4b625f")}
      {screws([15, 362, 290, 58])}
      {each(row([46, 391], 4, 37), (i) => (
        <>
          {key(["#ffcb5c", IVORY, "#a82a20", "#ffcb5c"][i], 32)}
          {legend([0, 1.5], ["AVVIO", "ARRESTO", "AZZERA", "MEDIA"][i], i === 2 ? IVORY : "#222", 6, 0)}
        </>
      ))}
      {well([192, 374, 96, 34])}
    </>
  ),
  parts: [
    screen,
    { box: [30, 256, 260, 20], at: stepAt, paint: (pen, at) => bits(pen, LAMPS, traces.accumulator[at], "#ffb52e") },
    {
      box: [192, 374, 96, 34],
      at: stepAt,
      paint: (pen, at) => digits(pen, `${traces.sweeps[at]}`.padStart(5, "0"), [199, 381], 20, "#ff7a26"),
    },
  ],
};
