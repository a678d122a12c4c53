import { useCallback, useRef } from "react";
import type { Feed } from "../state/feed.ts";
import { useText } from "../text/catalogue.ts";
import { type ControlProps, identity } from "./control.ts";
import { Caption, Legend } from "./Legend.tsx";
import { words } from "./text/index.ts";
import { usePaint } from "./use-paint.ts";
import "./Digits.css";

export interface DigitsProps extends ControlProps {
  readonly unit?: string;
  /** How many digits it has. Points and colons sit between them and take no place. */
  readonly places: number;
  readonly value: string | Feed<string>;
}

/** What each place shows. A reading that does not fit gives dashes, since part of a number would mislead. */
function placesOf(value: string, places: number): string[] {
  const plain = value.replaceAll(",", ".").replaceAll("−", "-").trimStart();
  const cells = plain.match(/[^.:][.:]?|[.:]/g) ?? [];
  if (cells.length > places) return Array<string>(places).fill("-");
  return [...Array<string>(places - cells.length).fill(""), ...cells];
}

/** Seven-segment digits behind a red filter. */
export function Digits(props: DigitsProps) {
  const { legend, label, lang, unit, places, value } = props;
  const t = useText(words);
  const display = useRef<HTMLSpanElement>(null);
  const paint = useCallback(
    (reading: string) => {
      const element = display.current;
      if (!element) return;
      placesOf(reading, places).forEach((cell, place) => {
        const digit = element.children[place];
        // In the font a blank digit is "!", and a point is drawn behind the digit it follows.
        const glyphs = cell.replace(":", "").replace(/^ ?\./, "!.");
        if (digit.textContent !== glyphs) digit.children[0].textContent = glyphs;
        digit.toggleAttribute("data-colon", cell.endsWith(":"));
      });
      const entry = /^[\s.:-]*$/.test(reading) ? "digits.blank" : unit ? "digits.readingWithUnit" : "digits.reading";
      element.setAttribute("aria-label", t(entry, { label, value: reading.trim(), unit: unit ?? "" }));
      element.dataset.value = reading;
    },
    [t, label, unit, places],
  );
  usePaint(value, "", paint);
  return (
    <div className="control digits">
      <span {...identity(props)} ref={display} role="img" className="digits-window">
        {Array.from({ length: places }, (_, place) => place).map((place) => (
          <span key={place} className="digits-place control-hardware">
            <span className="island" />
          </span>
        ))}
      </span>
      <Legend text={legend} lang={lang} />
      <Caption label={label} value={unit} />
    </div>
  );
}
