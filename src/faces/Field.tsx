import { useId, useState } from "react";
import { decimalOf } from "../engine/decimal.ts";
import { UserError } from "../engine/notice.ts";
import { formatClock, formatNumber, translate, useText } from "../text/catalogue.ts";
import { words } from "./text/index.ts";
import "./field.css";

interface FieldProps {
  readonly label: string;
  readonly kind: "number" | "time";
  /** Undefined leaves it empty, showing the placeholder. */
  readonly value: number | undefined;
  readonly placeholder?: string;
  readonly disabled?: boolean;
  /** Undefined when the user empties it. A UserError that it throws is shown under the field. */
  onChange(value: number | undefined): void;
}

/** Seconds from `h:mm:ss`, `h:mm` or a plain number. NaN for anything else. */
function parseTime(text: string): number {
  const clock = /^(\d+):([0-5]?\d)(?::([0-5]?\d(?:[.,]\d+)?))?$/.exec(text);
  return clock ? 3600 * Number(clock[1]) + 60 * Number(clock[2]) + parseNumber(clock[3] ?? "0") : parseNumber(text);
}

const parseNumber = (text: string) => decimalOf(text.replace("−", "-"));

function timeText(timeS: number): string {
  const fraction = Math.round((timeS % 1) * 1000) / 1000;
  return formatClock(timeS) + (fraction > 0 && fraction < 1 ? formatNumber(fraction).slice(1) : "");
}

/** A typed number or time, taken on Enter or on leaving the field. */
export function Field({ label, kind, value, placeholder, disabled, onChange }: FieldProps) {
  const t = useText(words);
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();

  function take(): boolean {
    if (typed === undefined) return true;
    const text = typed.trim();
    const number =
      text === "" || text === t("field.auto") ? undefined : (kind === "time" ? parseTime : parseNumber)(text);
    let refusal = number === undefined || Number.isFinite(number) ? undefined : t(`field.${kind}`);
    try {
      if (!refusal) onChange(number);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refusal = translate(error.notice);
    }
    setProblem(refusal);
    if (!refusal) setTyped(undefined);
    return !refusal;
  }

  return (
    <div className="entry">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        className="field"
        autoComplete="off"
        value={typed ?? (value === undefined ? "" : kind === "time" ? timeText(value) : formatNumber(value))}
        placeholder={placeholder}
        disabled={disabled}
        aria-invalid={problem !== undefined}
        aria-describedby={problem && `${id}problem`}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={take}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          take();
        }}
      />
      {problem && (
        <span id={`${id}problem`} className="entry-problem" role="alert">
          {problem}
        </span>
      )}
    </div>
  );
}
