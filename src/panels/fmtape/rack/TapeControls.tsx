import { Lamp } from "../../../controls/Lamp.tsx";
import { SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { watch } from "../bench.ts";
import { words } from "../text/index.ts";
import { Unit } from "./Unit.tsx";

const losing = watch((frame) => frame.losing);

export function TapeControls() {
  const t = useText(words);
  return (
    <Unit
      name="tape"
      legend="СТРІЧКА"
      label={t("unit.tape")}
      lamps={<Lamp name="losing" legend="ВТРАТИ" label={t("lamp.losing")} lit={losing} />}
    >
      <SettingSwitch
        name="tape-speed"
        legend="ШВИДКІСТЬ"
        position={(value) => ({ mark: formatNumber(Number(value), 0) })}
      />
      <SettingKnob name="flutter" legend="ДЕТОНАЦІЯ" taper="log" marks={[0, 0.5, 5]} />
      <SettingToggle
        name="crowding"
        legend="МЕЖА"
        position={(value) => (value === "on" ? { mark: "18", text: t("on") } : { mark: "ВИМК.", text: t("off") })}
      />
      <SettingSwitch name="slow" legend="ЛУПА" />
    </Unit>
  );
}
