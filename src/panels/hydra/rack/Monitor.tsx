import { useMemo } from "react";
import { Key } from "../../../controls/Key.tsx";
import { SettingSwitch } from "../../../faces/SettingControls.tsx";
import { Crt, type CrtLabel } from "../../../scopes/Crt.tsx";
import { useSpeaker, type Voice } from "../../../scopes/speaker.ts";
import { select } from "../../../state/feed.ts";
import { useRecording } from "../../../state/recording.ts";
import { useTransport } from "../../../state/transport.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { bench, calmFrames } from "../bench.ts";
import { spokenReading } from "../figures.ts";
import { usePanel } from "../store.ts";
import { words } from "../text/index.ts";
import { DIVISIONS, labelsOf, pictureOf } from "./monitor-picture.ts";
import { PlugIn } from "./PlugIn.tsx";

/** The Doppler shift 2·f·v·cos θ / c of a 4 MHz probe at 60°, for 1 cm/s. */
const SHIFT_HZ = (2 * 4e6 * 0.01 * 0.5) / 1540;
/** A flowmeter's wall filter silences slower motion. */
const WALL_HZ = 120;

const pictures = select(calmFrames, (frame) => ({ steady: pictureOf(frame) }));

const doppler: Voice = {
  kind: "noise",
  q: 2.5,
  feed: select(bench.frames, ({ curve, ranges }) => {
    // A curve that is no velocity sounds as if its range were 100 cm/s.
    const scale = useRecording.getState().plugged?.signal.unit === "cm/s" ? 1 : 100 / ranges.amplitude;
    const hz = SHIFT_HZ * scale * Math.abs(curve[curve.length - 1]);
    return { hz, level: hz / (hz + 4 * WALL_HZ) };
  }),
};

function Screen() {
  const t = useText(words);
  const unit = useRecording((state) => state.plugged?.signal.unit ?? "");
  const written = useMemo(() => select(calmFrames, (frame) => JSON.stringify(labelsOf(frame, unit))), [unit]);
  const labels: CrtLabel[] = JSON.parse(useFeedState(written) ?? "[]");
  return (
    <Crt
      feed={pictures}
      divisions={DIVISIONS}
      persistenceS={0.25}
      labels={labels}
      label={t("monitor.label")}
      reading={spokenReading}
    />
  );
}

export function Monitor() {
  const t = useText(words);
  const sound = usePanel((state) => state.sound);
  const playing = useTransport((state) => state.playing);
  useSpeaker(doppler, sound && playing);
  return (
    <PlugIn legend="MONITOR" label={t("unit.monitor")} className="hydra-monitor">
      <div className="hydra-tube">
        <Screen />
      </div>
      <SettingSwitch name="sweep" legend="ZÁKLADNA" />
      <div className="hydra-speaker">
        <Key
          name="sound"
          legend="ZVUK"
          label={t("monitor.sound")}
          latched={sound}
          onPress={() => usePanel.setState({ sound: !sound })}
        />
      </div>
    </PlugIn>
  );
}
