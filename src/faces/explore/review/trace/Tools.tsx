import { formatUnit, useText } from "../../../../text/catalogue.ts";
import { usePlugged, useRig } from "../../../hooks.ts";
import { Popover } from "../../Popover.tsx";
import { Tool } from "../parts.tsx";
import { words } from "../text/index.ts";
import type { Reviewing } from "../view.ts";
import { amount, duration } from "../wording.ts";
import { amplify, setTimeBase, toggleCalipers, turn } from "./moves.ts";
import {
  furtherChannels,
  MOST_CHANNELS,
  MOST_GAIN,
  mmPerSOf,
  pageLengthOf,
  pageOf,
  timeBaseOf,
  timeBasesOf,
} from "./paper.ts";

function Channels({ subject, view, store }: Reviewing) {
  const t = useText(words);
  const { channel: main, minus } = subject.run.key.selection;
  const all = usePlugged()?.recording.summary.channels ?? [];
  const others = [...all.entries()].filter(([index]) => index !== main || minus !== undefined);
  const chosen = furtherChannels(subject, view);
  const toggle = (index: number) =>
    store.setState({ channels: chosen.includes(index) ? chosen.filter((each) => each !== index) : [...chosen, index] });
  return (
    others.length > 0 && (
      <Popover face={t("channels")} title={t("channels.title", { most: MOST_CHANNELS })} className="review-channels">
        <h2 className="card-heading">{t("channels.title", { most: MOST_CHANNELS })}</h2>
        {others.map(([index, { label, unit, rateHz }]) => (
          <label key={index} className="review-choice">
            <input
              type="checkbox"
              checked={chosen.includes(index)}
              disabled={!chosen.includes(index) && chosen.length >= MOST_CHANNELS}
              onChange={() => toggle(index)}
            />
            <span>{label}</span>
            <span className="hint">{[formatUnit(unit), amount(rateHz, "Hz")].filter(Boolean).join(", ")}</span>
          </label>
        ))}
      </Popover>
    )
  );
}

/** The trace's controls. `focusPaper` hands the keys to the calipers. */
export function Tools({ focusPaper, ...reviewing }: Reviewing & { focusPaper(): void }) {
  const t = useText(words);
  const { subject, view, store } = reviewing;
  const { paper } = subject.review;
  const [page, { stretch }] = [pageOf(subject, view), subject.run];
  const canCondition = useRig().instrument.explored?.conditioned !== undefined;
  return (
    <div className="review-tools">
      <span className="review-pair">
        <Tool
          icon="pageBefore"
          label={t("page.before")}
          isSpent={page.fromS <= stretch.fromS}
          onClick={() => turn(reviewing, -1)}
        />
        <Tool
          icon="pageAfter"
          label={t("page.after")}
          isSpent={page.toS >= stretch.toS - 1e-9}
          onClick={() => turn(reviewing, 1)}
        />
      </span>
      <select
        className="field"
        aria-label={t("timeBase")}
        title={t("timeBase")}
        value={timeBaseOf(subject, view)}
        onChange={(event) => setTimeBase(reviewing, Number(event.target.value))}
      >
        {timeBasesOf(subject, view).map((timeBase) => (
          <option key={timeBase} value={timeBase}>
            {paper.kind === "ecg" ? amount(mmPerSOf(timeBase), "mm/s") : duration(pageLengthOf(paper, timeBase, 0))}
          </option>
        ))}
      </select>
      <span className="review-pair">
        <Tool
          icon="lower"
          label={t("gain.lower")}
          isSpent={view.gain <= -MOST_GAIN}
          onClick={() => amplify(reviewing, -1)}
        />
        <Tool
          icon="higher"
          label={t("gain.higher")}
          isSpent={view.gain >= MOST_GAIN}
          onClick={() => amplify(reviewing, 1)}
        />
      </span>
      {canCondition && (
        <select
          className="field"
          aria-label={t("signal")}
          title={t("signal")}
          value={view.conditioned ? "conditioned" : "raw"}
          onChange={(event) => store.setState({ conditioned: event.target.value === "conditioned" })}
        >
          <option value="raw">{t("signal.raw")}</option>
          <option value="conditioned">{t("signal.conditioned")}</option>
        </select>
      )}
      <button
        type="button"
        className="button"
        aria-pressed={view.calipers !== undefined}
        title={t("calipers.keys")}
        onClick={() => {
          toggleCalipers(reviewing);
          if (!view.calipers) focusPaper();
        }}
      >
        {t("calipers")}
      </button>
      <Channels {...reviewing} />
    </div>
  );
}
