import type { EldaSettings } from "../../../engine/instruments/elda/settings.ts";
import { MODE } from "../../../state/exhibit.ts";
import { select } from "../../../state/feed.ts";
import { report } from "../../../state/messages.ts";
import { plug } from "../../../state/plugging.ts";
import { type Plugged, useRecording } from "../../../state/recording.ts";
import { runAnew } from "../../../state/transport.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { saveDigitalTape } from "../exports.ts";
import { words } from "../text/index.ts";

const takenCores = select(
  bench.frames,
  ({ core, program }) => program.route !== "direct" && core.entries.some(({ kind }) => kind !== "flywheel"),
);

/** The next channel of the same kind that is neither the sync nor the clock. */
function nextTrack({ opened, selection, signal }: Plugged): number | undefined {
  const { channels } = opened.summary;
  const taken = [selection.sync, selection.second].map((track) => track && "channel" in track && track.channel);
  const later = channels.map((_, step) => (selection.channel + step) % channels.length).slice(1);
  return later.find(
    (index) => !taken.includes(index) && !channels[index].marker && channels[index].unit === signal.unit,
  );
}

/** Settings that put the signal on tape as it is now being converted. */
function taping({ selection }: Plugged): Partial<EldaSettings> {
  const { instruction, tape, mode } = bench.settings;
  if (tape !== "off" && (instruction === "store" || instruction === "pulse")) return {};
  if (mode === "d") return { instruction: "pulse", tape: "flywheel", clock: 10_000 };
  return { instruction: "store", tape: "flywheel", mode: selection.sync ? "c" : "a" };
}

export function RecordingKeys({ hasFiles }: { hasFiles: boolean }) {
  const t = useText(words);
  const plugged = useRecording((state) => state.plugged);
  const taken = useFeedState(takenCores);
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
        if (taken) bench.act("clear-all");
        bench.change(taping(plugged));
        runAnew(Infinity);
      })}
      {next !== undefined &&
        key(
          "next",
          () =>
            plug(plugged.opened, { ...plugged.selection, channel: next, minus: undefined }, { atS: Infinity }).catch(
              report,
            ),
          hasFiles,
        )}
      {MODE !== "kiosk" && key("save", () => saveDigitalTape().catch(report), hasFiles)}
      {key("reel", () => bench.act("new-reel"), hasFiles)}
    </div>
  );
}
