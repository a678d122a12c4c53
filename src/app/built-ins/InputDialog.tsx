import { createPortal } from "react-dom";
import { useStore } from "zustand";
import type { BuiltIn } from "../../engine/built-ins/index.ts";
import { useRig } from "../../faces/hooks.ts";
import { MODE } from "../../state/exhibit.ts";
import { useText } from "../../text/catalogue.ts";
import { CurveDialog } from "./CurveDialog.tsx";
import { MicrophoneDialog } from "./MicrophoneDialog.tsx";
import { OscillatorDialog } from "./OscillatorDialog.tsx";
import type { InputDialogProps } from "./props.ts";
import { words } from "./text/index.ts";
import "./inputs.css";

type InputKind = BuiltIn["kind"];

const DIALOGS = { oscillator: OscillatorDialog, microphone: MicrophoneDialog, curve: CurveDialog };
const KINDS = Object.keys(DIALOGS) as InputKind[];

/** An option's value, which no shelf entry's id is likely to be. */
const optionOf = (kind: InputKind) => `built-in input: ${kind}`;

export const kindOfOption = (value: string): InputKind | undefined => KINDS.find((kind) => optionOf(kind) === value);

/** The offered inputs, in the list of signals. Each opens its dialog, also to adjust the one that is running. */
export function InputOptions({ offered }: { offered: Partial<Record<InputKind, unknown>> }) {
  const t = useText(words);
  return (
    <optgroup label={t("group")}>
      {KINDS.filter((kind) => offered[kind] && (MODE !== "kiosk" || kind !== "microphone")).map((kind) => (
        <option key={kind} value={optionOf(kind)}>
          {t("choose", { name: t(kind) })}
        </option>
      ))}
    </optgroup>
  );
}

export function InputDialog({ kind, ...props }: InputDialogProps & { kind: InputKind }) {
  const Dialog = DIALOGS[kind];
  // Out of the top bar, whose landmark must not hold the dialog's.
  return createPortal(<Dialog {...props} />, document.body);
}

export function StopListening() {
  const t = useText(words);
  const { end } = useStore(useRig().listening.store);
  return (
    end && (
      <button type="button" className="button input-listening" onClick={end}>
        {t("microphone.stop")}
      </button>
    )
  );
}
