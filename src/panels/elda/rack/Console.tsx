import { Digits } from "../../../controls/Digits.tsx";
import { Key } from "../../../controls/Key.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import { entryAt } from "../../../engine/instruments/elda/core.ts";
import type { EldaFrame } from "../../../engine/instruments/elda/frame.ts";
import { select } from "../../../state/feed.ts";
import { isWhole } from "../../../state/transport.ts";
import { useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { clear, dumpPage, punchPage, start } from "../operating.ts";
import { plotPage } from "../outputs/plotting.ts";
import { applySetUp, SET_UPS } from "../set-ups.ts";
import { usePanel } from "../store.ts";
import { words } from "../text/index.ts";
import { tallyOf } from "../wording.ts";
import { Plate } from "./Plate.tsx";

const SET_UP_LEGENDS = { average: "MEDIA", amplitude: "AMPIEZ.", interval: "INTERV.", latency: "LATENZE" };
const PLACES = 5;

const has = (frame: EldaFrame, id: string) => frame.troubles.some((trouble) => trouble.id === id);

/** A lamp stays lit for a time that the eye can catch, at any speed. For a whole recording it tells if it ever lit. */
const flashing = (event: keyof EldaFrame["lastS"], litS: number) =>
  select(
    bench.frames,
    ({ timeS, lastS }) => timeS - lastS[event] < (isWhole() ? Infinity : litS * bench.settings.speed),
  );

const lamps = {
  sync: flashing("sync", 0.05),
  clip: flashing("clip", 0.3),
  overflow: select(bench.frames, (frame) => frame.core.entries.some((entry) => entry.overflowed)),
  loss: select(bench.frames, (frame) => has(frame, "overrun") || has(frame, "reelFull")),
};
const isRunning = (frame: EldaFrame) => frame.state === "running" && !has(frame, "refused") && !has(frame, "occupied");
const running = select(bench.frames, isRunning);
const stopped = select(bench.frames, (frame) => !isRunning(frame));
const taping = select(bench.frames, (frame) => isRunning(frame) && frame.program.route !== "core");
const jobs = SET_UPS.map((setUp) => select(bench.frames, (frame) => frame.program.job === setUp));

/** Like any counter of its day, it goes round. */
const tallies = select(bench.frames, ({ core, program, tape }) => {
  const entry = entryAt(core, program.page);
  const tally = program.route === "core" ? entry && tallyOf(entry) : tape.files.at(-1)?.length;
  return String((tally ?? 0) % 10 ** PLACES).padStart(PLACES, "0");
});

export function Console() {
  const t = useText(words);
  const plotting = usePanel((state) => state.plotting);
  const punching = usePanel((state) => state.punching);
  return (
    <Plate unit="QC" legend="QUADRO DI COMANDO" label={t("unit.qc")} dark>
      <div className="elda-keys">
        <Key name="start" legend="AVVIO" label={t("key.start")} lit={running} onPress={start} />
        <Key name="stop" legend="ARRESTO" label={t("key.stop")} lit={stopped} onPress={() => bench.act("stop")} />
        <Key name="clear" legend="AZZERA" label={t("key.clear")} tone="red" onPress={() => clear("clear")} />
        <Key name="clear-all" legend="TUTTO" label={t("key.clearAll")} tone="red" onPress={() => clear("clear-all")} />
      </div>
      <div className="elda-keys">
        {SET_UPS.map((setUp, i) => (
          <Key
            key={setUp}
            name={`set-up-${setUp}`}
            legend={SET_UP_LEGENDS[setUp]}
            label={t(`key.${setUp}`)}
            lit={jobs[i]}
            onPress={() => applySetUp(setUp)}
          />
        ))}
      </div>
      <div className="elda-keys">
        <Key name="plot" legend="GRAFICO" label={t("key.plot")} lit={plotting} onPress={plotPage} />
        <Key name="punch" legend="PERFORA" label={t("key.punch")} lit={punching} onPress={punchPage} />
        <Key name="dump" legend="NASTRO" label={t("key.dump")} lit={taping} onPress={dumpPage} />
      </div>
      <div className="elda-lamps">
        <Lamp name="sync-lamp" legend="SINCR." label={t("lamp.sync")} colour="green" lit={lamps.sync} />
        <Lamp name="overflow-lamp" legend="TRABOCCO" label={t("lamp.overflow")} lit={lamps.overflow} />
        <Lamp name="clip-lamp" legend="SATURO" label={t("lamp.clip")} colour="amber" lit={lamps.clip} />
        <Lamp name="loss-lamp" legend="PERDITA" label={t("lamp.loss")} lit={lamps.loss} />
      </div>
      <Digits name="tally" legend="CONTATORE" label={t("tally")} places={PLACES} value={tallies} />
    </Plate>
  );
}
