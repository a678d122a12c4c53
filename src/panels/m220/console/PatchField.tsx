// The control unit's patch field: a socket for each of fifteen channels, and the plug that leads to the computer.
import { Legend } from "../../../controls/Legend.tsx";
import type { ProgramName } from "../../../engine/instruments/m220/settings.ts";
import { kindOf, suitability } from "../../../engine/instruments/m220/suitability.ts";
import { bestChannel } from "../../../engine/run/selection.ts";
import { report } from "../../../state/messages.ts";
import { reselect } from "../../../state/plugging.ts";
import { useRecording } from "../../../state/recording.ts";
import { useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { words } from "../text/index.ts";

const SOCKETS = 15;

const patch = (channel: number) => void reselect({ channel, minus: undefined }).catch(report);

/** Calls up a program, and moves the plug if it is on the wrong kind of curve and the recording has the right one. */
export function chooseProgram(program: ProgramName): void {
  bench.change({ program, quantity: 1, curve: program === "digitise" ? bench.frames.latest?.plan.curve : "auto" });
  const { plugged } = useRecording.getState();
  if (!plugged) return;
  const { summary } = plugged.opened;
  const best = bestChannel(summary, (channel) => suitability(channel, bench.settings));
  const suits = (channel: number) => suitability(summary.channels[channel], bench.settings) >= 0.5;
  if (suits(best) && !suits(plugged.selection.channel)) patch(best);
}

/** Calls up the program for the kind of curve that the plugged channel's label names. */
export function chooseProgramForChannel(): void {
  const kind = kindOf(useRecording.getState().plugged?.signal.label ?? "");
  const { program } = bench.settings;
  // These two programs take a curve of any kind.
  if (program === "digitise" || program === "limits") return;
  if (kind && kind !== "other" && kind !== program) chooseProgram(kind);
}

export function PatchField() {
  const t = useText(words);
  const plugged = useRecording((state) => state.plugged);
  const channels = plugged?.opened.summary.channels ?? [];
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
            onClick={() => channel === at || patch(channel)}
          >
            <i />
            {channel + 1}
          </button>
        );
      })}
    </fieldset>
  );
}
