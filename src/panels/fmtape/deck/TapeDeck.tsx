import { Key, type KeyProps } from "../../../controls/Key.tsx";
import { Legend } from "../../../controls/Legend.tsx";
import { Screw } from "../../../controls/Plate.tsx";
import type { Motion } from "../../../engine/instruments/fmtape/deck.ts";
import { placing } from "../../../faces/SettingControls.tsx";
import { useText } from "../../../text/catalogue.ts";
import { press } from "../attendant.ts";
import { Readout } from "../rack/Readout.tsx";
import { usePart, usePress, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { Plate } from "./Plate.tsx";
import "./deck.css";

const motions = watch((frame) => frame.motion);
const metres = watch((frame) => (frame.placeMm / 1000).toFixed(1).padStart(6, "0"));

function DeckKey({ name, ...key }: { name: Motion | "reel" } & Pick<KeyProps, "legend" | "tone">) {
  const t = useText(words);
  const motion = useWatched(motions);
  const latched = name === "reel" ? undefined : motion === name;
  return <Key {...{ name, latched, ...key }} label={t(`key.${name}`)} onPress={usePress((rig) => press(rig, name))} />;
}

function Metres() {
  const t = useText(words);
  return <Readout name="metres" kind="drum" legend="МЕТРИ" label={t("deck.metres")} value={usePart(metres)} />;
}

export const DECK_CONTROLS = {
  metres: Metres,
  rewind: () => <DeckKey name="rewind" legend="НАЗАД" />,
  forward: () => <DeckKey name="forward" legend="ВПЕРЕД" />,
  stop: () => <DeckKey name="stop" legend="СТОП" tone="grey" />,
  play: () => <DeckKey name="play" legend="ВІДТВ." />,
  record: () => <DeckKey name="record" legend="ЗАПИС" tone="red" />,
  reel: () => <DeckKey name="reel" legend="НОВА" tone="grey" />,
};

const Controls = placing(DECK_CONTROLS);

export function TapeDeck() {
  const t = useText(words);
  return (
    <section className="fm-deck" aria-label={t("unit.deck")}>
      <div className="fm-plate">
        <Plate />
        <Screw className="fm-corner" angle={20} />
        <Screw className="fm-corner" angle={115} />
        <span className="fm-badge">
          <Legend text="МЕЗ-15" />
        </span>
      </div>
      <div className="fm-keys">
        <Controls names={["metres", "rewind", "forward", "stop", "play", "record", "reel"]} />
      </div>
    </section>
  );
}
