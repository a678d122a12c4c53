import { Section } from "../../../controls/Plate.tsx";
import { holdsCorner } from "../../../engine/instruments/hypnogrammer/conditioning.ts";
import type { HypnoSettings } from "../../../engine/instruments/hypnogrammer/settings.ts";
import { SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { select } from "../../../state/feed.ts";
import { useRecording } from "../../../state/recording.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { words } from "../text/index.ts";

const CAP = { timing: "#8d9296", delta: "#d9622b" };
const RULE_MARKS = { off: "NO", guarded: "LIM", "as-printed": "SÌ" };

const measuredHz = select(bench.frames, (frame) => frame.reference?.hz || undefined);

function ReferenceKnob({ disabled }: { disabled: boolean }) {
  const t = useText(words);
  return (
    <SettingKnob
      name="reference"
      legend="VEGLIA"
      disabled={disabled}
      cap={CAP.delta}
      taper="log"
      marks={[2, 5, 10, 20, 40]}
      found={useFeedState(measuredHz)}
      format={(hz) => t("hz", { value: formatNumber(hz, 2) })}
    />
  );
}

export function Knobs({ disabled }: { disabled: boolean }) {
  const t = useText(words);
  const rateHz = useRecording((state) => state.plugged?.signal.rateHz ?? Infinity);
  const counting = { disabled, cap: CAP.delta, format: (count: number) => t("epochs", { count }) };
  return (
    <div className="hypno-row">
      <Section legend="INGRESSO" label={t("section.input")}>
        <SettingToggle
          name="input"
          legend="SORGENTE"
          disabled={disabled}
          position={(input) =>
            input === "tape" ? { mark: "NASTRO", text: t("input.tape") } : { mark: "SCALPO", text: t("input.scalp") }
          }
        />
        <SettingSwitch
          name="time-constant"
          legend="COST. TEMPO"
          disabled={disabled}
          position={(s) => ({ mark: String(s).replace(/^0/, "") })}
        />
        <SettingSwitch
          name="low-pass"
          legend="PASSA-BASSO"
          disabled={disabled}
          position={(hz) =>
            holdsCorner(Number(hz), rateHz) ? undefined : { inert: true, text: t("corner.inert", { hz }) }
          }
        />
        <SettingToggle
          name="high-pass"
          legend="1 Hz"
          disabled={disabled}
          position={(state) =>
            state === "on" ? { mark: "SÌ", text: t("switch.on") } : { mark: "NO", text: t("switch.off") }
          }
        />
      </Section>
      <Section legend="BASE TEMPI" label={t("section.timing")}>
        <SettingSwitch name="speed" legend="VELOCITÀ" disabled={disabled} />
        <SettingKnob
          name="epoch"
          legend="EPOCA"
          disabled={disabled}
          cap={CAP.timing}
          marks={[10, 20, 30, 40, 50, 60]}
        />
      </Section>
      <Section legend="SONNO DELTA" label={t("section.delta")}>
        <ReferenceKnob disabled={disabled} />
        <SettingKnob
          name="coefficient"
          legend="SOGLIA"
          disabled={disabled}
          cap={CAP.delta}
          marks={[0.3, 0.5, 0.65, 0.8, 1]}
          format={(value) => t("coefficient.value", { value: formatNumber(value) })}
        />
        <SettingKnob name="required" legend="RICHIESTE" marks={[1, 4, 7, 10]} {...counting} />
        <SettingKnob name="allowed" legend="AMMESSE" marks={[0, 2, 4, 6, 8, 10]} {...counting} />
        <SettingSwitch
          name="rule-2"
          legend="CRITERIO II"
          disabled={disabled}
          position={(option) => {
            const rule = option as HypnoSettings["rule-2"];
            return { mark: RULE_MARKS[rule], text: t(`rule.${rule}`) };
          }}
        />
      </Section>
    </div>
  );
}
