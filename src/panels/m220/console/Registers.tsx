// The rows of neon lamps, each of which shows a register of the model bit by bit.

import { useCallback, useRef } from "react";
import { Lamp } from "../../../controls/Lamp.tsx";
import { Legend } from "../../../controls/Legend.tsx";
import { usePaint } from "../../../controls/use-paint.ts";
import { CODES_A_WORD, WORD_BITS } from "../../../engine/instruments/m220/core.ts";
import type { M220Frame } from "../../../engine/instruments/m220/machine.ts";
import { prefersReducedMotion } from "../../../state/clock.ts";
import { type Feed, select } from "../../../state/feed.ts";
import { paced } from "../../../state/pace.ts";
import { useText } from "../../../text/catalogue.ts";
import { type M220Rig, usePart, usePlanned } from "../rig.ts";
import { words } from "../text/index.ts";

const glimpses = (rig: M220Rig) => paced(rig.frames, prefersReducedMotion() ? 1000 : 110);
const shown =
  <Value,>(pick: (frame: M220Frame) => Value) =>
  (rig: M220Rig) =>
    select(glimpses(rig), pick);

const word = shown((frame) => frame.word);
/** In two's complement, with the sign in the highest lamp that the converter uses. */
const code = shown(({ code, plan }) => (code || 0) & ((1 << plan.bits) - 1));
const address = shown((frame) => frame.address);
const lines = shown((frame) => frame.rowCount % 4096);
const zones = shown((frame) => frame.onTape % 8);

interface RegisterProps {
  readonly name: string;
  readonly legend: string;
  readonly label: string;
  readonly bits: number;
  /** Lamps to a group: three for an octal digit. */
  readonly group?: number;
  readonly value: Feed<number>;
}

function Register({ name, legend, label, bits, group = 3, value }: RegisterProps) {
  const t = useText(words);
  const row = useRef<HTMLDivElement>(null);
  const paint = useCallback(
    (number: number) => {
      const digits = number.toString(2).padStart(bits, "0");
      for (const [bit, lamp] of [...(row.current?.children ?? [])].entries())
        lamp.toggleAttribute("data-on", digits[bit] === "1");
      row.current?.setAttribute("aria-label", t("register.reading", { label, octal: number.toString(8) }));
    },
    [t, label, bits],
  );
  usePaint(value, 0, paint);
  const weights = Array.from({ length: bits }, (_, i) => bits - 1 - i);
  return (
    <div className="m220-register" data-bits={bits}>
      <div ref={row} className="m220-neons" role="img" aria-label={label} data-control={name}>
        {weights.map((weight) => (
          <i key={weight} data-last={weight % group === 0 || undefined} />
        ))}
      </div>
      <p aria-hidden="true">
        <Legend text={legend} /> {label}
      </p>
    </div>
  );
}

export function Registers() {
  const t = useText(words);
  const [deferred, bits] = [usePlanned("deferred"), usePlanned("bits")];
  const packed = deferred && bits ? CODES_A_WORD[bits] : undefined;
  return (
    <div className="m220-registers">
      <Register
        name="word"
        legend="РЕГИСТР РЕЗУЛЬТАТА"
        label={packed ? t("register.packed", { count: packed }) : t("register.word")}
        bits={WORD_BITS}
        group={packed && WORD_BITS / packed}
        value={usePart(word)}
      />
      <Register name="code" legend="КОД" label={t("register.code")} bits={12} value={usePart(code)} />
      <Register name="address" legend="АДРЕС" label={t("register.address")} bits={12} value={usePart(address)} />
      <Register name="lines" legend="СТРОКИ" label={t("register.lines")} bits={12} value={usePart(lines)} />
      <Register name="zones" legend="МЛ" label={t("register.zones")} bits={3} value={usePart(zones)} />
    </div>
  );
}

const clipping = shown((frame) => frame.clipping);
const lagging = shown((frame) => frame.lagging);
const missing = shown((frame) => frame.missing || frame.unusable);
const outside = shown(
  ({ plan, curve }) =>
    plan.settings.program === "limits" && Math.abs(curve[curve.length - 1] - plan.setValue) > plan.tolerance,
);

export function Alarms() {
  const t = useText(words);
  return (
    <div className="m220-alarms">
      <Lamp name="clipping" legend="ПЕРЕГРУЗ" label={t("lamp.clipping")} lit={usePart(clipping)} />
      <Lamp name="lagging" legend="СРЫВ" label={t("lamp.lagging")} lit={usePart(lagging)} />
      <Lamp name="missing" legend="ОБРЫВ" label={t("lamp.missing")} colour="amber" lit={usePart(missing)} />
      <Lamp name="outside" legend="ДОПУСК" label={t("lamp.outside")} colour="amber" lit={usePart(outside)} />
    </div>
  );
}
