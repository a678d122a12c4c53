import { PenRecorder } from "../../../scopes/PenRecorder.tsx";
import { useAllSettings } from "../../../state/bench.ts";
import { select } from "../../../state/feed.ts";
import { stills } from "../../../state/pace.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { bench, watch } from "../bench.ts";
import { words } from "../text/index.ts";
import { INKS, lanesOf, paperOf } from "./paper.ts";
import { useReading } from "./reading.ts";

/** On slower paper a gate is about a pixel wide, so drawing its step would only cost time. */
const STEPS_SHOW_S = 2;
const pensOf = (spanS: number) =>
  INKS.map((colour, pen) => ({ lane: pen % 3, colour, stepped: pen === 2 && spanS <= STEPS_SHOW_S }));
const paper = select(stills(bench.frames, 200, 8), paperOf);
const levels = watch(({ level }) => level && `${level.centre} ${level.full}`);

export function InkWriter() {
  const t = useText(words);
  const settings = useAllSettings(bench);
  useFeedState(levels);
  return (
    <PenRecorder
      feed={paper}
      lanes={lanesOf(bench.frames.latest?.level, settings)}
      pens={pensOf(settings.paper)}
      spanS={settings.paper}
      formatTime={(timeS) => t("seconds", { value: formatNumber(timeS) })}
      label={t("writer.label")}
      reading={useReading()}
    />
  );
}
