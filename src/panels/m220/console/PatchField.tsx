// The control unit's patch field: a socket for each of fifteen channels, and the plug that leads to the computer.

import { Legend } from "../../../controls/Legend.tsx";
import type { SignalInfo } from "../../../engine/formats/recording.ts";
import type { M220Settings, ProgramName } from "../../../engine/instruments/m220/settings.ts";
import { kindOf, suitability } from "../../../engine/instruments/m220/suitability.ts";
import { bestChannel } from "../../../engine/run/selection.ts";
import { usePlugged } from "../../../faces/hooks.ts";
import { useText } from "../../../text/catalogue.ts";
import { type M220Rig, useRig } from "../rig.ts";
import { words } from "../text/index.ts";

const SOCKETS = 15;

/** Calls up a program, and moves the plug if it is on the wrong kind of curve and the recording has the right one. */
export function chooseProgram(rig: M220Rig, program: ProgramName): void {
  const { wanted } = rig.plugging;
  const curve = program === "digitise" ? (rig.frames.latest?.plan.curve ?? "auto") : "auto";
  const changes = { program, quantity: 1, curve } as const;
  if (!wanted) {
    rig.change(changes);
    return;
  }
  const [{ summary }, settings] = [wanted.recording, { ...rig.settings, ...changes }];
  const best = bestChannel(summary, (channel) => suitability(channel, settings));
  const suits = (channel: number) => suitability(summary.channels[channel], settings) >= 0.5;
  void rig.reselect(
    suits(best) && !suits(wanted.selection.channel) ? { channel: best, minus: undefined } : {},
    changes,
  );
}

/** The program for the kind of curve that a channel's label names. */
export function programFor({ label }: SignalInfo, { program }: M220Settings): Partial<M220Settings> {
  const kind = kindOf(label);
  // These two programs take a curve of any kind.
  if (program === "digitise" || program === "limits") return {};
  return kind && kind !== "other" && kind !== program ? { program: kind, quantity: 1, curve: "auto" } : {};
}

export function PatchField() {
  const rig = useRig();
  const t = useText(words);
  const plugged = usePlugged();
  const channels = plugged?.recording.summary.channels ?? [];
  const at = plugged?.selection.channel ?? -1;
  // A recording with more channels shows the fifteen that the plug is among.
  const first = SOCKETS * Math.floor(Math.max(0, at) / SOCKETS);
  return (
    <fieldset className="m220-patch" aria-label={t("patch.label")} data-control="patch">
      <p aria-hidden="true">
        <Legend text="КАНАЛ" /> <span>{plugged?.signal.label ?? t("patch.label")}</span>
      </p>
      {Array.from({ length: SOCKETS }, (_, i) => first + i).map((channel) => {
        const label = channels[channel]?.label;
        const name =
          label === undefined
            ? t("patch.empty", { number: channel + 1 })
            : t("patch.socket", { number: channel + 1, label });
        return (
          <button
            key={channel}
            type="button"
            aria-label={name}
            title={name}
            aria-pressed={channel === at}
            disabled={label === undefined}
            data-control={`socket-${channel - first + 1}`}
            onClick={() => rig.reselect({ channel, minus: channel === at ? plugged?.selection.minus : undefined })}
          >
            <i />
            {channel + 1}
          </button>
        );
      })}
    </fieldset>
  );
}
