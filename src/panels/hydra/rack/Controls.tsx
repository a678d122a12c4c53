import { Lamp } from "../../../controls/Lamp.tsx";
import { RotarySwitch } from "../../../controls/RotarySwitch.tsx";
import type { HydraFrame } from "../../../engine/instruments/hydra/frame.ts";
import { DETENTS, positionFor, stepAt } from "../../../engine/instruments/hydra/ranges.ts";
import { SETTINGS } from "../../../engine/instruments/hydra/settings.ts";
import { useUnit } from "../../../faces/hooks.ts";
import { placing, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { select } from "../../../state/feed.ts";
import { formatNumber, textOf, translate } from "../../../text/catalogue.ts";
import { NONE, withUnit } from "../figures.ts";
import { type HydraRig, usePart, useRig, useSetting, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { PlugIn } from "./PlugIn.tsx";

const t = textOf(words);
const FLASH_S = 0.15;

const lamp = (lit: (frame: HydraFrame) => boolean | undefined) => watch((frame) => lit(frame) === true);
/** A trigger is known a moment after its time, so the lamp flashes when it arrives. */
function triggered(rig: HydraRig) {
  let [flashedS, flashedFor] = [0, 0];
  return select(rig.frames, ({ triggersS, timeS }) => {
    const lastS = triggersS.at(-1);
    if (lastS !== undefined && lastS !== flashedFor) [flashedS, flashedFor] = [timeS, lastS];
    return rig.playing && lastS !== undefined && Math.abs(timeS - flashedS) < FLASH_S;
  });
}
const lost = lamp(({ status }) => status !== "reading" && status !== "waiting");
const reverse = lamp(({ reading }) => reading?.counts.some((count) => typeof count === "number" && count < 0));
const over = lamp(({ reading }) => reading?.counts.includes("over"));
const zero = lamp(({ reading }) => reading?.counts.includes("zero"));
const automatic = watch((frame) => frame.automatic);

const TRIGGER_MARKS = { crossing: "ÚROV.", extreme: "EXTR.", "r-wave": "EKG", zero: "NULA" } as const;

interface RangeSwitchProps {
  readonly name: "range" | "pi-range";
  readonly legend: string;
  /** What `auto` takes, once that is known. */
  readonly found: number | undefined;
  readonly unit: string;
}

/** Signals come in any unit, so the switch's scale is engraved round the range that suits the recording. */
function RangeSwitch({ name, legend, found: known, unit }: RangeSwitchProps) {
  const found = known ?? 1;
  const rig = useRig();
  const set = useSetting(name);
  const position = positionFor(set === "auto" ? found : set);
  const near = Math.abs(position - positionFor(found)) <= DETENTS;
  const first = (near ? positionFor(found) : position) - DETENTS;
  const steps = Array.from({ length: 2 * DETENTS + 1 }, (_, at) => {
    const value = stepAt(first + at);
    const text = formatNumber(value, value < 0.01 ? 2 - Math.floor(Math.log10(value)) : undefined);
    return { value, mark: known && at % 5 === 3 && text.length < 6 ? text : "", text: withUnit(text, unit) };
  });
  const auto = {
    value: "auto" as const,
    mark: "AUT",
    text: t("range.auto", { value: known === undefined ? NONE : withUnit(formatNumber(known), unit) }),
  };
  const { min, max } = SETTINGS[name];
  return (
    <RotarySwitch<number | "auto">
      name={name}
      legend={legend}
      label={translate(SETTINGS[name].label)}
      value={set === "auto" ? set : stepAt(position)}
      options={[auto, ...steps.filter(({ value }) => value >= min && value <= max)]}
      defaultValue="auto"
      onChange={(value) => rig.change({ [name]: value })}
    />
  );
}

function RateSwitch() {
  const rate = useWatched(automatic)?.rate ?? NONE;
  return (
    <SettingSwitch
      name="rate-range"
      legend="FREKVENCE"
      position={(option) => (option === "auto" ? { mark: "AUT", text: t("range.auto", { value: rate }) } : undefined)}
    />
  );
}

export const CONTROLS = {
  trigger: () => (
    <SettingSwitch
      name="trigger"
      legend="SPOUŠTĚNÍ"
      position={(option) => {
        const trigger = option as keyof typeof TRIGGER_MARKS;
        return { mark: TRIGGER_MARKS[trigger], text: t(`trigger.${trigger}`) };
      }}
    />
  ),
  mode: () => (
    <SettingToggle
      name="mode"
      legend="REŽIM"
      position={(mode) =>
        mode === "slow" ? { mark: "POMALÝ", text: t("mode.slow") } : { mark: "NORM.", text: t("mode.normal") }
      }
    />
  ),
  range: () => (
    <RangeSwitch name="range" legend="AMPLITUDA" found={useWatched(automatic)?.amplitude} unit={useUnit()} />
  ),
  "pi-range": () => <RangeSwitch name="pi-range" legend="PI" found={useWatched(automatic)?.pi} unit="" />,
  "rate-range": RateSwitch,
  "lamp-trigger": () => (
    <Lamp name="lamp-trigger" legend="TEP" label={t("lamp.trigger")} lit={usePart(triggered)} colour="green" />
  ),
  "lamp-lost": () => <Lamp name="lamp-lost" legend="BEZ TEPU" label={t("lamp.lost")} lit={usePart(lost)} />,
  "lamp-over": () => <Lamp name="lamp-over" legend="PŘETÍŽENÍ" label={t("lamp.over")} lit={usePart(over)} />,
  "lamp-zero": () => <Lamp name="lamp-zero" legend="NULA" label={t("lamp.zero")} lit={usePart(zero)} colour="amber" />,
  "lamp-reverse": () => (
    <Lamp name="lamp-reverse" legend="ZPĚTNÝ TOK" label={t("lamp.reverse")} lit={usePart(reverse)} colour="amber" />
  ),
};

const Controls = placing(CONTROLS);

export const ControlUnit = () => (
  <PlugIn legend="ŘÍZENÍ" label={t("unit.control")} className="hydra-controls">
    <div className="hydra-wide">
      <Controls names={["trigger"]} />
    </div>
    <Controls names={["mode"]} />
    <div className="hydra-lamps">
      <Controls names={["lamp-trigger", "lamp-lost"]} />
    </div>
  </PlugIn>
);

export const RangeUnit = () => (
  <PlugIn legend="ROZSAHY" label={t("unit.ranges")} className="hydra-controls">
    <Controls names={["range", "pi-range", "rate-range"]} />
    <div className="hydra-lamps">
      <Controls names={["lamp-over", "lamp-zero", "lamp-reverse"]} />
    </div>
  </PlugIn>
);
