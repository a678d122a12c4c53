import { Lamp } from "../../../controls/Lamp.tsx";
import { placing, SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import { usePart, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { Unit } from "./Unit.tsx";

const t = textOf(words);

const losing = watch((frame) => frame.losing);

export const TAPE_CONTROLS = {
  losing: () => <Lamp name="losing" legend="ВТРАТИ" label={t("lamp.losing")} lit={usePart(losing)} />,
  "tape-speed": () => (
    <SettingSwitch
      name="tape-speed"
      legend="ШВИДКІСТЬ"
      position={(value) => ({ mark: formatNumber(Number(value), 0) })}
    />
  ),
  flutter: () => <SettingKnob name="flutter" legend="ДЕТОНАЦІЯ" taper="log" marks={[0, 0.5, 5]} />,
  crowding: () => (
    <SettingToggle
      name="crowding"
      legend="МЕЖА"
      position={(value) => (value === "on" ? { mark: "18", text: t("on") } : { mark: "ВИМК.", text: t("off") })}
    />
  ),
  slow: () => <SettingSwitch name="slow" legend="ЛУПА" />,
};

const Controls = placing(TAPE_CONTROLS);

export const TapeControls = () => (
  <Unit name="tape" legend="СТРІЧКА" label={t("unit.tape")} lamps={<Controls names={["losing"]} />}>
    <Controls names={["tape-speed", "flutter", "crowding", "slow"]} />
  </Unit>
);
