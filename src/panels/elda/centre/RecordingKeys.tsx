import type { EldaSettings } from "../../../engine/instruments/elda/settings.ts";
import { usePlugged } from "../../../faces/hooks.ts";
import { MODE } from "../../../state/exhibit.ts";
import type { Plugged } from "../../../state/rig/plugging.ts";
import { useText } from "../../../text/catalogue.ts";
import { saveDigitalTape } from "../exports.ts";
import { reelsOf } from "../operating.ts";
import { useRig, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";

const takenCores = watch(
  ({ core, program }) => program.route !== "direct" && core.entries.some(({ kind }) => kind !== "flywheel"),
);

/** The next channel of the same kind that is neither the sync nor the clock. */
function nextTrack({ recording, selection, signal }: Plugged): number | undefined {
  const { channels } = recording.summary;
  const taken = [selection.sync, selection.second].map((track) => track && "channel" in track && track.channel);
  const later = channels.map((_, step) => (selection.channel + step) % channels.length).slice(1);
  return later.find(
    (index) => !taken.includes(index) && !channels[index].marker && channels[index].unit === signal.unit,
  );
}

/** Settings that put the signal on tape as it is now being converted. */
function taping({ selection }: Plugged, { instruction, tape, mode }: EldaSettings): Partial<EldaSettings> {
  if (tape !== "off" && (instruction === "store" || instruction === "pulse")) return {};
  if (mode === "d") return { instruction: "pulse", tape: "flywheel", clock: 10_000 };
  return { instruction: "store", tape: "flywheel", mode: selection.sync ? "c" : "a" };
}

export function RecordingKeys({ hasFiles }: { hasFiles: boolean }) {
  const rig = useRig();
  const t = useText(words);
  const plugged = usePlugged();
  const taken = useWatched(takenCores);
  if (!plugged) return null;
  const next = nextTrack(plugged);
  const key = (name: "record" | "clearAndRecord" | "next" | "save" | "reel", run: () => void, enabled = true) => (
    <button type="button" className="button" data-control={`tape-${name}`} disabled={!enabled} onClick={run}>
      {t(`centre.${name}`)}
    </button>
  );
  return (
    <div className="elda-buttons">
      {key(taken ? "clearAndRecord" : "record", () => {
        if (taken) rig.act("clear-all");
        rig.change(taping(plugged, rig.settings));
        rig.part(reelsOf).claim();
        rig.transport.runAnew(Infinity);
      })}
      {next !== undefined &&
        key("next", () => rig.reselect({ channel: next, minus: undefined }, {}, Infinity), hasFiles)}
      {MODE !== "kiosk" && key("save", () => saveDigitalTape(rig).catch(rig.report), hasFiles)}
      {key("reel", () => rig.act("new-reel"), hasFiles)}
    </div>
  );
}
