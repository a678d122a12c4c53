import { useText } from "../../../../text/catalogue.ts";
import { useRig } from "../../../hooks.ts";
import { Popover } from "../../Popover.tsx";
import { Tool } from "../parts.tsx";
import { words } from "../text/index.ts";
import { type Reviewing, walk } from "../view.ts";
import { chosenText } from "../wording.ts";
import { Kinds } from "./Kinds.tsx";
import { tellingOf } from "./telling.ts";

/** Steps through the disagreements, and says what decided each. */
export function Walker(reviewing: Reviewing) {
  const t = useText(words);
  const { subject, view } = reviewing;
  const { count, place, what, why } = tellingOf(useRig().instrument, subject, view);
  const isFiltered = chosenText(view.filter) !== "";
  const face = (
    <>
      <small>{chosenText(view.filter) || t("walk.title")}</small> <span>{place}</span>
    </>
  );
  return (
    <>
      <div className="review-pair review-walk">
        <Tool
          icon="before"
          label={t("walk.before")}
          keys="P"
          isSpent={count === 0}
          onClick={() => walk(reviewing, -1)}
        />
        <Popover face={face} title={t("walk.choose")} className={`review-place${isFiltered ? " review-filtered" : ""}`}>
          <Kinds review={subject.review} filter={view.filter} onChange={(filter) => walk(reviewing, 0, filter)} />
        </Popover>
        <Tool icon="after" label={t("walk.after")} keys="N" isSpent={count === 0} onClick={() => walk(reviewing, 1)} />
      </div>
      <output className="review-telling" title={`${what}\n${why}`}>
        <span className="spoken-only">{place}. </span>
        <b>{what}</b> <span>{why}</span>
      </output>
    </>
  );
}
