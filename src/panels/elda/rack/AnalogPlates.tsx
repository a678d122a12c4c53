import { Knob } from "../../../controls/Knob.tsx";
import { SETTINGS } from "../../../engine/instruments/elda/settings.ts";
import type { SettingValue } from "../../../engine/settings.ts";
import { SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { useSetting } from "../../../state/bench.ts";
import { type Feed, select } from "../../../state/feed.ts";
import { useRecording } from "../../../state/recording.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { formatNumber, textOf, translate, useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { words } from "../text/index.ts";
import { amount, hertz } from "../wording.ts";
import { Plate } from "./Plate.tsx";

const VOLT_MARKS = [0, 1, 2, 3, 4, 5];

const fittingRanges = select(bench.frames, (frame) => frame.adaptation.fittingRange);
const shifts = select(bench.frames, (frame) => frame.adaptation.scale.shiftV);
const floors = select(bench.frames, (frame) => frame.adaptation.lowerV);

/** A frequency on a switch, engraved as the scale 1-3-10 was. */
export const frequencyPosition = (hz: SettingValue) =>
  typeof hz === "number"
    ? { mark: hz >= 1000 ? `${hz / 1000}k` : String(hz).replace(/^0/, ""), text: hertz(hz) }
    : undefined;

/** A recording's unit can be anything, so the knob spans a decade either side of the range that fits. */
function RangeKnob() {
  const t = useText(words);
  const fitting = useFeedState(fittingRanges) ?? 1;
  const range = useSetting(bench, "range");
  const unit = useRecording((state) => state.plugged?.signal.unit);
  const step = 10 ** (Math.floor(Math.log10(fitting)) - 2);
  const within = (value: number) => Math.min(SETTINGS.range.max, Math.max(SETTINGS.range.min, value));
  return (
    <Knob
      name="range"
      legend="PORTATA"
      label={translate(SETTINGS.range.label)}
      min={within(fitting / 10)}
      max={within(fitting * 10)}
      step={step}
      taper="log"
      marks={[]}
      value={range === "auto" ? fitting : range}
      defaultValue={fitting}
      onChange={(value) => bench.change({ range: value })}
      onReset={() => bench.change({ range: "auto" })}
      format={(value) => t(range === "auto" ? "range.auto" : "range.set", { value: amount(value, "signal", unit) })}
    />
  );
}

const volts = (value: number) => textOf(words)("V", { value: formatNumber(value, 2) });

/** It follows its automatic value by itself, so that the whole plate is not rendered again as that moves. */
function VoltsKnob({ found, ...knob }: { name: string; legend: string; marks: number[]; found: Feed<number> }) {
  return <SettingKnob {...knob} format={volts} found={useFeedState(found)} />;
}

export function AnalogPlates() {
  const t = useText(words);
  return (
    <>
      <Plate unit="UE" legend="" label={t("unit.ue")}>
        <RangeKnob />
      </Plate>
      <Plate unit="UA" legend="UNITÀ ANALOGICA" label={t("unit.ua")}>
        <SettingSwitch
          name="high-pass"
          legend="PASSA-ALTO"
          position={(hz) => frequencyPosition(hz) ?? { mark: "CC", text: t("off") }}
        />
        <SettingToggle
          name="compression"
          legend="LOG."
          position={(state) => (state === "on" ? { mark: "ln x", text: t("on") } : { mark: "x", text: t("off") })}
        />
        <SettingKnob name="gain" legend="GUADAGNO" taper="log" marks={[0.5, 1, 2, 5, 10]} />
        <VoltsKnob name="shift" legend="TRASLAZIONE" marks={[-5, 0, 5]} found={shifts} />
        <SettingSwitch name="low-pass" legend="PASSA-BASSO" position={frequencyPosition} />
        <VoltsKnob name="lower" legend="SOGLIA INF." marks={VOLT_MARKS} found={floors} />
        <SettingKnob name="upper" legend="SOGLIA SUP." marks={VOLT_MARKS} format={volts} />
      </Plate>
    </>
  );
}
