// The strokes that the miniatures' moving parts share. Glow is made of wider, fainter strokes: a blur costs far more.

type Pen = CanvasRenderingContext2D;
export type Point = readonly [x: number, y: number];

export function dot(pen: Pen, [x, y]: Point, radius: number, fill: string | CanvasGradient): void {
  pen.fillStyle = fill;
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}

export function line(pen: Pen, points: readonly Point[], colour: string, width: number): void {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
}

/** A spot of light. Here and below a colour is `#rrggbb`. */
export function shine(pen: Pen, [x, y]: Point, radius: number, colour: string): void {
  const light = pen.createRadialGradient(x, y, 0, x, y, radius);
  light.addColorStop(0, "#fffbe8");
  light.addColorStop(0.3, colour);
  light.addColorStop(0.5, `${colour}66`);
  light.addColorStop(1, `${colour}00`);
  dot(pen, [x, y], radius, light);
}

/** A trace on phosphor, from dark at 0 to freshly written at 1. */
export function beam(pen: Pen, points: readonly Point[], colour: string, brightness = 1): void {
  pen.globalAlpha = brightness;
  pen.lineCap = "butt";
  line(pen, points, `${colour}30`, 6);
  line(pen, points, colour, 2);
  pen.globalAlpha = brightness ** 4;
  if (brightness > 0.6) line(pen, points, "#ffffffc0", 0.8);
  pen.globalAlpha = 1;
}

/** A trace that the beam writes over and over, in lines of `lineLength` points, fading behind the point `head`. */
export function afterglow(pen: Pen, points: readonly Point[], head: number, colour: string, lineLength: number): void {
  const piece = lineLength / 10;
  for (let start = 0; start < 10 * Math.round(points.length / lineLength); start++) {
    const from = Math.round(start * piece);
    // The beam is blanked while it flies back to the next line.
    const to = Math.round((start + 1) * piece) + (start % 10 === 9 ? 0 : 1);
    const age = ((head - from + points.length) % points.length) / points.length;
    beam(pen, points.slice(from, head >= from ? Math.min(to, head + 1) : to), colour, 1 - 0.85 * age);
  }
  shine(pen, points[head], 8, colour);
}

/** Lights those of a row of lamps whose bit is set, the highest first. */
export function bits(pen: Pen, lamps: readonly Point[], word: number, colour: string): void {
  for (const [i, lamp] of lamps.entries()) if ((word >> (lamps.length - 1 - i)) & 1) shine(pen, lamp, 9, colour);
}

/** Segments a to g in a cell one wide and two high, and those that each digit lights. */
const SEGMENTS = ["0010", "1011", "1112", "0212", "0102", "0001", "0111"].map((ends) => [...ends].map(Number));
const DIGITS = [0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f];

/** Slanted seven-segment digits of a given height. A space is a dark digit. */
export function digits(pen: Pen, text: string, [left, top]: Point, height: number, colour: string): void {
  const half = height / 2;
  for (const [cell, [figure, point]] of (text.match(/.\.?/g) ?? []).entries()) {
    const place = (x: number, y: number): Point => [left + half * (1.75 * cell + x + 0.12 * (2 - y)), top + half * y];
    for (const [segment, [x0, y0, x1, y1]] of SEGMENTS.entries()) {
      const ends = [0.17, 0.83].map((share) => place(x0 + share * (x1 - x0), y0 + share * (y1 - y0)));
      const lit = figure !== " " && (DIGITS[Number(figure)] >> segment) & 1;
      if (lit) line(pen, ends, `${colour}30`, height / 3.2);
      line(pen, ends, lit ? colour : `${colour}1c`, height / 9);
    }
    if (point) dot(pen, place(1.38, 2), height / 13, colour);
  }
}
