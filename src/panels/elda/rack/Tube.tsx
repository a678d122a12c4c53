import { Lamp } from "../../../controls/Lamp.tsx";
import { PAGES, WORD_BITS, WORD_MASK } from "../../../engine/instruments/elda/core.ts";
import { STOPPING } from "../../../engine/instruments/elda/troubles.ts";
import { Crt } from "../../../scopes/Crt.tsx";
import { useSetting } from "../../../state/bench.ts";
import { type Feed, select } from "../../../state/feed.ts";
import { stills } from "../../../state/pace.ts";
import { useRecording } from "../../../state/recording.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { textOf, useText } from "../../../text/catalogue.ts";
import { ACROSS, DOWN } from "../axes.ts";
import { bench } from "../bench.ts";
import { words } from "../text/index.ts";
import { Screws } from "./Plate.tsx";
import { isSweeping, type Picture, pictureOf } from "./tube-picture.ts";

const PERSISTENCE_S = { input: 0.08, memory: 0.6 };

let last: { from: readonly unknown[]; picture: Picture } | undefined;

/** A picture that nothing has changed is the very same object, and so is not drawn again. */
const pictures: Feed<Picture> = select(bench.frames, (frame) => {
  const { settings } = bench;
  const moving = settings.display === "input" || (settings.display === "page" && isSweeping(frame));
  const language = textOf(words)("tube.label");
  const from = [language, frame.core, settings, frame.state, moving && frame.timeS, frame.probes === undefined];
  if (!last?.from.every((each, i) => each === from[i])) {
    last = { from, picture: pictureOf(frame, settings, useRecording.getState().plugged?.signal.unit ?? "") };
  }
  return last?.picture as Picture;
});
const labelTexts = select(pictures, (picture) => JSON.stringify(picture.labels));
const readings = select(pictures, (picture) => picture.reading);
const troubles = select(bench.frames, (frame) => frame.troubles[0]?.id);
const accumulators = select(stills(bench.frames, 200, 8), (frame) => frame.accumulator);
const bits = Array.from({ length: WORD_BITS }, (_, i) => WORD_BITS - 1 - i).map((bit) => ({
  bit,
  lit: select(accumulators, (accumulator) => Boolean((accumulator >> bit) & 1)),
}));
const carries = select(accumulators, (accumulator) => accumulator > WORD_MASK);

function Screen() {
  const t = useText(words);
  const display = useSetting(bench, "display");
  useFeedState(labelTexts);
  const trouble = useFeedState(troubles);
  return (
    <div className="elda-screen">
      <Crt
        feed={pictures}
        divisions={[display === "core" ? PAGES : ACROSS, DOWN]}
        persistenceS={display === "input" ? PERSISTENCE_S.input : PERSISTENCE_S.memory}
        labels={bench.frames.latest && last?.picture.labels}
        label={t("tube.label")}
        reading={readings}
      />
      <p className="elda-trouble" role="status" data-stopping={STOPPING.some((id) => id === trouble)}>
        {trouble && t(`trouble.${trouble}`)}
      </p>
    </div>
  );
}

export function Tube() {
  const t = useText(words);
  return (
    <section className="elda-plate elda-dark elda-tube" aria-label={t("tube.label")}>
      <Screws />
      <p className="elda-name" lang="it" translate="no">
        <b>ELDA</b> <span>ELABORAZIONE DI DATI ANALOGICI · PISA 1967</span>
      </p>
      <Screen />
      <div className="elda-accumulator" data-control="accumulator">
        <span className="elda-accumulator-name">
          <span className="legend-text" lang="it" translate="no">
            ACCUMULATORE
          </span>
          <span className="lamp-label">{t("accumulator")}</span>
        </span>
        <span className="elda-bits">
          <Lamp legend="" label={t("accumulator.carry")} colour="red" lit={carries} />
          {bits.map(({ bit, lit }) => (
            <Lamp key={bit} legend="" label={t("accumulator.bit", { bit })} colour="amber" lit={lit} />
          ))}
        </span>
      </div>
    </section>
  );
}
