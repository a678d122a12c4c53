import type { HypnoFrame } from "../../engine/instruments/hypnogrammer/frame.ts";
import { buildHypnogram, type Hypnogram } from "../../engine/instruments/hypnogrammer/hypnogram.ts";
import { bench } from "./bench.ts";

let last: { readonly from: readonly unknown[]; readonly hypnogram: Hypnogram } | undefined;

/** The hypnogram of what the RAM holds. It is the same object until the memory or a setting changes. */
export function storedHypnogram({ memory, reference }: HypnoFrame): Hypnogram {
  const from = [memory, reference, bench.settings];
  if (last?.from.every((each, i) => each === from[i])) return last.hypnogram;
  const hypnogram = buildHypnogram(memory, reference ?? { state: "waiting", hz: Number.NaN, share: 0 }, bench.settings);
  last = { from, hypnogram };
  return hypnogram;
}
