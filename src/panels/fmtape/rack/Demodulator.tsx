import { useMemo } from "react";
import { Lamp } from "../../../controls/Lamp.tsx";
import { RotarySwitch } from "../../../controls/RotarySwitch.tsx";
import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import { SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { useSpeaker } from "../../../scopes/speaker.ts";
import { useSetting } from "../../../state/bench.ts";
import { useTransport } from "../../../state/transport.ts";
import { useText } from "../../../text/catalogue.ts";
import { bench, watch } from "../bench.ts";
import { usePanel } from "../store.ts";
import { words } from "../text/index.ts";
import { carrierVoice, SPIKE_VOICE } from "./sound.ts";
import { Unit } from "./Unit.tsx";
import { Valves } from "./Valves.tsx";

const reading = watch((frame) => frame.underhead === "pulses");

const limited = (frame: TapeFrame) => (frame.underhead === "pulses" ? 0.8 : 0);
const output = (frame: TapeFrame) => 0.6 + (frame.demodulated.at(-1) ?? 0) / 2;
/** Limiter, follower, and after the filter a follower and the output stage. */
const LOADS = [limited, (frame: TapeFrame) => frame.readHz / (1.4 * bench.settings.carrier), output, output];

function Loudspeaker() {
  const t = useText(words);
  const divisor = usePanel((state) => state.divisor);
  const spikes = useSetting(bench, "kind") === 3;
  const playing = useTransport((state) => state.playing);
  const voice = useMemo(() => (spikes ? SPIKE_VOICE : carrierVoice(divisor)), [spikes, divisor]);
  useSpeaker(voice, playing && divisor > 0);
  const options = [
    { value: 0, mark: "0", text: t("off") },
    { value: 16, mark: ":16", text: t("sound.low") },
    { value: 1, mark: ":1", text: t("sound.true") },
  ];
  return (
    <RotarySwitch
      name="sound"
      legend="ЗВУК"
      label={t("sound.label")}
      options={options}
      value={divisor}
      defaultValue={0}
      onChange={(next) => usePanel.setState({ divisor: next })}
    />
  );
}

export function Demodulator() {
  const t = useText(words);
  return (
    <Unit
      name="demodulator"
      legend="ДЕМОДУЛЯТОР"
      label={t("unit.demodulator")}
      lamps={<Lamp name="reading" legend="СИГНАЛ" colour="green" label={t("lamp.reading")} lit={reading} />}
    >
      <Valves label={t("valves.demodulator")} loads={LOADS} />
      <SettingToggle name="track" legend="СТЕЖКА" />
      <SettingKnob name="output" legend="ВИХІД" taper="log" marks={[0.2, 1, 5, 20]} />
      <SettingSwitch name="paper" legend="ПАПІР" />
      <Loudspeaker />
    </Unit>
  );
}
