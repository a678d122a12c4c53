// The keyboard of the front plate.

import { Key, type KeyProps } from "../../../controls/Key.tsx";
import { usePlaying } from "../../../faces/hooks.ts";
import { textOf } from "../../../text/catalogue.ts";
import { plotNight } from "../outputs/plotting.ts";
import { type HypnoRig, usePanel, usePart, usePress, useSetting, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { useRemote } from "./knobs.tsx";

const t = textOf(words);
const measuring = watch((frame) => frame.reference?.state === "measuring");

/** Starts measuring the waking frequency from now, or ends a measurement that has something to show. */
function calibrate(rig: HypnoRig): void {
  const frame = rig.frames.latest;
  if (!frame) return;
  const taken = frame.reference?.state === "measuring" && frame.reference.stretch;
  const nowS = Math.floor(frame.last ? frame.last.startS + frame.last.lengthS : frame.timeS);
  if (taken) rig.change({ "reference-to": Math.round(taken.toS) });
  else rig.change({ reference: "auto", "reference-from": nowS, "reference-to": "auto" });
}

/** Losing the memory means something only in the play tempo: the other one would at once compute it again. */
const inPlayTempo = (press: (rig: HypnoRig) => void) => (rig: HypnoRig) => {
  rig.transport.setTempo("play");
  press(rig);
};

const switchPower = inPlayTempo((rig) => rig.change({ power: rig.settings.power === "on" ? "off" : "on" }));
const clear = inPlayTempo((rig) => rig.act("clear"));
const switchControl = inPlayTempo((rig) => {
  const remote = rig.settings.control === "remote";
  rig.change({ control: remote ? "stand-alone" : "remote" });
  if (!remote) rig.show("host");
});

function plot(rig: HypnoRig): void {
  rig.show("outputs");
  plotNight(rig);
}

const useOn = () => useSetting("power") === "on";

interface LocalKeyProps extends Pick<KeyProps, "legend" | "tone" | "lit"> {
  readonly name: "start" | "stop" | "calibrate" | "plot" | "clear";
  press(rig: HypnoRig): void;
}

/** A key that is dark without power, and does nothing then or in remote. */
function LocalKey({ press, lit, ...key }: LocalKeyProps) {
  const [on, remote] = [useOn(), useRemote()];
  const light = typeof lit === "boolean" ? on && lit : lit;
  return <Key {...key} label={t(`key.${key.name}`)} lit={light} disabled={remote || !on} onPress={usePress(press)} />;
}

function ControlKey() {
  const [on, remote] = [useOn(), useRemote()];
  return (
    <Key
      name="control"
      legend="REMOTO"
      label={t("key.remote")}
      tone="blue"
      latched={remote}
      lit={on && remote}
      onPress={usePress(switchControl)}
    />
  );
}

export const KEYS = {
  power: () => (
    <Key
      name="power"
      legend="RETE"
      label={t("key.power")}
      tone="red"
      latched={useOn()}
      onPress={usePress(switchPower)}
    />
  ),
  start: () => <LocalKey name="start" legend="AVVIO" lit={usePlaying()} press={(rig) => rig.transport.play()} />,
  stop: () => <LocalKey name="stop" legend="ARRESTO" lit={!usePlaying()} press={(rig) => rig.transport.pause()} />,
  calibrate: () => (
    <LocalKey name="calibrate" legend="CALIBRA" tone="amber" lit={usePart(measuring)} press={calibrate} />
  ),
  plot: () => <LocalKey name="plot" legend="GRAFICO" lit={usePanel((state) => state.plotting)} press={plot} />,
  clear: () => <LocalKey name="clear" legend="AZZERA" tone="grey" press={clear} />,
  control: ControlKey,
};
