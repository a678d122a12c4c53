import { useMemo } from "react";
import { Lamp } from "../../../controls/Lamp.tsx";
import { RotarySwitch } from "../../../controls/RotarySwitch.tsx";
import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import { usePlaying } from "../../../faces/hooks.ts";
import { placing, SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { useSpeaker } from "../../../scopes/speaker.ts";
import { textOf } from "../../../text/catalogue.ts";
import { usePanel, usePart, useRig, useSetting, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { carrierVoice, spikeVoice } from "./sound.ts";
import { Unit } from "./Unit.tsx";
import { Valves } from "./Valves.tsx";

const t = textOf(words);

const reading = watch((frame) => frame.underhead === "pulses");

const limited = (frame: TapeFrame) => (frame.underhead === "pulses" ? 0.8 : 0);
const output = (frame: TapeFrame) => 0.6 + (frame.demodulated.at(-1) ?? 0) / 2;
/** Limiter, follower, and after the filter a follower and the output stage. */
const LOADS = [limited, (frame: TapeFrame, carrier: number) => frame.readHz / (1.4 * carrier), output, output];

function Loudspeaker() {
  const rig = useRig();
  const divisor = usePanel((state) => state.divisor);
  const spikes = useSetting("kind") === 3;
  const playing = usePlaying();
  const voice = useMemo(() => (spikes ? spikeVoice(rig) : carrierVoice(rig, divisor)), [rig, spikes, divisor]);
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
      onChange={(next) => rig.panel.setState({ divisor: next })}
    />
  );
}

export const DEMODULATOR_CONTROLS = {
  reading: () => (
    <Lamp name="reading" legend="СИГНАЛ" colour="green" label={t("lamp.reading")} lit={usePart(reading)} />
  ),
  track: () => <SettingToggle name="track" legend="СТЕЖКА" />,
  output: () => <SettingKnob name="output" legend="ВИХІД" taper="log" marks={[0.2, 1, 5, 20]} />,
  paper: () => <SettingSwitch name="paper" legend="ПАПІР" />,
  sound: Loudspeaker,
};

const Controls = placing(DEMODULATOR_CONTROLS);

export const Demodulator = () => (
  <Unit name="demodulator" legend="ДЕМОДУЛЯТОР" label={t("unit.demodulator")} lamps={<Controls names={["reading"]} />}>
    <Valves label={t("valves.demodulator")} loads={LOADS} />
    <Controls names={["track", "output", "paper", "sound"]} />
  </Unit>
);
