// Connects an opened recording to the instrument on the bench.

import type { Selection } from "../engine/run/selection.ts";
import { Cancelled } from "../worker/jobs.ts";
import { startJob } from "./link.ts";
import { report } from "./messages.ts";
import { type Added, eventsOf, type Opened, useRecording } from "./recording.ts";
import { changeSettings, settingsForNewRecording, useSettings } from "./settings.ts";
import { cancelTask, runTask } from "./task.ts";
import { say } from "./text/index.ts";
import { clearTransport, position, restart } from "./transport.ts";
import { forgetHistory } from "./undo.ts";

export function closeRecording({ id }: Opened): void {
  startJob((session) => session.close(id)).done.catch(report);
}

/** Reading a long file's annotations takes a pass over it, so the instrument does not wait for them. */
function loadEvents({ id, origins }: Opened): void {
  const isCurrent = () => useRecording.getState().plugged?.opened.origins === origins;
  startJob((session, job) => session.events(job, id)).done.then(
    (events) => isCurrent() && events.length > 0 && useRecording.setState({ events }),
    (error) => isCurrent() && report(error),
  );
}

interface Plugging {
  readonly added?: readonly Added[];
  /** Where the tape stands afterwards. By default, where it stood. */
  readonly atS?: number;
  /** The settings were made for this recording, as by a link, and are not to be reset. */
  readonly preset?: boolean;
}

/** If it throws, the recording and the settings from before are still in place. */
export async function plug(opened: Opened, selection: Selection, { added, atS, preset }: Plugging = {}): Promise<void> {
  const { instrument, values } = useSettings.getState();
  if (!instrument) return;
  const before = useRecording.getState().plugged?.opened;
  const isNew = before?.origins !== opened.origins;
  const resets = isNew && !preset;
  const addedEvents = eventsOf(added ?? useRecording.getState().added);
  const settings = resets ? settingsForNewRecording(opened.shelf) : values;
  const request = { recording: opened.id, instrument: instrument.name, selection, settings, addedEvents };
  const title = say("open.reading", { name: opened.summary.name });
  const { value } = await runTask(title, (session, job) => session.plug(job, request));

  if (useSettings.getState().instrument !== instrument) throw new Cancelled();
  useRecording.setState((state) => ({
    plugged: {
      opened,
      selection,
      reselected: !isNew && (state.plugged?.reselected || state.plugged?.selection !== selection),
      ...value,
    },
    added: added ?? state.added,
    events: isNew ? [] : state.events,
    ready: true,
  }));
  if (resets) changeSettings(settingsForNewRecording(opened.shelf));
  if (isNew) forgetHistory();
  restart(atS ?? position.latest);
  if (before && before.id !== opened.id) closeRecording(before);
  if (before?.id !== opened.id) loadEvents(opened);
}

/** Empties the bench for another instrument. */
export function unplug(): void {
  const { plugged } = useRecording.getState();
  cancelTask();
  useRecording.setState({ plugged: undefined, added: [], events: [], ready: false });
  clearTransport();
  if (plugged) startJob((session) => session.clear()).done.catch(report);
}

/** Changes the channel, the sync or the stretch of the recording that is plugged in. */
export async function reselect(changes: Partial<Selection>): Promise<void> {
  const { plugged } = useRecording.getState();
  if (plugged) await plug(plugged.opened, { ...plugged.selection, ...changes });
}
