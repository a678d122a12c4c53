import { settingWording } from "../../setting-wording.ts";
import { affecting, type Declarations, type ValuesOf } from "../../settings.ts";
import { ARTERIES } from "../../synth/blood-flow.ts";
import { PARAMETERS } from "./exact.ts";
import { PATCH_VERSION, parsePatch, patchText } from "./kit/patch.ts";
import { stepFor } from "./ranges.ts";
import { say } from "./text/index.ts";

const { paper, ours } = settingWording(say);
const result = affecting("result");
const view = affecting("view");

/** The positions of the parameter switch, one for each counter. */
export const POSITIONS = [...PARAMETERS, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16] as const;

/** From where most beats overrun their counters to where the counts are coarse. */
const RANGE = { default: "auto", detentOf: stepFor, sweep: { times: [0.5, 3] }, ...result } as const;

const address = (bed: number) =>
  ({ ...ours("address", { bed }), min: 0, max: 255, step: 1, default: bed, ...result }) as const;
const patient = (bed: number, artery: (typeof ARTERIES)[number]) =>
  ({ ...ours("bed", { bed }), options: [...ARTERIES, "probe-off"], default: artery, ...view }) as const;

export const SETTINGS = {
  trigger: { ...ours("trigger"), options: ["crossing", "extreme", "r-wave", "zero"], default: "crossing" },
  mode: { ...paper("mode"), options: ["normal", "slow"], default: "normal" },
  parameter: { ...paper("parameter"), options: POSITIONS, default: "pi", ...view },
  range: { ...ours("range"), min: 1e-9, max: 1e12, step: 1e-9, ...RANGE },
  "pi-range": { ...ours("pi-range"), min: 0.001, max: 1000, step: 0.001, ...RANGE },
  "rate-range": { ...ours("rate-range"), unit: "/min", options: ["auto", 127, 254], default: "auto", ...result },
  patch: {
    ...ours("patch"),
    default: PATCH_VERSION,
    parse: (text: string) => patchText(parsePatch(text)),
  },
  sweep: { ...ours("sweep"), unit: "s", options: [2.5, 5, 10], default: 5, ...view },
  speed: { ...ours("speed"), unit: "×", options: [0.25, 1, 2, 4, 8, 16, 32, 64], default: 1, ...view },
  "address-1": address(1),
  "address-2": address(2),
  "address-3": address(3),
  "address-4": address(4),
  "parameter-bits": { ...ours("parameter-bits"), options: [3, 4], default: 4, ...view },
  "bed-2": patient(2, "stenosis"),
  "bed-3": patient(3, "cerebral"),
  "bed-4": patient(4, "irregular"),
  poll: { ...ours("poll"), unit: "s", options: [5, 10, 30, 60], default: 5, ...view },
} as const satisfies Declarations;

export type HydraSettings = ValuesOf<typeof SETTINGS>;

export const BEDS = [1, 2, 3, 4] as const;
export const counterOf = ({ parameter }: Pick<HydraSettings, "parameter">): number => POSITIONS.indexOf(parameter);
export const addressesOf = (settings: HydraSettings): number[] => BEDS.map((bed) => settings[`address-${bed}`]);
