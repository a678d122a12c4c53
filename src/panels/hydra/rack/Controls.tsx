import { Lamp } from "../../../controls/Lamp.tsx";
import { RotarySwitch } from "../../../controls/RotarySwitch.tsx";
import type { HydraFrame } from "../../../engine/instruments/hydra/frame.ts";
import { positionFor, stepAt } from "../../../engine/instruments/hydra/ranges.ts";
import { SETTINGS } from "../../../engine/instruments/hydra/settings.ts";
import { SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { useSetting } from "../../../state/bench.ts";
import { select } from "../../../state/feed.ts";
import { useRecording } from "../../../state/recording.ts";
import { useTransport } from "../../../state/transport.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { withUnit } from "../figures.ts";
import { words } from "../text/index.ts";
import { PlugIn } from "./PlugIn.tsx";

const FLASH_S = 0.15;

const lamp = (lit: (frame: HydraFrame) => boolean | undefined) => select(bench.frames, (frame) => lit(frame) === true);
/** A trigger is known a moment after its time, so the lamp flashes when it arrives. */
let [flashedS, flashedFor] = [0, 0];
const triggered = lamp(({ triggersS, timeS }) => {
  const lastS = triggersS.at(-1);
  if (lastS !== undefined && lastS !== flashedFor) [flashedS, flashedFor] = [timeS, lastS];
  return useTransport.getState().playing && lastS !== undefined && Math.abs(timeS - flashedS) < FLASH_S;
});
const lost = lamp(({ status }) => status !== "reading" && status !== "waiting");
const reverse = lamp(({ reading }) => reading?.counts.some((count) => typeof count === "number" && count < 0));
const over = lamp(({ reading }) => reading?.counts.includes("over"));
const zero = lamp(({ reading }) => reading?.counts.includes("zero"));
const automatic = select(bench.frames, (frame) => frame.automatic);

const TRIGGER_MARKS = { crossing: "ÚROV.", extreme: "EXTR.", "r-wave": "EKG" } as const;

export function ControlUnit() {
  const t = useText(words);
  return (
    <PlugIn legend="ŘÍZENÍ" label={t("unit.control")} className="hydra-controls">
      <div className="hydra-wide">
        <SettingSwitch
          name="trigger"
          legend="SPOUŠTĚNÍ"
          position={(option) => {
            const trigger = option as keyof typeof TRIGGER_MARKS;
            return { mark: TRIGGER_MARKS[trigger], text: t(`trigger.${trigger}`) };
          }}
        />
      </div>
      <SettingToggle
        name="mode"
        legend="REŽIM"
        position={(mode) =>
          mode === "slow" ? { mark: "POMALÝ", text: t("mode.slow") } : { mark: "NORM.", text: t("mode.normal") }
        }
      />
      <div className="hydra-lamps">
        <Lamp name="lamp-trigger" legend="TEP" label={t("lamp.trigger")} lit={triggered} colour="green" />
        <Lamp name="lamp-lost" legend="BEZ TEPU" label={t("lamp.lost")} lit={lost} />
      </div>
    </PlugIn>
  );
}

/** Detents below and above the automatic choice. */
const [BELOW, ABOVE] = [9, 9];

interface RangeSwitchProps {
  readonly name: "range" | "pi-range";
  readonly legend: string;
  readonly found: number;
  readonly unit: string;
}

/** Signals come in any unit, so the switch's scale is engraved round the range that suits the recording. */
function RangeSwitch({ name, legend, found, unit }: RangeSwitchProps) {
  const t = useText(words);
  const set = useSetting(bench, name);
  const position = positionFor(set === "auto" ? found : set);
  const near = Math.abs(position - positionFor(found)) <= BELOW;
  const first = (near ? positionFor(found) : position) - BELOW;
  const steps = Array.from({ length: BELOW + ABOVE + 1 }, (_, at) => {
    const value = stepAt(first + at);
    const text = formatNumber(value, value < 0.01 ? 2 - Math.floor(Math.log10(value)) : undefined);
    return { value, mark: at % 5 === 3 && text.length < 6 ? text : "", text: withUnit(text, unit) };
  });
  const auto = {
    value: "auto" as const,
    mark: "AUT",
    text: t("range.auto", { value: withUnit(formatNumber(found), unit) }),
  };
  const { min, max } = SETTINGS[name];
  return (
    <RotarySwitch<number | "auto">
      name={name}
      legend={legend}
      label={t(`range.${name}`)}
      value={set === "auto" ? set : stepAt(position)}
      options={[auto, ...steps.filter(({ value }) => value >= min && value <= max)]}
      defaultValue="auto"
      onChange={(value) => bench.change({ [name]: value })}
    />
  );
}

export function RangeUnit() {
  const t = useText(words);
  const { amplitude = 1, pi = 1, rate = 254 } = useFeedState(automatic) ?? {};
  const unit = useRecording((state) => state.plugged?.signal.unit ?? "");
  return (
    <PlugIn legend="ROZSAHY" label={t("unit.ranges")} className="hydra-controls">
      <RangeSwitch name="range" legend="AMPLITUDA" found={amplitude} unit={unit} />
      <RangeSwitch name="pi-range" legend="PI" found={pi} unit="" />
      <SettingSwitch
        name="rate-range"
        legend="FREKVENCE"
        position={(option) => (option === "auto" ? { mark: "AUT", text: t("range.auto", { value: rate }) } : undefined)}
      />
      <div className="hydra-lamps">
        <Lamp name="lamp-over" legend="PŘETÍŽENÍ" label={t("lamp.over")} lit={over} />
        <Lamp name="lamp-zero" legend="NULA" label={t("lamp.zero")} lit={zero} colour="amber" />
        <Lamp name="lamp-reverse" legend="ZPĚTNÝ TOK" label={t("lamp.reverse")} lit={reverse} colour="amber" />
      </div>
    </PlugIn>
  );
}
