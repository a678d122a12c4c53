import { Key } from "../../../controls/Key.tsx";
import { usePlaying } from "../../../faces/hooks.ts";
import { placing, SettingSwitch } from "../../../faces/SettingControls.tsx";
import { Crt, type CrtLabel } from "../../../scopes/Crt.tsx";
import { useSpeaker, type Voice } from "../../../scopes/speaker.ts";
import { select } from "../../../state/feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { spokenReading } from "../figures.ts";
import { glance, type HydraRig, usePanel, usePart, usePress, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";
import { DIVISIONS, labelsOf, pictureOf } from "./monitor-picture.ts";
import { PlugIn } from "./PlugIn.tsx";

/** The Doppler shift 2·f·v·cos θ / c of a 4 MHz probe at 60°, for 1 cm/s. */
const SHIFT_HZ = (2 * 4e6 * 0.01 * 0.5) / 1540;
/** A flowmeter's wall filter silences slower motion. */
const WALL_HZ = 120;

const pictures = glance((frame) => ({ steady: pictureOf(frame) }));
const written = glance((frame, rig) => JSON.stringify(labelsOf(frame, rig.unit)));

const doppler = (rig: HydraRig): Voice => ({
  kind: "noise",
  q: 2.5,
  feed: select(rig.frames, ({ curve, ranges }) => {
    // A curve that is no velocity sounds as if its range were 100 cm/s.
    const scale = rig.plugged?.signal.unit === "cm/s" ? 1 : 100 / ranges.amplitude;
    const hz = SHIFT_HZ * scale * Math.abs(curve[curve.length - 1]);
    return { hz, level: hz / (hz + 4 * WALL_HZ) };
  }),
});

export function Screen() {
  const t = useText(words);
  const labels: CrtLabel[] = JSON.parse(useWatched(written) ?? "[]");
  return (
    <Crt
      feed={usePart(pictures)}
      divisions={DIVISIONS}
      persistenceS={0.25}
      labels={labels}
      label={t("monitor.label")}
      reading={usePart(spokenReading)}
    />
  );
}

function Loudspeaker() {
  const t = useText(words);
  const sound = usePanel((state) => state.sound);
  const playing = usePlaying();
  useSpeaker(usePart(doppler), sound && playing);
  const toggle = usePress((rig) => rig.panel.setState({ sound: !sound }));
  return <Key name="sound" legend="ZVUK" label={t("monitor.sound")} latched={sound} onPress={toggle} />;
}

export const MONITOR_CONTROLS = { sweep: () => <SettingSwitch name="sweep" legend="ZÁKLADNA" />, sound: Loudspeaker };

const Controls = placing(MONITOR_CONTROLS);

export function Monitor() {
  const t = useText(words);
  return (
    <PlugIn legend="MONITOR" label={t("unit.monitor")} className="hydra-monitor">
      <div className="hydra-tube">
        <Screen />
      </div>
      <Controls names={["sweep"]} />
      <div className="hydra-speaker">
        <Controls names={["sound"]} />
      </div>
    </PlugIn>
  );
}
