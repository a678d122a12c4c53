import { type KeyboardEvent, useId, useLayoutEffect, useRef, useState } from "react";
import { decimalOf } from "../engine/decimal.ts";
import { formatNumber, useText } from "../text/catalogue.ts";
import { words } from "./text/index.ts";
import "./ValueEntry.css";

interface ValueEntryProps {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly value: number;
  /** The character that opened the field, if one did. */
  readonly typed: string;
  format(value: number): string;
  onEnter(value: number): void;
  /** `byKey` is false when the user has gone on to something else, which then keeps the focus. */
  onClose(byKey: boolean): void;
}

const EDGE_PX = 6;

/** Takes a decimal point or comma, and after it the unit that the knob itself would show. */
function numberIn(text: string, format: (value: number) => string): number {
  const match = /^(.*\d[.,]?)\s*(\D*)$/.exec(text.replace("−", "-"));
  if (!match) return Number.NaN;
  const number = decimalOf(match[1]);
  const unit = match[2].toLowerCase();
  return unit === "" ||
    format(number)
      .replace(/^.*\d\s*/, "")
      .toLowerCase() === unit
    ? number
    : Number.NaN;
}

/** The field in which a knob's value is typed. It floats over the caption. */
export function ValueEntry({ label, min, max, value, typed, format, onEnter, onClose }: ValueEntryProps) {
  const t = useText(words);
  const noteId = useId();
  const field = useRef<HTMLInputElement>(null);
  const note = useRef<HTMLSpanElement>(null);
  const closed = useRef(false);
  const [text, setText] = useState(typed || formatNumber(value));
  const [edited, setEdited] = useState(typed !== "");
  const [refused, setRefused] = useState(false);

  useLayoutEffect(() => {
    field.current?.focus();
    if (!typed) field.current?.select();
    if (!note.current) return;
    // The note is wider than the knob, which may stand at the edge of the screen.
    const { left, right } = note.current.getBoundingClientRect();
    const shiftPx = Math.max(0, EDGE_PX - left) + Math.min(0, window.innerWidth - EDGE_PX - right);
    if (shiftPx !== 0) note.current.style.marginLeft = `${shiftPx}px`;
  }, [typed]);

  const params = { text: text.trim(), min: formatNumber(min), max: formatNumber(max) };
  const number = numberIn(params.text, format);
  const valid = number >= min && number <= max;
  const fault = params.text === "" ? "entry.empty" : Number.isNaN(number) ? "entry.notNumber" : "entry.outOfRange";

  function close(keep: boolean, byKey: boolean) {
    // Handing the focus back blurs the field, which must not enter a cancelled value.
    if (closed.current) return;
    closed.current = true;
    if (keep && edited && valid) onEnter(number);
    onClose(byKey);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "Enter" && !valid) setRefused(true);
    else close(event.key === "Enter", true);
  }

  return (
    <span className="value-entry">
      <input
        ref={field}
        value={text}
        // A phone's decimal keypad has no minus sign.
        inputMode={min < 0 ? "text" : "decimal"}
        enterKeyHint="done"
        autoComplete="off"
        spellCheck={false}
        maxLength={24}
        aria-label={t("entry.field", { label })}
        aria-invalid={refused}
        aria-describedby={noteId}
        onChange={(event) => {
          setText(event.target.value);
          setEdited(true);
          setRefused(false);
        }}
        onKeyDown={onKeyDown}
        onBlur={() => close(true, false)}
      />
      <span ref={note} id={noteId} className="value-entry-note">
        {refused ? <span role="alert">{t(fault, params)}</span> : t("entry.hint", params)}
      </span>
    </span>
  );
}
