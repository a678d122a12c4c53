import { Key } from "../../../controls/Key.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import { placing, SettingKnob, SettingToggle } from "../../../faces/SettingControls.tsx";
import { textOf } from "../../../text/catalogue.ts";
import { press } from "../attendant.ts";
import { usePart, usePress, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { Meter } from "./Meter.tsx";
import { Unit } from "./Unit.tsx";
import { Valves } from "./Valves.tsx";

const t = textOf(words);

const over = watch((frame) => frame.over);
const marking = watch((frame) => frame.mark);

const rate = (frame: TapeFrame, carrier: number) => frame.recordedHz / (1.4 * carrier);
const limited = (frame: TapeFrame) => (frame.recordedHz > 0 ? 0.8 : 0);
/** Cathode follower, sawtooth, follower, limiter, follower. */
const LOADS = [(frame: TapeFrame) => 0.6 + frame.swing / 2, rate, rate, limited, limited];

export const MODULATOR_CONTROLS = {
  over: () => <Lamp name="over" legend="ПЕРЕМОДУЛЯЦІЯ" label={t("lamp.over")} lit={usePart(over)} />,
  gain: () => <SettingKnob name="gain" legend="ВХІД" taper="log" marks={[0.1, 0.3, 1, 3, 10]} />,
  carrier: () => <SettingKnob name="carrier" legend="НЕСУЧА" taper="log" marks={[2000, 5000, 10_000, 25_000]} />,
  depth: () => <SettingKnob name="depth" legend="ГЛИБИНА" marks={[5, 25, 50, 80]} />,
  nonlinearity: () => <SettingKnob name="nonlinearity" legend="НЕЛІН." marks={[0, 10, 20]} />,
  drift: () => <SettingKnob name="drift" legend="ВІДХІД" taper="log" marks={[0, 0.5, 5]} />,
  recording: () => (
    <SettingToggle
      name="recording"
      legend="МЕТОД"
      position={(value) =>
        value === "fm" ? { mark: "ЧМ", text: t("method.fm") } : { mark: "ПРЯМИЙ", text: t("method.direct") }
      }
    />
  ),
  mark: () => (
    <Key
      name="mark"
      legend="МІТКА"
      label={t("key.mark")}
      lit={usePart(marking)}
      onPress={usePress((rig) => press(rig, "mark"))}
    />
  ),
  density: Meter,
};

const Controls = placing(MODULATOR_CONTROLS);

export const Modulator = () => (
  <Unit name="modulator" legend="МОДУЛЯТОР" label={t("unit.modulator")} lamps={<Controls names={["over"]} />}>
    <Valves label={t("valves.modulator")} loads={LOADS} />
    <Controls names={["density", "gain", "carrier", "depth", "nonlinearity", "drift", "recording", "mark"]} />
  </Unit>
);
