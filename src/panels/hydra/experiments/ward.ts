// The experiment on the ward's bus. Its figures are those that the typewriter has typed.

import type { HydraKinds } from "../../../engine/instruments/hydra/index.ts";
import { addressesOf, BEDS, counterOf, type HydraSettings } from "../../../engine/instruments/hydra/settings.ts";
import type { LogLine } from "../../../engine/instruments/hydra/ward/ward.ts";
import type { Arrangement, Experiment, Moment } from "../../../state/experiment.ts";
import { formatClock } from "../../../text/catalogue.ts";
import { STANDARD } from "./standard.ts";

type Now = Moment<HydraKinds>;

const RATE = counterOf({ parameter: "f" });

const onWard = (settings: Partial<HydraSettings> = {}): Arrangement<HydraKinds> => ({
  settings: {
    ...STANDARD,
    ...Object.fromEntries(BEDS.map((bed) => [`address-${bed}`, bed])),
    "bed-4": "irregular",
    poll: 5,
    ...settings,
  },
  view: "ward",
  transport: "play",
});

/** A bed's line in the last round, unless its switches have been moved since. */
function lineOf({ frame: { log }, settings }: Now, bed: number): LogLine | undefined {
  const line = log.findLast(({ beds }) => beds.includes(bed));
  return line?.timeS === log.at(-1)?.timeS && line?.address === addressesOf(settings)[bed - 1] ? line : undefined;
}

const rates = (now: Now) => BEDS.flatMap((bed) => lineOf(now, bed)?.values[RATE]?.value ?? []);
const clash = (now: Now) =>
  BEDS.map((bed) => lineOf(now, bed)).find((line) => line && line.beds.filter((bed) => lineOf(now, bed)).length > 1);

export const ward: Experiment<HydraKinds> = {
  id: "ward",
  signal: "flow-leg",
  steps: [
    {
      id: "rates",
      arrange: onWard(),
      control: "parameter-f",
      press: true,
      until: (now) => now.settings.parameter === "f" && rates(now).length > 0,
      measure: (now) => ({ rates: rates(now).join(", "), seconds: now.settings.poll }),
    },
    {
      id: "clash",
      arrange: onWard(),
      control: "address-3-1",
      set: { "address-3": 2 },
      until: (now) => clash(now) !== undefined,
      measure: (now) => ({ beds: clash(now)?.beds.join(", ") ?? "", address: clash(now)?.address ?? 0 }),
    },
    {
      id: "mend",
      arrange: onWard({ "address-3": 2 }),
      control: "address-2-1",
      set: { "address-2": 3 },
      until: (now) => now.settings["address-2"] !== 2 && [2, 3].every((bed) => lineOf(now, bed)?.beds.length === 1),
      measure: ({ settings }) => ({ second: settings["address-2"], third: settings["address-3"] }),
    },
    {
      id: "probe",
      arrange: onWard(),
      control: "bed-4",
      set: { "bed-4": "probe-off" },
      until: (now) => now.settings["bed-4"] === "probe-off" && lineOf(now, 4)?.values[RATE] === null,
      measure: (now) => ({ time: formatClock(lineOf(now, 4)?.timeS ?? 0), address: now.settings["address-4"] }),
    },
  ],
};
