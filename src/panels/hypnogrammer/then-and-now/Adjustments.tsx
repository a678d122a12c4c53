import type { HypnoResult } from "../../../engine/instruments/hypnogrammer/result.ts";
import { SETTINGS } from "../../../engine/instruments/hypnogrammer/settings.ts";
import { SettingField } from "../../../faces/SettingControls.tsx";
import { formatClock, formatNumber, useText } from "../../../text/catalogue.ts";
import { type HypnoRig, usePress, useSetting } from "../rig.ts";
import { words } from "../text/index.ts";

const DRAGGED = [
  "wake-line",
  "light-line",
  "coefficient",
  "deep-line",
  "spindle-line",
  "reference-from",
  "reference-to",
  "lights-off",
  "lights-on",
] as const;

const reset = (rig: HypnoRig) => rig.change(Object.fromEntries(DRAGGED.map((name) => [name, SETTINGS[name].default])));

/** What can be dragged on the charts, for typing. */
export function Adjustments({ result }: { result: HypnoResult }) {
  const t = useText(words);
  const disabled = useSetting("control") === "remote";
  const clock = (timeS: number | null) => (timeS === null ? undefined : formatClock(timeS));
  const found = result.reference_hz === null ? undefined : formatNumber(result.reference_hz, 2);
  return (
    <section className="card night-adjustments">
      <h2 className="card-heading">{t("adjust.heading")}</h2>
      <div className="entries">
        <SettingField name="reference" disabled={disabled} found={found} />
        <SettingField name="reference-from" disabled={disabled} found={clock(result.reference_from_s)} />
        <SettingField name="reference-to" disabled={disabled} found={clock(result.reference_to_s)} />
        <SettingField name="guard" disabled={disabled} />
        <SettingField name="lights-off" disabled={disabled} />
        <SettingField name="lights-on" disabled={disabled} />
      </div>
      <button type="button" className="button" disabled={disabled} onClick={usePress(reset)}>
        {t("then.lines")}
      </button>
    </section>
  );
}
