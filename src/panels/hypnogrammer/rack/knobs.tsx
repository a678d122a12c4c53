// The knobs and switches of the front plate. In remote the host has them, and they are locked.

import { holdsCorner } from "../../../engine/instruments/hypnogrammer/conditioning.ts";
import type { HypnoSettings } from "../../../engine/instruments/hypnogrammer/settings.ts";
import { usePlugged } from "../../../faces/hooks.ts";
import { SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import { useSetting, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";

const t = textOf(words);
const CAP = { timing: "#8d9296", delta: "#d9622b" };
const RULE_MARKS = { off: "NO", guarded: "LIM", "as-printed": "SÌ" };

const measuredHz = watch((frame) => frame.reference?.hz || undefined);

const epochs = (count: number) => t("epochs", { count });

export const useRemote = (): boolean => useSetting("control") === "remote";

function ReferenceKnob() {
  return (
    <SettingKnob
      name="reference"
      legend="VEGLIA"
      disabled={useRemote()}
      cap={CAP.delta}
      taper="log"
      marks={[2, 5, 10, 20, 40]}
      found={useWatched(measuredHz)}
      format={(hz) => t("hz", { value: formatNumber(hz, 2) })}
    />
  );
}

function LowPassSwitch() {
  const rateHz = usePlugged()?.signal.rateHz ?? Infinity;
  return (
    <SettingSwitch
      name="low-pass"
      legend="PASSA-BASSO"
      disabled={useRemote()}
      position={(hz) =>
        holdsCorner(Number(hz), rateHz) ? undefined : { inert: true, text: t("corner.inert", { hz }) }
      }
    />
  );
}

export const KNOBS = {
  input: () => (
    <SettingToggle
      name="input"
      legend="SORGENTE"
      disabled={useRemote()}
      position={(input) =>
        input === "tape" ? { mark: "NASTRO", text: t("input.tape") } : { mark: "SCALPO", text: t("input.scalp") }
      }
    />
  ),
  "time-constant": () => (
    <SettingSwitch
      name="time-constant"
      legend="COST. TEMPO"
      disabled={useRemote()}
      position={(s) => ({ mark: String(s).replace(/^0/, "") })}
    />
  ),
  "low-pass": LowPassSwitch,
  "high-pass": () => (
    <SettingToggle
      name="high-pass"
      legend="1 Hz"
      disabled={useRemote()}
      position={(state) =>
        state === "on" ? { mark: "SÌ", text: t("switch.on") } : { mark: "NO", text: t("switch.off") }
      }
    />
  ),
  speed: () => <SettingSwitch name="speed" legend="VELOCITÀ" disabled={useRemote()} />,
  epoch: () => (
    <SettingKnob name="epoch" legend="EPOCA" disabled={useRemote()} cap={CAP.timing} marks={[10, 20, 30, 40, 50, 60]} />
  ),
  reference: ReferenceKnob,
  coefficient: () => (
    <SettingKnob
      name="coefficient"
      legend="SOGLIA"
      disabled={useRemote()}
      cap={CAP.delta}
      marks={[0.3, 0.5, 0.65, 0.8, 1]}
      format={(value) => t("coefficient.value", { value: formatNumber(value) })}
    />
  ),
  required: () => (
    <SettingKnob
      name="required"
      legend="RICHIESTE"
      marks={[1, 4, 7, 10]}
      disabled={useRemote()}
      cap={CAP.delta}
      format={epochs}
    />
  ),
  allowed: () => (
    <SettingKnob
      name="allowed"
      legend="AMMESSE"
      marks={[0, 2, 4, 6, 8, 10]}
      disabled={useRemote()}
      cap={CAP.delta}
      format={epochs}
    />
  ),
  "allowed-count": () => (
    <SettingToggle
      name="allowed-count"
      legend="CONTA"
      disabled={useRemote()}
      position={(count) =>
        count === "in-total"
          ? { mark: "TOTALE", text: t("count.in-total") }
          : { mark: "DI FILA", text: t("count.in-a-row") }
      }
    />
  ),
  "rule-2": () => (
    <SettingSwitch
      name="rule-2"
      legend="CRITERIO II"
      disabled={useRemote()}
      position={(option) => {
        const rule = option as HypnoSettings["rule-2"];
        return { mark: RULE_MARKS[rule], text: t(`rule.${rule}`) };
      }}
    />
  ),
};
