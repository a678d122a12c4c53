import { Toggle } from "../../../controls/Toggle.tsx";
import { usePlaying } from "../../../faces/hooks.ts";
import { useSpeaker, type Voice } from "../../../scopes/speaker.ts";
import { useText } from "../../../text/catalogue.ts";
import { type EldaRig, usePanel, usePart, useRig, useSetting } from "../rig.ts";
import { words } from "../text/index.ts";

/** Spikes that one frame brings are spread over about its length. */
const FRAME_S = 0.016;
const MOST_CLICKS = 8;

const spikes = (rig: EldaRig): Voice => ({
  kind: "clicks",
  feed: {
    subscribe(listener) {
      let heard = Infinity;
      return rig.frames.subscribe(({ pulses }) => {
        const length = Math.min(MOST_CLICKS, pulses - heard);
        heard = pulses;
        if (length > 0) listener(Array.from({ length }, (_, i) => (i * FRAME_S) / length));
      });
    },
  },
});

/** A click for each pulse that the peak detector takes, so the threshold can be set by ear. */
export function Loudspeaker() {
  const rig = useRig();
  const t = useText(words);
  const on = usePanel((state) => state.sound);
  const pulsed = useSetting("mode") === "d";
  const playing = usePlaying();
  useSpeaker(usePart(spikes), on && pulsed && playing);
  return (
    <Toggle
      name="sound"
      legend="SUONO"
      label={t("sound.label")}
      marks={["NO", "SÌ"]}
      on={on}
      disabled={!pulsed}
      onChange={(sound) => rig.panel.setState({ sound })}
    />
  );
}
