// Each step sets the whole rack, so that whatever a visitor turned before cannot block it or spoil its figures.

import type { TapeKinds } from "../../../engine/instruments/fmtape/index.ts";
import type { TapeAction } from "../../../engine/instruments/fmtape/machine.ts";
import { SETTINGS, type TapeSettings } from "../../../engine/instruments/fmtape/settings.ts";
import { defaultsOf } from "../../../engine/settings.ts";
import type { Moment } from "../../../state/experiment.ts";

export type Now = Moment<TapeKinds>;
type Changes = Partial<TapeSettings>;

const whole = (settings: Changes): TapeSettings => ({ ...defaultsOf(SETTINGS), ...settings });

export const pressing = (control: TapeAction, actions: readonly TapeAction[], settings: Changes = {}) => ({
  arrange: { settings: whole(settings), view: "outputs", transport: "play", actions } as const,
  control,
  press: true,
});

/** The deck records on a new reel with the computer reading behind, so that the pens show the turn at once. */
export const turning = <Name extends keyof TapeSettings>(from: Changes, control: Name, to: TapeSettings[Name]) => ({
  arrange: {
    settings: whole(from),
    view: "outputs",
    transport: "play",
    actions: ["reel", "record", "input"],
  } as const,
  control,
  set: whole({ ...from, [control]: to }),
});
