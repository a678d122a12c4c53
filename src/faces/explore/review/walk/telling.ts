// What the bar says of the place under the cursor.

import type { Disagreement } from "../../../../engine/explore/review.ts";
import type { Instrument } from "../../../../engine/instrument.ts";
import { translate } from "../../../../text/catalogue.ts";
import { hasExpert, hasResult, type Subject } from "../subject.ts";
import { worded } from "../text/index.ts";
import type { View } from "../view.ts";
import { chosenText, readingAt, timeText, valueAt } from "../wording.ts";
import { filtered, indexAt } from "./walk.ts";

function whyNone({ review }: Subject, { filter }: View, list: readonly Disagreement[], takesExpert: boolean): string {
  const chosen = chosenText(filter);
  if (chosen) return worded(list.length > 0 ? "walk.notThese" : "walk.noneOfThese", { chosen });
  if (!hasResult(review)) return worded("walk.noResult");
  if (takesExpert && !hasExpert(review)) return worded("walk.noExpert");
  if (list.length > 0) return worded("walk.notHere");
  return worded(takesExpert ? "walk.agreed" : "walk.noDoubt");
}

export function tellingOf({ figures = {} }: Instrument, subject: Subject, view: View) {
  const { review, pinned, run } = subject;
  const { cursorS } = view;
  const list = filtered(review, view.filter);
  const index = indexAt(list, view);
  const here = list[index];
  const takesExpert = Object.values(figures).some(
    ({ needsExpert, appliesTo }) => needsExpert && (appliesTo?.(run.key.settings) ?? true),
  );
  const pinnedSays = review.timeline.kind === "steps" && valueAt(pinned, "machine", cursorS);
  const said = here
    ? [translate(here.what), ...(pinnedSays ? [`${worded("pinned")} ${pinnedSays}`] : [])]
    : readingAt(subject, cursorS);
  return {
    count: list.length,
    place:
      list.length > 0 ? worded("walk.place", { at: here ? index + 1 : "–", of: list.length }) : worded("walk.none"),
    isOnOne: here !== undefined,
    what: [timeText(review, cursorS), ...said].join(" · "),
    why: here ? translate(here.reason) : whyNone(subject, view, list, takesExpert),
  };
}
