import type { ComponentType } from "react";
import { Digits } from "../../../controls/Digits.tsx";
import { Key } from "../../../controls/Key.tsx";
import { Toggle } from "../../../controls/Toggle.tsx";
import { shownBy } from "../../../engine/instruments/hydra/readings.ts";
import { counterOf, POSITIONS } from "../../../engine/instruments/hydra/settings.ts";
import { NO_READING, wordOf } from "../../../engine/instruments/hydra/ward/bus.ts";
import { placing } from "../../../faces/SettingControls.tsx";
import { select } from "../../../state/feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { displayOf } from "../figures.ts";
import {
  channelLists,
  type HydraRig,
  readings,
  statuses,
  usePart,
  usePress,
  useSetting,
  useWatched,
  watch,
} from "../rig.ts";
import { words } from "../text/index.ts";
import { bitsOf } from "./bits.ts";
import { PlugIn, Register } from "./PlugIn.tsx";

const BANK = 8;

const digits = watch(({ reading, channels }, rig) => {
  const counter = counterOf(rig.settings);
  const [value, channel] = [reading && shownBy(reading, counter), channels[counter]];
  if (value !== undefined && channel) return displayOf(channel).text(value);
  return reading?.counts[counter] === "over" ? "OL" : channel ? "----" : "";
});
const held = watch(({ reading }, rig) => wordOf(reading?.counts[counterOf(rig.settings)]));
const bits = (rig: HydraRig) =>
  bitsOf(
    select(held(rig), (word) => (word === NO_READING ? 0 : word)),
    8,
  );

const useCounter = () => counterOf({ parameter: useSetting("parameter") });

function Reading() {
  const counter = useCounter();
  const t = useText(words);
  const channel = useWatched(channelLists)?.[counter];
  const status = useWatched(statuses) ?? "waiting";
  const count = useWatched(readings)?.counts[counter];
  const fault = channel ? typeof count === "string" && count : "open";
  const note = fault
    ? t(`fault.${fault}`)
    : typeof count === "number"
      ? t("display.count", { count })
      : t(`status.${status}`);
  return (
    <div className="hydra-window">
      <Digits name="display" legend="" label={channel?.formula ?? ""} places={6} value={usePart(digits)} />
      <p>
        <b>{channel?.formula ?? `C${counter + 1}`}</b>
        <span>{channel && displayOf(channel).unit}</span>
        <small data-control="display-note">{note}</small>
      </p>
    </div>
  );
}

function ParameterKey({ at }: { at: number }) {
  const t = useText(words);
  const [position, channels] = [POSITIONS[at], useWatched(channelLists)];
  const formula = channels?.[at]?.formula;
  const engraved = String(position).toUpperCase();
  const standard = typeof position === "string" && (!channels || formula === engraved);
  return (
    <Key
      name={`parameter-${position}`}
      legend={engraved}
      label={standard ? t(`parameter.${position}`) : (formula ?? t("parameter.spare", { counter: at + 1 }))}
      tone={typeof position === "string" ? "plain" : "grey"}
      latched={useCounter() === at}
      onPress={usePress((rig) => rig.change({ parameter: position }))}
    />
  );
}

function BankToggle() {
  const t = useText(words);
  const counter = useCounter();
  return (
    <Toggle
      name="bank"
      legend="ČÍTAČE"
      label={t("display.bank")}
      caption={t("display.counters")}
      marks={["1–8", "9–16"]}
      on={counter >= BANK}
      onChange={usePress((rig) => rig.change({ parameter: POSITIONS[(counter + BANK) % POSITIONS.length] }))}
    />
  );
}

const KEYS = POSITIONS.map((position, at) => [`parameter-${position}`, () => <ParameterKey at={at} />] as const);

export const DISPLAY_CONTROLS: Record<string, ComponentType> = {
  display: Reading,
  ...Object.fromEntries(KEYS),
  bank: BankToggle,
};

const Controls = placing(DISPLAY_CONTROLS);

export function Display() {
  const t = useText(words);
  const first = BANK * Math.floor(useCounter() / BANK);
  return (
    <PlugIn legend="PŘEVODNÍK KÓDU" label={t("unit.display")} className="hydra-display">
      <div className="hydra-name" translate="no" lang="cs">
        <b>HYDRA</b>
        <span>HYBRIDNÍ ANALYZÁTOR</span>
        <span>VUT BRNO</span>
        <Register name="counter-bit" legend="ČÍTAČ" label={t("display.bits")} bits={usePart(bits)} />
      </div>
      <Reading />
      <div className="hydra-keys">
        <Controls names={[...KEYS.slice(first, first + BANK).map(([name]) => name), "bank"]} />
      </div>
    </PlugIn>
  );
}
