import { Lamp } from "../../../controls/Lamp.tsx";
import { PAGES, WORD_BITS, WORD_MASK } from "../../../engine/instruments/elda/core.ts";
import { STOPPING } from "../../../engine/instruments/elda/troubles.ts";
import { Crt, type CrtLabel } from "../../../scopes/Crt.tsx";
import { type Feed, select } from "../../../state/feed.ts";
import { stills } from "../../../state/pace.ts";
import { textOf, useText } from "../../../text/catalogue.ts";
import { ACROSS, DOWN } from "../axes.ts";
import { type EldaRig, usePart, useSetting, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { Screws } from "./Plate.tsx";
import { isSweeping, type Picture, pictureOf } from "./tube-picture.ts";

const PERSISTENCE_S = { input: 0.08, memory: 0.6 };

/** A picture that nothing has changed is the very same object, and so is not drawn again. */
function pictures(rig: EldaRig): Feed<Picture> {
  let last: { from: readonly unknown[]; picture: Picture } | undefined;
  return select(rig.frames, (frame) => {
    const { settings, plugged } = rig;
    const moving = settings.display === "input" || (settings.display === "page" && isSweeping(rig, frame));
    const language = textOf(words)("tube.label");
    const from = [language, frame.core, settings, plugged, frame.state, moving && frame.timeS, !frame.probes];
    if (!last?.from.every((each, i) => each === from[i])) last = { from, picture: pictureOf(rig, frame) };
    return (last as { picture: Picture }).picture;
  });
}
const labelTexts = (rig: EldaRig) => select(rig.part(pictures), (picture) => JSON.stringify(picture.labels));
const readings = (rig: EldaRig) => select(rig.part(pictures), (picture) => picture.reading);
const troubles = watch((frame) => frame.troubles[0]?.id);

function accumulatorLamps(rig: EldaRig) {
  const accumulators = select(stills(rig, 200, 8), (frame) => frame.accumulator);
  const bits = Array.from({ length: WORD_BITS }, (_, i) => WORD_BITS - 1 - i).map((bit) => ({
    bit,
    lit: select(accumulators, (accumulator) => Boolean((accumulator >> bit) & 1)),
  }));
  return { bits, carries: select(accumulators, (accumulator) => accumulator > WORD_MASK) };
}

export function Screen() {
  const t = useText(words);
  const display = useSetting("display");
  const labels: CrtLabel[] = JSON.parse(useWatched(labelTexts) ?? "[]");
  const trouble = useWatched(troubles);
  return (
    <div className="elda-screen">
      <Crt
        feed={usePart(pictures)}
        divisions={[display === "core" ? PAGES : ACROSS, DOWN]}
        persistenceS={display === "input" ? PERSISTENCE_S.input : PERSISTENCE_S.memory}
        labels={labels}
        label={t("tube.label")}
        reading={usePart(readings)}
      />
      <p className="elda-trouble" role="status" data-stopping={STOPPING.some((id) => id === trouble)}>
        {trouble && t(`trouble.${trouble}`)}
      </p>
    </div>
  );
}

export function Tube() {
  const { bits, carries } = usePart(accumulatorLamps);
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
