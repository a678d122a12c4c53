import type { HypnoFrame } from "../../engine/instruments/hypnogrammer/frame.ts";
import { buildHypnogram, type Hypnogram } from "../../engine/instruments/hypnogrammer/hypnogram.ts";
import type { HypnoSettings } from "../../engine/instruments/hypnogrammer/settings.ts";

let last: { readonly from: readonly unknown[]; readonly hypnogram: Hypnogram } | undefined;

/** The hypnogram of what the RAM holds. It is the same object until the memory or a setting changes. */
export function storedHypnogram({ memory, reference }: HypnoFrame, settings: HypnoSettings): Hypnogram {
  const from = [memory, reference, settings];
  if (last?.from.every((each, i) => each === from[i])) return last.hypnogram;
  const hypnogram = buildHypnogram(memory, reference ?? { state: "waiting", hz: Number.NaN, share: 0 }, settings);
  last = { from, hypnogram };
  return hypnogram;
}
