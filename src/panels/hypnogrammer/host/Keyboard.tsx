import { memo, type ReactNode, useRef } from "react";
import { useStore } from "zustand";
import { FilePicker } from "../../../controls/FilePicker.tsx";
import { useText } from "../../../text/catalogue.ts";
import type { Computer } from "./computer.ts";
import { useComputer, useHost } from "./context.ts";
import { back, calibrate, clearRam, endLine, move, newExam, pressing, toggleSound, type } from "./keys.ts";
import { softKeys } from "./menus.ts";
import { SOFT_NUMBERS } from "./Screen.tsx";
import { exportExam, importExam } from "./tape.ts";
import { words } from "./text/index.ts";
import "./keyboard.css";

interface CapProps {
  readonly kind: "soft" | "function" | "digit" | "edit" | "back" | "enter";
  readonly press: ((host: Computer) => void) | undefined;
  readonly children: ReactNode;
  readonly label?: string;
  readonly latched?: boolean;
  readonly suggested?: boolean;
  /** It saves or opens a file. */
  readonly leaves?: boolean;
}

/** A key with nothing to do keeps the focus, since its meaning changes under the user's finger. */
function Cap({ kind, press, children, label, latched, suggested, leaves }: CapProps) {
  const host = useComputer();
  return (
    <button
      type="button"
      className="host-key"
      data-kind={kind}
      data-leaves={leaves || undefined}
      data-suggested={suggested}
      aria-label={label}
      aria-pressed={latched}
      aria-disabled={!press || undefined}
      onClick={() => press && pressing(host, () => press(host))}
    >
      <span>{children}</span>
    </button>
  );
}

export function SoftKeyRow() {
  const t = useText(words);
  const keys = softKeys(useComputer(), useHost());
  return (
    <div className="host-soft">
      {SOFT_NUMBERS.map((number) => {
        const key = keys[number - 1];
        const label = key && t("soft.spoken", { number, label: t(key.label) });
        return (
          <Cap key={number} kind="soft" press={key?.press} label={label} suggested={key?.suggested}>
            {t("soft.name", { number })}
          </Cap>
        );
      })}
    </div>
  );
}

export const Keyboard = memo(function Keyboard() {
  const t = useText(words);
  const host = useComputer();
  const sound = useStore(host.store, (state) => state.sound);
  const picker = useRef<HTMLInputElement>(null);
  const functions = [
    ["key.calibrate", calibrate],
    ["key.clear", clearRam],
    ["key.new", newExam],
    ["key.export", exportExam],
    ["key.import", () => picker.current?.click()],
    ["key.sound", toggleSound],
  ] as const;
  return (
    <div className="host-keys">
      {functions.map(([entry, press]) => (
        <Cap
          key={entry}
          kind="function"
          leaves={entry === "key.export" || entry === "key.import"}
          press={press}
          latched={entry === "key.sound" ? sound : undefined}
        >
          {t(entry)}
        </Cap>
      ))}
      <Cap kind="back" press={back}>
        {t("key.back")}
      </Cap>
      {[..."1234567890."].map((character) => (
        <Cap key={character} kind="digit" press={() => type(host, character)}>
          {character}
        </Cap>
      ))}
      <Cap kind="edit" press={() => move(host, -1)} label={t("key.up")}>
        <i className="host-arrow" />
      </Cap>
      <Cap kind="edit" press={() => move(host, 1)} label={t("key.down")}>
        <i className="host-arrow" data-down />
      </Cap>
      <Cap kind="enter" press={endLine}>
        {t("key.enter")}
      </Cap>
      <FilePicker
        ref={picker}
        accept=".json,application/json"
        data-control="host-import"
        onFiles={([file]) => void importExam(host, file)}
      />
    </div>
  );
});
