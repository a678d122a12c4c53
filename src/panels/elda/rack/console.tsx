// QC, the console: its keys, lamps and counter.

import { Digits } from "../../../controls/Digits.tsx";
import { Key } from "../../../controls/Key.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import { entryAt } from "../../../engine/instruments/elda/core.ts";
import type { EldaFrame } from "../../../engine/instruments/elda/frame.ts";
import { textOf } from "../../../text/catalogue.ts";
import { clear, dumpPage, punchPage, start } from "../operating.ts";
import { plotPage } from "../outputs/plotting.ts";
import { usePanel, usePart, usePress, watch } from "../rig.ts";
import { applySetUp, type SetUp } from "../set-ups.ts";
import { words } from "../text/index.ts";
import { tallyOf } from "../wording.ts";

const t = textOf(words);
const PLACES = 5;

const has = (frame: EldaFrame, id: string) => frame.troubles.some((trouble) => trouble.id === id);

/** A lamp stays lit for a time that the eye can catch, at any speed. For a whole recording it tells if it ever lit. */
const flashing = (event: keyof EldaFrame["lastS"], litS: number) =>
  watch(({ timeS, lastS }, rig) => timeS - lastS[event] < (rig.isWhole ? Infinity : litS * rig.settings.speed));

const sync = flashing("sync", 0.05);
const clip = flashing("clip", 0.3);
const overflow = watch((frame) => frame.core.entries.some((entry) => entry.overflowed));
const loss = watch((frame) => has(frame, "overrun") || has(frame, "reelFull"));
const isRunning = (frame: EldaFrame) => frame.state === "running" && !has(frame, "refused") && !has(frame, "occupied");
const running = watch(isRunning);
const stopped = watch((frame) => !isRunning(frame));
const taping = watch((frame) => isRunning(frame) && frame.program.route !== "core");

/** Like any counter of its day, it goes round. */
const tallies = watch(({ core, program, tape }) => {
  const entry = entryAt(core, program.page);
  const tally = program.route === "core" ? entry && tallyOf(entry) : tape.files.at(-1)?.length;
  return String((tally ?? 0) % 10 ** PLACES).padStart(PLACES, "0");
});

function setUpKey(setUp: SetUp, legend: string) {
  const lit = watch((frame) => frame.program.job === setUp);
  return () => (
    <Key
      name={`set-up-${setUp}`}
      legend={legend}
      label={t(`key.${setUp}`)}
      lit={usePart(lit)}
      onPress={usePress((rig) => applySetUp(rig, setUp))}
    />
  );
}

export const CONSOLE = {
  start: () => (
    <Key name="start" legend="AVVIO" label={t("key.start")} lit={usePart(running)} onPress={usePress(start)} />
  ),
  stop: () => (
    <Key
      name="stop"
      legend="ARRESTO"
      label={t("key.stop")}
      lit={usePart(stopped)}
      onPress={usePress((rig) => rig.act("stop"))}
    />
  ),
  clear: () => (
    <Key
      name="clear"
      legend="AZZERA"
      label={t("key.clear")}
      tone="red"
      onPress={usePress((rig) => clear(rig, "clear"))}
    />
  ),
  "clear-all": () => (
    <Key
      name="clear-all"
      legend="TUTTO"
      label={t("key.clearAll")}
      tone="red"
      onPress={usePress((rig) => clear(rig, "clear-all"))}
    />
  ),
  "set-up-average": setUpKey("average", "MEDIA"),
  "set-up-amplitude": setUpKey("amplitude", "AMPIEZ."),
  "set-up-interval": setUpKey("interval", "INTERV."),
  "set-up-latency": setUpKey("latency", "LATENZE"),
  plot: () => (
    <Key
      name="plot"
      legend="GRAFICO"
      label={t("key.plot")}
      lit={usePanel((state) => state.plotting)}
      onPress={usePress(plotPage)}
    />
  ),
  punch: () => (
    <Key
      name="punch"
      legend="PERFORA"
      label={t("key.punch")}
      lit={usePanel((state) => state.punching)}
      onPress={usePress(punchPage)}
    />
  ),
  dump: () => (
    <Key name="dump" legend="NASTRO" label={t("key.dump")} lit={usePart(taping)} onPress={usePress(dumpPage)} />
  ),
  "sync-lamp": () => (
    <Lamp name="sync-lamp" legend="SINCR." label={t("lamp.sync")} colour="green" lit={usePart(sync)} />
  ),
  "overflow-lamp": () => (
    <Lamp name="overflow-lamp" legend="TRABOCCO" label={t("lamp.overflow")} lit={usePart(overflow)} />
  ),
  "clip-lamp": () => (
    <Lamp name="clip-lamp" legend="SATURO" label={t("lamp.clip")} colour="amber" lit={usePart(clip)} />
  ),
  "loss-lamp": () => <Lamp name="loss-lamp" legend="PERDITA" label={t("lamp.loss")} lit={usePart(loss)} />,
  tally: () => <Digits name="tally" legend="CONTATORE" label={t("tally")} places={PLACES} value={usePart(tallies)} />,
};
