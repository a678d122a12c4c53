// Each step sets the whole console, so that whatever a visitor turned before cannot block it or spoil its figures.

import { entryAt } from "../../../engine/instruments/elda/core.ts";
import type { EldaKinds } from "../../../engine/instruments/elda/index.ts";
import { curveOf } from "../../../engine/instruments/elda/readout.ts";
import { type EldaSettings, SETTINGS } from "../../../engine/instruments/elda/settings.ts";
import { defaultsOf } from "../../../engine/settings.ts";
import type { Arrangement, Moment } from "../../../state/experiment.ts";

export type Now = Moment<EldaKinds>;
type Changes = Partial<EldaSettings>;

const whole = (settings: Changes): EldaSettings => ({ ...defaultsOf(SETTINGS), ...settings });

/** An empty core, and the machine waiting for its start key. */
export const starting = (settings: Changes) => ({
  arrange: { settings: whole(settings), transport: "play", actions: ["stop", "clear-all"] } as const,
  control: "start",
  press: true,
});

/** An empty core that fills again at once, and one control to turn. */
export function turning<Name extends keyof EldaSettings>(
  transport: Arrangement["transport"],
  from: Changes,
  control: Name,
  to: EldaSettings[Name],
) {
  return {
    arrange: { settings: whole(from), transport, actions: ["clear-all", "start"] } as const,
    control,
    set: whole({ ...from, [control]: to }),
  };
}

export const entryOf = ({ frame }: Now) => entryAt(frame.core, frame.program.page);

/** The result on the tube. */
export function shownCurve(now: Now) {
  const entry = entryOf(now);
  return entry && curveOf(now.frame.core, entry);
}
