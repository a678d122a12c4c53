import { Key } from "../../../controls/Key.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import { COUNTER_BITS, MOST_COUNT, octal, SIGN } from "../../../engine/instruments/fmtape/memory.ts";
import { placing, SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { prefersReducedMotion } from "../../../state/clock.ts";
import { MODE } from "../../../state/exhibit.ts";
import { type Feed, select } from "../../../state/feed.ts";
import { stills } from "../../../state/pace.ts";
import { textOf } from "../../../text/catalogue.ts";
import { press, printMemory } from "../attendant.ts";
import { type TapeRig, usePart, usePress, useRig, useSetting, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { Readout } from "./Readout.tsx";
import { Unit } from "./Unit.tsx";

const t = textOf(words);

const FASTEST_FLICKER = 8;

/** With reduced motion the registers change four times a second, instead of flickering. */
const register =
  <Part,>(pick: (frame: TapeFrame) => Part) =>
  (rig: TapeRig): Feed<Part> => ({
    subscribe: (listener) =>
      select(prefersReducedMotion() ? stills(rig, 250) : stills(rig, 170, FASTEST_FLICKER), pick).subscribe(listener),
  });

/** From the sign down to trigger Т1. */
const BITS = Array.from({ length: COUNTER_BITS + 1 }, (_, i) => COUNTER_BITS - i).map((bit) => ({
  bit,
  lit: register(({ word }) => ((word >> bit) & 1) === 1),
}));
const count = register(({ word }) => `${word & SIGN ? "-" : "+"}${String(word & MOST_COUNT).padStart(5, "0")}`);
const stored = register((frame) => String(frame.words).padStart(6, "0"));
const checksum = register((frame) => octal(frame.checksum));
const states = watch((frame) => frame.input);
const triggers = watch(({ level }) => level && Math.max(-100, Math.min(100, Math.round(200 * level.trigger) / 2)));

const useInputState = () => useWatched(states) ?? "off";

function Registers() {
  const rig = useRig();
  return (
    <div className="fm-registers">
      <div className="fm-bits" data-control="counter" data-stills={useSetting("speed") > FASTEST_FLICKER}>
        {BITS.map(({ bit, lit }) => (
          <span key={bit}>
            <Lamp
              legend=""
              colour={bit === COUNTER_BITS ? "red" : "amber"}
              label={bit === COUNTER_BITS ? t("lamp.sign") : t("lamp.bit", { weight: 2 ** bit })}
              lit={rig.part(lit)}
            />
            <span aria-hidden="true">{bit === COUNTER_BITS ? "ЗН" : bit + 1}</span>
          </span>
        ))}
      </div>
      <div className="fm-readouts">
        <Readout name="count" kind="neon" legend="КОД" label={t("readout.count")} value={usePart(count)} />
        <Readout name="words" kind="neon" legend="МОЗП" label={t("readout.words")} value={usePart(stored)} />
        <Readout name="checksum" kind="neon" legend="СУМА" label={t("readout.checksum")} value={usePart(checksum)} />
      </div>
    </div>
  );
}

export const INPUT_CONTROLS = {
  relay: () => (
    <Lamp name="relay" legend="РЧ" colour="amber" label={t("lamp.relay")} lit={useInputState() === "relay"} />
  ),
  counting: () => (
    <Lamp name="counting" legend="ТД" colour="green" label={t("lamp.counting")} lit={useInputState() === "counting"} />
  ),
  kind: () => (
    <SettingSwitch
      name="kind"
      legend="РІД РОБІТ"
      position={(kind) => ({ text: t(kind === 3 ? "kind.3" : "kind.4") })}
    />
  ),
  trigger: () => (
    <SettingKnob
      name="trigger"
      legend="ПОРІГ"
      marks={[-100, 0, 100]}
      found={useWatched(triggers)}
      disabled={useSetting("kind") === 4}
    />
  ),
  gate: () => <SettingSwitch name="gate" legend="ІНТЕРВАЛИ" />,
  ticks: () => (
    <SettingToggle
      name="ticks"
      legend="ТАКТ"
      position={(value) =>
        value === "tape" ? { mark: "СТРІЧКА", text: t("ticks.tape") } : { mark: "ГІ", text: t("ticks.generator") }
      }
    />
  ),
  delay: () => <SettingKnob name="delay" legend="РЕЛЕ ЧАСУ" marks={[0, 1, 2, 3]} />,
  input: () => (
    <Key
      name="input"
      legend="ВВІД"
      tone="amber"
      label={t("key.input")}
      latched={useInputState() !== "off"}
      onPress={usePress((rig) => press(rig, "input"))}
    />
  ),
  print: () => (
    <Key
      name="print"
      legend="ДРУК"
      label={t("key.print")}
      onPress={usePress((rig) => printMemory(rig).catch(rig.report))}
    />
  ),
  counter: Registers,
};

const Controls = placing(INPUT_CONTROLS);

export const InputDevice = () => (
  <Unit
    name="input"
    legend="ПРИСТРІЙ ВВОДУ · МІНСЬК-2"
    label={t("unit.input")}
    lamps={<Controls names={["relay", "counting"]} />}
  >
    <Controls names={["counter", "kind", "trigger", "gate", "ticks", "delay", "input"]} />
    {MODE !== "kiosk" && <Controls names={["print"]} />}
  </Unit>
);
