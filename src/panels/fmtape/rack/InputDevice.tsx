import { Key } from "../../../controls/Key.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import { COUNTER_BITS, MOST_COUNT, octal, SIGN } from "../../../engine/instruments/fmtape/memory.ts";
import { SettingKnob, SettingSwitch, SettingToggle } from "../../../faces/SettingControls.tsx";
import { useSetting } from "../../../state/bench.ts";
import { prefersReducedMotion } from "../../../state/clock.ts";
import { MODE } from "../../../state/exhibit.ts";
import { type Feed, select } from "../../../state/feed.ts";
import { stills } from "../../../state/pace.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { press } from "../attendant.ts";
import { bench, watch } from "../bench.ts";
import { glances } from "../outputs/reading.ts";
import { words } from "../text/index.ts";
import { Readout } from "./Readout.tsx";
import { Unit } from "./Unit.tsx";

const FASTEST_FLICKER = 8;
const flickers = stills(bench.frames, 170, FASTEST_FLICKER);

/** With reduced motion the registers change four times a second, instead of flickering. */
const register = <Part,>(pick: (frame: TapeFrame) => Part): Feed<Part> => ({
  subscribe: (listener) => select(prefersReducedMotion() ? glances : flickers, pick).subscribe(listener),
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

function Registers() {
  const t = useText(words);
  return (
    <div className="fm-registers">
      <div className="fm-bits" data-control="counter" data-stills={useSetting(bench, "speed") > FASTEST_FLICKER}>
        {BITS.map(({ bit, lit }) => (
          <span key={bit}>
            <Lamp
              legend=""
              colour={bit === COUNTER_BITS ? "red" : "amber"}
              label={bit === COUNTER_BITS ? t("lamp.sign") : t("lamp.bit", { weight: 2 ** bit })}
              lit={lit}
            />
            <span aria-hidden="true">{bit === COUNTER_BITS ? "ЗН" : bit + 1}</span>
          </span>
        ))}
      </div>
      <div className="fm-readouts">
        <Readout name="count" kind="neon" legend="КОД" label={t("readout.count")} value={count} />
        <Readout name="words" kind="neon" legend="МОЗП" label={t("readout.words")} value={stored} />
        <Readout name="checksum" kind="neon" legend="СУМА" label={t("readout.checksum")} value={checksum} />
      </div>
    </div>
  );
}

export function InputDevice() {
  const t = useText(words);
  const state = useFeedState(states) ?? "off";
  const curves = useSetting(bench, "kind") === 4;
  const lamps = (
    <>
      <Lamp name="relay" legend="РЧ" colour="amber" label={t("lamp.relay")} lit={state === "relay"} />
      <Lamp name="counting" legend="ТД" colour="green" label={t("lamp.counting")} lit={state === "counting"} />
    </>
  );
  return (
    <Unit name="input" legend="ПРИСТРІЙ ВВОДУ · МІНСЬК-2" label={t("unit.input")} lamps={lamps}>
      <Registers />
      <SettingSwitch
        name="kind"
        legend="РІД РОБІТ"
        position={(kind) => ({ text: t(kind === 3 ? "kind.3" : "kind.4") })}
      />
      <SettingKnob
        name="trigger"
        legend="ПОРІГ"
        marks={[-100, 0, 100]}
        found={useFeedState(triggers)}
        disabled={curves}
      />
      <SettingSwitch name="gate" legend="ІНТЕРВАЛИ" />
      <SettingToggle
        name="ticks"
        legend="ТАКТ"
        position={(value) =>
          value === "tape" ? { mark: "СТРІЧКА", text: t("ticks.tape") } : { mark: "ГІ", text: t("ticks.generator") }
        }
      />
      <SettingKnob name="delay" legend="РЕЛЕ ЧАСУ" marks={[0, 1, 2, 3]} />
      <Key
        name="input"
        legend="ВВІД"
        tone="amber"
        label={t("key.input")}
        latched={state !== "off"}
        onPress={() => press("input")}
      />
      {MODE !== "kiosk" && <Key name="print" legend="ДРУК" label={t("key.print")} onPress={() => bench.act("print")} />}
    </Unit>
  );
}
