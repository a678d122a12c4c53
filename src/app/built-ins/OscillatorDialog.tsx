import { useState } from "react";
import { OSCILLATOR_LIMITS, type Oscillator, WAVES } from "../../engine/built-ins/oscillator.ts";
import { useRig } from "../../faces/hooks.ts";
import { useText } from "../../text/catalogue.ts";
import { Dialog } from "../files/Dialog.tsx";
import { NumberFields } from "./NumberFields.tsx";
import type { InputDialogProps } from "./props.ts";
import { words } from "./text/index.ts";

const USUAL = { kind: "oscillator", wave: "sine", hz: 5, volts: 1, noiseV: 0, clockHz: 4000 } as const;

export function OscillatorDialog({ settings, onClose }: InputDialogProps) {
  const t = useText(words);
  const { opening } = useRig();
  const [oscillator, setOscillator] = useState<Oscillator>(() => {
    const last = opening.builtIns.get("oscillator")?.builtIn;
    return last?.kind === "oscillator" ? last : { ...USUAL, name: t("oscillator") };
  });
  function connect() {
    void opening.openBuiltIn(oscillator, settings);
    onClose();
  }
  return (
    <Dialog title={t("oscillator")} confirm={t("connect")} onConfirm={connect} onCancel={onClose}>
      <p className="hint">{t("oscillator.hint")}</p>
      <div className="entries input-entries">
        <label className="entry">
          {t("wave")}
          <select
            className="field"
            value={oscillator.wave}
            onChange={({ target }) => setOscillator({ ...oscillator, wave: WAVES[target.selectedIndex] })}
          >
            {WAVES.map((wave) => (
              <option key={wave} value={wave}>
                {t(`wave.${wave}`)}
              </option>
            ))}
          </select>
        </label>
        <NumberFields
          limits={OSCILLATOR_LIMITS}
          values={oscillator}
          onChange={(name, value) => setOscillator({ ...oscillator, [name]: value })}
        />
      </div>
    </Dialog>
  );
}
