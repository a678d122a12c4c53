// The group on show as a study file.

import { type Study, type StudyRecording, studyText } from "../../../engine/explore/study.ts";
import { UserError } from "../../../engine/notice.ts";
import type { Settings } from "../../../engine/settings.ts";
import { isBuiltIn, nameOf, type Origin } from "../../../worker/opened.ts";
import type { Task } from "../../messages.ts";
import type { Configuration } from "../../rig/plugging.ts";
import { automaticOf } from "../../rig/usual.ts";
import { say } from "../text/index.ts";
import { listed } from "./pairing.ts";
import type { Place } from "./place.ts";

/** A study of someone's files needs their names to ask for them. It is itself named after the instrument. */
export async function saveStudy({ rig, explore }: Place, task: Task): Promise<void> {
  const { instrument, plugging, services } = rig;
  const { group, pin, choices } = explore;
  await plugging.settled();
  const { present } = plugging;
  if (!present || present.recording.builtIn) throw new UserError(say("study.noFile"));
  const automatic = automaticOf(instrument);
  const partOf = (settings: Settings, isOwn: boolean) =>
    Object.fromEntries(Object.entries(settings).filter(([name]) => automatic.includes(name) === isOwn));
  function stamps(origins: readonly Origin[]) {
    const stored = origins.flatMap((origin) => (isBuiltIn(origin) ? [] : [origin]));
    return services.worker.call((session, job) => session.stamp(job, stored), { ...task, onProgress() {} });
  }

  /** It takes all that it needs at once, and gives how to finish it, which reads the files. */
  function entryOf({ recording, selection, settings }: Configuration): () => Promise<StudyRecording> {
    const added = recording.marks.getState().added.flatMap(({ addition, offsetS }) => {
      const source = services.recordings.additions.get(addition);
      return source ? [{ ...source, offsetS }] : [];
    });
    const pinned = Object.entries(partOf(pin.ownOf(recording) ?? {}, true)).filter(
      ([name, value]) => value !== settings[name],
    );
    const own = {
      settings: partOf(settings, true),
      pinned: pinned.length > 0 ? Object.fromEntries(pinned) : undefined,
      counts: group.counts(recording.id),
    };
    const isMain = (origin: Origin) =>
      Number(nameOf(origin) === recording.summary.name || /\.hea$/i.test(nameOf(origin)));
    return async () => ({
      files: await stamps(recording.sources.toSorted((a, b) => isMain(b) - isMain(a))),
      answers: recording.answers,
      scorings: (await stamps(added.map(({ origin }) => origin))).map((stamp, at) => ({
        ...stamp,
        offsetS: added[at].offsetS,
        answers: added[at].answers,
      })),
      selection,
      ...own,
    });
  }

  const rows = group.seats.map((seat) => {
    const configuration = seat.recording && plugging.configurationOf(seat.recording);
    const { awaited } = seat;
    return {
      seat,
      finish: configuration
        ? entryOf(configuration)
        : awaited && (async () => ({ ...awaited, counts: group.counts(seat.id) })),
    };
  });
  const kept = rows.flatMap(({ seat, finish }) => (finish ? [{ id: seat.id, finish }] : []));
  const { figure, vary, knobs, beside } = choices.getState();
  const pinned = pin.store.getState().pin?.settings;
  const study: Study = {
    instrument: instrument.name,
    settings: partOf(present.settings, false),
    recordings: [],
    open: kept.findIndex(({ id }) => id === present.recording.id),
    pin: pinned && { settings: partOf(pinned, false) },
    ...{ figure, vary, knobs, beside },
  };
  for (const { finish } of kept) {
    task.onProgress(study.recordings.length / kept.length);
    study.recordings.push(await finish());
  }
  services.download(`${instrument.name}-study.json`, new Blob([studyText(study)], { type: "application/json" }));
  const left = rows.flatMap(({ seat, finish }) => (finish ? [] : [seat.title]));
  if (left.length > 0) services.messages.tell("warning", say("study.without", { names: listed(left) }));
}
