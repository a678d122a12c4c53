import { RotarySwitch } from "../../../controls/RotarySwitch.tsx";
import { type EldaSettings, SETTINGS } from "../../../engine/instruments/elda/settings.ts";
import { SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { useSetting } from "../../../state/bench.ts";
import { translate, useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { words } from "../text/index.ts";
import { frequencyPosition } from "./AnalogPlates.tsx";
import { Plate } from "./Plate.tsx";

const INSTRUCTION_MARKS = { pulse: "a,t", store: "a", add: "A+M", count: "M+1", sum: "ΣM" };
const ADDRESS_MARKS = { amplitude: "AMP", interval: "INT", latency: "LAT" };
const PRESETS = [1, 8, 16, 32, 64, 128, 512];

/** A count from a link or a set-up that is none of the usual ones gets a detent of its own. */
function SweepsSwitch() {
  const t = useText(words);
  const value = useSetting(bench, "sweeps");
  const counts = [...new Set([...PRESETS, Number(value) || PRESETS[0]])].sort((a, b) => a - b);
  const options = counts.map((count) => ({ value: String(count), mark: String(count), text: t("sweeps", { count }) }));
  return (
    <RotarySwitch
      name="sweeps"
      legend="CICLI"
      label={translate(SETTINGS.sweeps.label)}
      value={value}
      defaultValue="all"
      options={[...options, { value: "all", mark: "∞", text: t("sweeps.all") }]}
      onChange={(sweeps) => bench.change({ sweeps })}
    />
  );
}

export function DigitalPlates() {
  const t = useText(words);
  return (
    <>
      <Plate unit="AN" legend="CONVERTITORE" label={t("unit.an")}>
        <SettingSwitch
          name="clock"
          legend="OROLOGIO"
          position={(hz) => frequencyPosition(hz) ?? { mark: "EST", text: t("clock.external") }}
        />
        <SettingSwitch name="bits" legend="BIT" position={(bits) => ({ text: t("bits", { count: bits }) })} />
        <SettingSwitch
          name="mode"
          legend="MODO"
          position={(mode) => ({ text: t(`mode.${mode as EldaSettings["mode"]}`) })}
        />
        <SettingSwitch
          name="words"
          legend="PAROLE"
          position={(count) => ({ mark: count === 1024 ? "1K" : undefined, text: t("words", { count }) })}
        />
        <SettingToggle
          name="polarity"
          legend="SEGNO"
          position={(sign) =>
            sign === "positive"
              ? { mark: "+", text: t("polarity.positive") }
              : { mark: "−", text: t("polarity.negative") }
          }
        />
      </Plate>
      <Plate unit="UN" legend="UNITÀ NUMERICA" label={t("unit.un")}>
        <SettingSwitch
          name="instruction"
          legend="ISTRUZIONE"
          position={(option) => {
            const instruction = option as EldaSettings["instruction"];
            return { mark: INSTRUCTION_MARKS[instruction], text: t(`instruction.${instruction}`) };
          }}
        />
        <SettingSwitch
          name="address"
          legend="INDIRIZZO"
          position={(option) => {
            const address = option as EldaSettings["address"];
            return { mark: ADDRESS_MARKS[address], text: t(`address.${address}`) };
          }}
        />
        <SettingSwitch name="page" legend="PAGINA" position={(page) => ({ text: t("page.of", { page }) })} />
        <SweepsSwitch />
        <SettingSwitch
          name="tape"
          legend="VIA NASTRO"
          position={(tape) =>
            typeof tape === "number"
              ? { mark: frequencyPosition(tape)?.mark, text: t("tape.direct", { rate: tape }) }
              : tape === "off"
                ? { mark: "NO", text: t("off") }
                : { mark: "VOL", text: t("tape.flywheel") }
          }
        />
      </Plate>
    </>
  );
}
