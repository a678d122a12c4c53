// The knobs and switches of the units' plates.

import { Knob } from "../../../controls/Knob.tsx";
import { RotarySwitch } from "../../../controls/RotarySwitch.tsx";
import { entryAt, PAGE_WORDS } from "../../../engine/instruments/elda/core.ts";
import { curveOf } from "../../../engine/instruments/elda/readout.ts";
import { type EldaSettings, SETTINGS } from "../../../engine/instruments/elda/settings.ts";
import type { SettingValue } from "../../../engine/settings.ts";
import { usePlugged } from "../../../faces/hooks.ts";
import { SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { formatNumber, textOf, translate } from "../../../text/catalogue.ts";
import { useRig, useSetting, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { amount, cursorsOn, hertz } from "../wording.ts";
import { Loudspeaker } from "./Loudspeaker.tsx";

const t = textOf(words);

const VOLT_MARKS = [0, 1, 2, 3, 4, 5];

const fittingRanges = watch((frame) => frame.adaptation.fittingRange);
const shifts = watch((frame) => frame.adaptation.scale.shiftV);
const floors = watch((frame) => frame.adaptation.lower);

/** A frequency on a switch, engraved as the scale 1-3-10 was. */
const frequencyPosition = (hz: SettingValue) =>
  typeof hz === "number"
    ? { mark: hz >= 1000 ? `${hz / 1000}k` : String(hz).replace(/^0/, ""), text: hertz(hz) }
    : undefined;

/** A recording's unit can be anything, so the knob spans a decade either side of the range that fits. */
function RangeKnob() {
  const rig = useRig();
  const fitting = useWatched(fittingRanges) ?? 1;
  const range = useSetting("range");
  const unit = usePlugged()?.signal.unit;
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
      onChange={(value) => rig.change({ range: value })}
      onReset={() => rig.change({ range: "auto" })}
      format={(value) => t(range === "auto" ? "range.auto" : "range.set", { value: amount(value, "signal", unit) })}
    />
  );
}

const volts = (value: number) => t("V", { value: formatNumber(value, 2) });

/** It follows its automatic value by itself, so that the whole plate is not rendered again as that moves. */
function VoltsKnob({ found, ...knob }: { name: string; legend: string; marks: number[]; found: typeof shifts }) {
  return <SettingKnob {...knob} format={volts} found={useWatched(found)} />;
}

const INSTRUCTION_MARKS = { pulse: "a,t", store: "a", add: "A+M", count: "M+1", sum: "ΣM" };
const ADDRESS_MARKS = { amplitude: "AMP", interval: "INT", latency: "LAT" };
const PRESETS = [1, 8, 16, 32, 64, 128, 512];

/** A count from a link or a set-up that is none of the usual ones gets a detent of its own. */
function SweepsSwitch() {
  const rig = useRig();
  const value = useSetting("sweeps");
  const counts = [...new Set([...PRESETS, Number(value) || PRESETS[0]])].sort((a, b) => a - b);
  const options = counts.map((count) => ({ value: String(count), mark: String(count), text: t("sweeps", { count }) }));
  return (
    <RotarySwitch
      name="sweeps"
      legend="CICLI"
      label={translate(SETTINGS.sweeps.label)}
      value={value}
      defaultValue="all"
      options={[...options, { value: "all", mark: "∞", text: t("sweeps.all") }]}
      onChange={(sweeps) => rig.change({ sweeps })}
    />
  );
}

const DISPLAY_MARKS = { input: "ING", page: "PAG", compare: "CFR", core: "MEM" };

interface CursorKnobProps {
  readonly name: "cursor" | "cursor-2";
  readonly legend: string;
  /** Where it stands, and the points that it can stand on. */
  readonly at: number;
  readonly points: number;
}

export function CursorKnob({ name, legend, at, points }: CursorKnobProps) {
  const rig = useRig();
  const automatic = useSetting(name) === "auto";
  return (
    <Knob
      {...{ name, legend }}
      label={translate(SETTINGS[name].label)}
      min={0}
      max={Math.max(1, points - 1)}
      step={1}
      value={Math.max(0, at)}
      defaultValue={0}
      onChange={(word) => rig.change({ [name]: word })}
      onReset={() => rig.change({ [name]: "auto" })}
      format={(word) => t(automatic ? `${name}.auto` : "cursor.word", { word })}
    />
  );
}

const places = watch(({ core }, rig) => {
  const entry = entryAt(core, rig.settings.page);
  const curve = entry && curveOf(core, entry);
  return curve ? `${cursorsOn(curve, rig.settings)[0]} ${curve.y.length}` : undefined;
});

function TubeCursor() {
  const [at, points] = useWatched(places)?.split(" ").map(Number) ?? [0, PAGE_WORDS];
  return <CursorKnob name="cursor" legend="CURSORE" at={at} points={points} />;
}

export const KNOBS = {
  range: RangeKnob,
  "high-pass": () => (
    <SettingSwitch
      name="high-pass"
      legend="PASSA-ALTO"
      position={(hz) => frequencyPosition(hz) ?? { mark: "CC", text: t("off") }}
    />
  ),
  compression: () => (
    <SettingToggle
      name="compression"
      legend="LOG."
      position={(state) => (state === "on" ? { mark: "ln x", text: t("on") } : { mark: "x", text: t("off") })}
    />
  ),
  gain: () => <SettingKnob name="gain" legend="GUADAGNO" taper="log" marks={[0.5, 1, 2, 5, 10]} />,
  shift: () => <VoltsKnob name="shift" legend="TRASLAZIONE" marks={[-5, 0, 5]} found={shifts} />,
  "low-pass": () => <SettingSwitch name="low-pass" legend="PASSA-BASSO" position={frequencyPosition} />,
  lower: () => <VoltsKnob name="lower" legend="SOGLIA INF." marks={VOLT_MARKS} found={floors} />,
  upper: () => <SettingKnob name="upper" legend="SOGLIA SUP." marks={VOLT_MARKS} format={volts} />,
  thresholds: () => (
    <SettingToggle
      name="thresholds"
      legend="SOGLIE"
      position={(side) =>
        side === "input" ? { mark: "x", text: t("thresholds.input") } : { mark: "y", text: t("thresholds.output") }
      }
    />
  ),
  clock: () => (
    <SettingSwitch
      name="clock"
      legend="OROLOGIO"
      position={(hz) => frequencyPosition(hz) ?? { mark: "EST", text: t("clock.external") }}
    />
  ),
  bits: () => <SettingSwitch name="bits" legend="BIT" position={(bits) => ({ text: t("bits", { count: bits }) })} />,
  mode: () => (
    <SettingSwitch
      name="mode"
      legend="MODO"
      position={(mode) => ({ text: t(`mode.${mode as EldaSettings["mode"]}`) })}
    />
  ),
  words: () => (
    <SettingSwitch
      name="words"
      legend="PAROLE"
      position={(count) => ({ mark: count === 1024 ? "1K" : undefined, text: t("words", { count }) })}
    />
  ),
  polarity: () => (
    <SettingToggle
      name="polarity"
      legend="SEGNO"
      position={(sign) =>
        sign === "positive" ? { mark: "+", text: t("polarity.positive") } : { mark: "−", text: t("polarity.negative") }
      }
    />
  ),
  instruction: () => (
    <SettingSwitch
      name="instruction"
      legend="ISTRUZIONE"
      position={(option) => {
        const instruction = option as EldaSettings["instruction"];
        return { mark: INSTRUCTION_MARKS[instruction], text: t(`instruction.${instruction}`) };
      }}
    />
  ),
  address: () => (
    <SettingSwitch
      name="address"
      legend="INDIRIZZO"
      position={(option) => {
        const address = option as EldaSettings["address"];
        return { mark: ADDRESS_MARKS[address], text: t(`address.${address}`) };
      }}
    />
  ),
  page: () => <SettingSwitch name="page" legend="PAGINA" position={(page) => ({ text: t("page.of", { page }) })} />,
  tape: () => (
    <SettingSwitch
      name="tape"
      legend="VIA NASTRO"
      position={(tape) =>
        typeof tape === "number"
          ? { mark: frequencyPosition(tape)?.mark, text: t("tape.direct", { rate: tape }) }
          : tape === "off"
            ? { mark: "NO", text: t("off") }
            : { mark: "VOL", text: t("tape.flywheel") }
      }
    />
  ),
  sweeps: SweepsSwitch,
  display: () => (
    <SettingSwitch
      name="display"
      legend="SCHERMO"
      position={(option) => {
        const display = option as EldaSettings["display"];
        return { mark: DISPLAY_MARKS[display], text: t(`display.${display}`) };
      }}
    />
  ),
  cursor: TubeCursor,
  sound: Loudspeaker,
};
