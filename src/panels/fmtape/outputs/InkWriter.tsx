import { useUnit } from "../../../faces/hooks.ts";
import { PenRecorder } from "../../../scopes/PenRecorder.tsx";
import { select } from "../../../state/feed.ts";
import { stills } from "../../../state/pace.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { type TapeRig, usePart, useRig, useSettings, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { INKS, lanesOf, paperOf } from "./paper.ts";
import { useReading } from "./reading.ts";

/** On slower paper a gate is about a pixel wide, so drawing its step would only cost time. */
const STEPS_SHOW_S = 2;
const pensOf = (spanS: number) =>
  INKS.map((colour, pen) => ({ lane: pen % 3, colour, stepped: pen === 2 && spanS <= STEPS_SHOW_S }));
const paper = (rig: TapeRig) => select(stills(rig, 200, 8), paperOf);
const levels = watch(({ level }) => level && `${level.centre} ${level.full}`);

export function InkWriter() {
  const t = useText(words);
  const settings = useSettings();
  useWatched(levels);
  return (
    <PenRecorder
      feed={usePart(paper)}
      lanes={lanesOf(useRig().frames.latest?.level, settings, useUnit())}
      pens={pensOf(settings.paper)}
      spanS={settings.paper}
      formatTime={(timeS) => t("seconds", { value: formatNumber(timeS) })}
      label={t("writer.label")}
      reading={useReading()}
    />
  );
}
