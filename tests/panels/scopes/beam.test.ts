import { describe, expect, test } from "vitest";
import { beamBrightness, decay, joined, sweep } from "../../../src/scopes/crt/beam.ts";
import { paletteOf, SATURATION, SHADES } from "../../../src/scopes/crt/palette.ts";
import { Screen } from "../../../src/scopes/crt/screen.ts";

const FIELD = { left: 10, top: 10, width: 100, height: 40 };
const flat = (y, points = 51) => ({
  x: Array.from({ length: points }, (_, i) => i / (points - 1)),
  y: Array(points).fill(y),
});

/** A screen whose pixels read as amounts of light, in shades. */
function tube(palette = Uint32Array.from({ length: SHADES * SATURATION + 1 }, (_, shade) => shade)) {
  const screen = new Screen(120, 60, FIELD, 1);
  const pixels = new Uint32Array(120 * 60);
  const at = (y, x = 0.5) => pixels[Math.round(10 + 40 * (1 - y)) * 120 + Math.round(10 + 100 * x)];
  return { screen, pixels, at, show: (kept, afterglow) => screen.show(pixels, palette, kept, afterglow) };
}

describe("the afterglow", () => {
  test.each([0.05, 1, 30])("falls to a twentieth in a persistence of %f s at any frame rate", (persistenceS) => {
    for (const frames of [3, 60, 1800]) {
      const { screen, show, at } = tube();
      screen.excite([flat(0.5)]);
      show(1);
      const start = at(0.5);
      for (let i = 0; i <= frames; i++) show(decay(persistenceS / frames, persistenceS));
      expect(at(0.5) / start).toBeCloseTo(1 / 20, 2);
    }
  });

  test("leaves no ghost and comes to rest, even at 30 s and after a long burn", () => {
    const { screen, show, pixels } = tube(paletteOf("amber"));
    for (let i = 0; i < 500; i++) screen.excite([flat(0.5)]);
    let frames = 0;
    while (show(decay(1 / 60, 30)) && frames < 60 * 200) frames++;
    expect(frames / 60).toBeGreaterThan(30);
    expect(frames / 60).toBeLessThan(90);
    expect(pixels.every((pixel) => pixel >>> 24 === 0)).toBe(true);
  });

  test("a steady picture stays, gets no brighter when sent again, and fades once replaced", () => {
    const { screen, show, at } = tube();
    screen.hold([flat(0.25)]);
    expect(show(0.5)).toBe(false);
    const lit = at(0.25);
    screen.hold([flat(0.25)]);
    expect(show(0.5)).toBe(false);
    expect(at(0.25)).toBe(lit);
    screen.hold([flat(0.75)]);
    expect(show(0.5)).toBe(true);
    expect(at(0.25)).toBeGreaterThan(0);
    for (let i = 0; i < 20; i++) show(0.5);
    expect([at(0.25), at(0.75)]).toEqual([0, lit]);
  });

  test("with reduced motion a replaced picture goes at once", () => {
    const { screen, show, at } = tube();
    screen.hold([flat(0.25)]);
    show(1, false);
    screen.hold([]);
    expect(show(1, false)).toBe(false);
    expect(at(0.25)).toBe(0);
  });
});

describe("the beam", () => {
  test("is half as bright at four times the speed, and a spike never vanishes", () => {
    expect(beamBrightness(2, 2)).toBe(1);
    expect(beamBrightness(8, 2)).toBeCloseTo(0.5);
    expect(beamBrightness(2000, 2)).toBeGreaterThan(0.1);
  });

  test("draws a flat line equally bright however densely it is sampled, and adds light", () => {
    const light = (...traces) => {
      const { screen, show, at } = tube();
      screen.hold(traces);
      show(1);
      return at(0.5);
    };
    for (const points of [2, 5000]) expect(light(flat(0.5, points)) / light(flat(0.5))).toBeCloseTo(1, 1);
    expect(light(flat(0.5), flat(0.5)) / light(flat(0.5))).toBeCloseTo(2, 1);
  });

  test("is blanked by NaN and survives wild values", () => {
    const xs = [];
    sweep({ x: [0, 0.3, 0.5, 0.7, 1], y: [0, 0, Number.NaN, 0, 1e30] }, FIELD, 1, (x) => xs.push(x));
    expect(xs.filter((x) => !(x <= 40 || x >= 80))).toEqual([]);
    expect(xs.length).toBeGreaterThan(60);
    expect(xs.length).toBeLessThan(200);
  });

  test("joins the pieces of a sweep, but not across the flyback", () => {
    const before = { x: [0.1, 0.2], y: [0, 1] };
    expect(joined(before, { x: [0.3, 0.4], y: [0, 0] })).toEqual({ x: [0.2, 0.3, 0.4], y: [1, 0, 0] });
    expect(joined(before, { x: [0, 0.1], y: [0, 0] }).x).toEqual([0, 0.1]);
  });
});
