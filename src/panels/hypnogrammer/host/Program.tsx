import { SETTINGS } from "../../../engine/instruments/hypnogrammer/settings.ts";
import type { Setting, SettingValue } from "../../../engine/settings.ts";
import { words as faceWords } from "../../../faces/text/index.ts";
import { translate, useText } from "../../../text/catalogue.ts";
import { words as panelWords } from "../text/index.ts";
import { useHost } from "./context.ts";
import { List } from "./List.tsx";
import { PROGRAMMED } from "./menus.ts";
import { words } from "./text/index.ts";

/** The protocol's words, as the panel's captions have them. */
const CAPTIONS = {
  scalp: "input.scalp",
  tape: "input.tape",
  on: "switch.on",
  off: "switch.off",
  "in-a-row": "count.in-a-row",
  "in-total": "count.in-total",
  guarded: "rule.guarded",
  "as-printed": "rule.as-printed",
  eeg: "monitor.eeg",
  night: "monitor.night",
} as const;

const isCaptioned = (value: string): value is keyof typeof CAPTIONS => Object.hasOwn(CAPTIONS, value);

/** The page that lists the instrument's settings. Numbers keep the decimal point that the host's keyboard has. */
export function Program() {
  const t = useText(words);
  const face = useText(faceWords);
  const panel = useText(panelWords);
  const { rows, settings, entry } = useHost();
  function worded(name: string, value: SettingValue | undefined, unit: string | undefined): string {
    if (value === undefined) return t("program.unknown");
    if (typeof value === "number")
      return unit === "epochs" ? panel("epochs", { count: value }) : `${value} ${unit ?? ""}`.trim();
    if (name === "rule-2" && value === "off") return panel("rule.off");
    return value === "auto" ? face("field.auto") : isCaptioned(value) ? panel(CAPTIONS[value]) : value;
  }
  function row(name: (typeof PROGRAMMED)[number]) {
    const { label, unit }: Setting = SETTINGS[name];
    return [translate(label), worded(name, settings[name], unit)] as const;
  }
  return (
    <>
      <List items={PROGRAMMED} chosen={rows.program} row={row} />
      <p className="host-foot host-entry">{t("program.entry", { entry })}</p>
    </>
  );
}
