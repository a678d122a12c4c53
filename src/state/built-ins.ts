// Opens the oscillator, the curve follower or the microphone as a recording, for an instrument that offers them.

import { TRACKS } from "../engine/built-ins/generated.ts";
import type { BuiltIn } from "../engine/built-ins/index.ts";
import type { Settings } from "../engine/settings.ts";
import { isBuiltIn } from "../worker/origin.ts";
import { open } from "./opening.ts";
import { useRecording } from "./recording.ts";
import { useSettings } from "./settings.ts";

/** The inputs that a panel offers, each with the settings that it opens with. */
export type BuiltIns = Partial<Record<BuiltIn["kind"], Settings>>;

export function pluggedInput(): BuiltIn | undefined {
  return useRecording.getState().plugged?.opened.origins.find(isBuiltIn);
}

/** It plays like a shelf recording, but has no id, since no link can restore it. Adjusting it keeps the settings. */
export function plugBuiltIn(input: BuiltIn, settings?: Settings): Promise<void> {
  const jacks = useSettings.getState().instrument?.jacks;
  const generated = input.kind !== "microphone";
  const shelf = {
    id: "",
    title: input.name,
    files: [],
    channel: "@1",
    sync: generated && jacks?.sync ? TRACKS.sync : undefined,
    second: input.kind === "oscillator" && jacks?.second ? TRACKS.clock : undefined,
    settings: pluggedInput()?.kind === input.kind ? undefined : settings,
    loop: generated,
  };
  return open({ origins: [input], answers: {}, shelf });
}
