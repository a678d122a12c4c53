import { PARAMETERS } from "../../../engine/instruments/hydra/exact.ts";
import { PATCH_VERSION } from "../../../engine/instruments/hydra/kit/patch.ts";
import type { Reading } from "../../../engine/instruments/hydra/readings.ts";
import { counterOf } from "../../../engine/instruments/hydra/settings.ts";
import { useWhole } from "../../../faces/hooks.ts";
import { NowCard } from "../../../faces/NowCard.tsx";
import { MODE } from "../../../state/exhibit.ts";
import { formatNumber, textOf, translate, useText } from "../../../text/catalogue.ts";
import { counterText, withUnit } from "../figures.ts";
import { readings, statuses, usePanel, useResult, useSetting, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";

const unfinishedLists = watch((frame) => frame.unfinished);
const noisy = watch(({ doubt, reading }) => reading !== undefined && (doubt === "rough" || doubt === "shapeless"));

function storyOf(reading: Reading, counter: number): { title: string; detail: string } {
  const t = textOf(words);
  const [channel, count] = [reading.channels[counter], reading.counts[counter]];
  if (!channel || typeof count !== "number") {
    const fault = typeof count === "string" ? count : "open";
    return {
      title: `${channel?.formula ?? `C${counter + 1}`}: ${t(`fault.${fault}`)}`,
      detail: t(fault === "unplugged" && MODE === "kiosk" ? "fault.unplugged.kiosk" : `fault.${fault}.detail`),
    };
  }
  const { formula, unit, range } = channel;
  const known = PARAMETERS.find((name) => name.toUpperCase() === formula) ?? (formula === "D/MAX" ? "ri" : "own");
  const figures = { pulses: Math.abs(count), range: withUnit(formatNumber(range), unit) };
  return {
    title: `${formula} = ${withUnit(counterText(reading, counter), unit)}`,
    detail: t(reading.beats > 1 ? "now.slow" : "now.normal", { meaning: t(`meaning.${known}`), ...figures }),
  };
}

/** Says in words what the display means now, or what the cord in the hand can do. */
export function Narrator() {
  const t = useText(words);
  const { held, refusal } = usePanel((state) => state.hand);
  const [reading, status = "waiting"] = [useWatched(readings), useWatched(statuses)];
  const unfinished = useWatched(unfinishedLists) ?? [];
  const counter = counterOf({ parameter: useSetting("parameter") });
  const standard = useSetting("patch") === PATCH_VERSION;
  const whole = useWhole();
  const warnings = useResult()?.warnings ?? [];

  const handling = held
    ? {
        title: t("hand.title", { jack: held.anchor.toUpperCase() }),
        detail: t(held.lifted ? "hand.lifted" : "hand.new"),
      }
    : refusal && { title: t("hand.refused"), detail: translate(refusal) };
  const story = reading
    ? storyOf(reading, counter)
    : { title: t(`status.${status}`), detail: t(`status.${status}.detail`) };
  const open = unfinished.length ? [t("now.unfinished", { counters: unfinished.join(", ") })] : [];
  const rough = useWatched(noisy) ? [t("now.rough")] : [];
  return (
    <>
      {handling ? (
        <NowCard {...handling} />
      ) : (
        <NowCard
          {...story}
          cautions={whole ? [] : [...open, ...rough]}
          warnings={whole ? warnings : []}
          suggestion={t(standard ? "now.tryPatch" : "now.trySlow")}
        />
      )}
      <p className="spoken-only" role="status">
        {handling && `${handling.title}. ${handling.detail}`}
      </p>
    </>
  );
}
