// From sorted files to a group.

import type { Answers } from "../../../engine/formats/recording.ts";
import { UserError } from "../../../engine/notice.ts";
import { folderOf, isFile } from "../../../worker/opened.ts";
import type { Sorted } from "../../../worker/sorting.ts";
import type { Task } from "../../messages.ts";
import type { Seat } from "../group.ts";
import { say } from "../text/index.ts";
import { Arrivals } from "./arrivals.ts";
import { listed, type Paired, pair, tellOfStrays } from "./pairing.ts";
import type { Place } from "./place.ts";
import { type Arrival, seat } from "./seating.ts";

async function read(place: Place, { bundles, scored, unreadable }: Paired, joins: boolean, task: Task) {
  const arrivals = new Arrivals(place, task, joins ? place.rig.plugging.store.getState().settings : undefined);
  await arrivals.readAll([...bundles, ...scored]);
  for (const { file, cause } of unreadable) arrivals.spoil({ files: [file], scorings: [] }, new UserError(cause));
  return arrivals;
}

/** It opens on the recording that is open, or that was before the reload, or else on its first. */
async function form(place: Place, paired: Paired, task: Task): Promise<void> {
  const { instrument, plugging, opening, services } = place.rig;
  const { list, warnings } = await read(place, paired, false, task);
  const seats = list.map((arrival) => arrival.seat);
  const first = seats.find(({ recording }) => recording) ?? seats.find(({ question }) => question);
  if (!first) throw new UserError(seats[0].problem ?? say("row.noSignal", { name: seats[0].title }));
  function rank({ seat: { recording } }: Arrival): number {
    if (recording === plugging.present?.recording) return 2;
    return Number(
      recording !== undefined && services.saved.waitingFor(recording.files)?.uses[instrument.name]?.plugged === true,
    );
  }
  await seat(
    place,
    list,
    list.toSorted((a, b) => rank(b) - rank(a)),
    task,
  );
  place.explore.choose({ face: "explore", beside: undefined });
  for (const warning of warnings) services.messages.tell("warning", warning);
  tellOfStrays(place, paired.strays);
  // None could be opened without asking, so the first asks.
  const request = first.request ?? first.recording;
  if (request && !seats.some(({ id }) => id === plugging.present?.recording.id)) await opening.read(request, {}, task);
}

/** The open recording stays open. A row that could not be opened gives way to files of its name. */
async function join(place: Place, paired: Paired, task: Task): Promise<void> {
  const { plugging, services } = place.rig;
  const { list, warnings } = await read(place, paired, true, task);
  const unplaced = new Set(list);
  const stay = place.explore.group.seats.map((seat) => {
    const again = [...unplaced].find(
      ({ seat: { id, title } }) => id === seat.id || (!seat.recording && title === seat.title),
    );
    if (again) unplaced.delete(again);
    return again ?? { seat };
  });
  const open = list.filter(({ seat }) => seat.recording === plugging.present?.recording);
  await seat(place, [...stay, ...unplaced], open, task);
  const names = [
    ...paired.bundles.flatMap(({ files }) => files[0]),
    ...paired.scored.flatMap(({ scorings }) => scorings),
  ];
  if (names.length > 0)
    services.messages.tell("note", say("files.joined", { names: listed(names.map(({ name }) => name)) }));
  for (const warning of warnings) services.messages.tell("warning", warning);
  tellOfStrays(place, paired.strays);
}

/**
 * Several recordings make a new group. Scorings go to the members of the present one by name, and while that is
 * explored a single recording joins it. `isSingle` files would otherwise open as they do without a group.
 */
export async function gather(place: Place, files: readonly File[], sorted: Sorted, isSingle: boolean, task: Task) {
  const { rig, explore } = place;
  const isExplored = explore.group.seats.length > 1 && explore.choices.getState().face === "explore";
  const paired = await pair(place, files, sorted, isSingle, task);
  const { bundles, scored, unreadable, strays } = paired;
  const rows = bundles.length + unreadable.length;
  if (scored.length > 0 || (isExplored && bundles.length === 1)) return join(place, paired, task);
  if (isSingle && !isExplored) return rig.opening.readFiles(files, task);
  if (bundles.length === 0) {
    tellOfStrays(place, [...unreadable, ...strays]);
    if (rows + strays.length > 0) return;
    throw new UserError(say("folder.empty", { name: folderOf(files[0]).split("/")[0] }));
  }
  if (rows > 1) return form(place, paired, task);
  await rig.opening.readFiles([...bundles[0].files, ...bundles[0].scorings], task);
  tellOfStrays(place, strays);
}

/** Opens again the rows that ask one question, each with the same answer. */
export function answerAll(place: Place, seats: readonly Seat[], answers: Answers, task: Task): Promise<void> {
  const bundles = seats.flatMap(({ request }) =>
    request
      ? [{ files: request.origins.filter(isFile), scorings: [], answers: { ...request.answers, ...answers } }]
      : [],
  );
  return join(place, { bundles, scored: [], unreadable: [], strays: [] }, task);
}
