import { PATCH_VERSION } from "../../../engine/instruments/hydra/kit/patch.ts";

/** Each step starts from these, so that a switch turned on the way cannot leave it without a reading. */
export const STANDARD = {
  trigger: "crossing",
  mode: "normal",
  range: "auto",
  "pi-range": "auto",
  "rate-range": "auto",
  patch: PATCH_VERSION,
  speed: 1,
} as const;
