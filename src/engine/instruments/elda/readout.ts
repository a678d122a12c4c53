// UC's digital-to-analog converter (§ 3): a result in the core as the curve that the tube and the plotter draw.

import { inputAt, voltsOfCode } from "./adapter.ts";
import { addressOf, type Contents, type Entry, wordsOf } from "./core.ts";
import { pulsesIn } from "./pulse-word.ts";

/** Seconds, the recording's unit, or a plain number. */
export type Quantity = "time" | "signal" | "number";

export interface Curve {
  readonly x: number[];
  readonly y: number[];
  readonly across: Quantity;
  readonly up: Quantity;
  /** The x of the result's first word, and of the one after its last. */
  readonly from: number;
  readonly to: number;
  /** Drawn as bars from the bottom. */
  readonly bars: boolean;
}

export function curveOf(contents: Contents, entry: Entry): Curve {
  const { scale, bits, clockHz } = entry.calibration;
  const words = wordsOf(contents, entry);
  const level = (code: number) => inputAt(scale, voltsOfCode(code, bits));
  const along = (y: number[], across: Quantity, up: Quantity, bars = false): Curve => {
    const step = across === "time" ? 1 / clockHz : 1;
    return { x: y.map((_, i) => i * step), y, across, up, from: 0, to: entry.words * step, bars };
  };
  switch (entry.kind) {
    case "average": {
      const addends = [...contents.addends.subarray(addressOf(entry), addressOf(entry) + entry.words)];
      const means = addends.filter(Boolean).map((count, i) => level(words[i] / count));
      return along(means, "time", "signal");
    }
    case "samples":
    case "peaks":
      return along(
        Array.from(words.subarray(0, entry.count), level),
        entry.kind === "peaks" ? "number" : "time",
        "signal",
      );
    case "pulses": {
      const pulses = pulsesIn(words.subarray(0, entry.count));
      const x = pulses.map(({ ticks }) => ticks / clockHz);
      return {
        ...along(
          pulses.map(({ code }) => level(code)),
          "time",
          "signal",
          true,
        ),
        x,
        to: x.at(-1) || 1,
      };
    }
    case "amplitude": {
      const y = [...words.subarray(0, 2 ** bits)];
      const x = y.map((_, code) => level(code));
      if (scale.sign < 0) for (const array of [x, y]) array.reverse();
      return { x, y, across: "signal", up: "number", from: x[0], to: x[x.length - 1], bars: true };
    }
    case "flywheel":
      return along([...words], "number", "number");
    default:
      return along([...words], "time", "number", true);
  }
}
