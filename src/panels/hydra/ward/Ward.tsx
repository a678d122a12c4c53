import { Key } from "../../../controls/Key.tsx";
import { Lamp } from "../../../controls/Lamp.tsx";
import { addressesOf, BEDS, SETTINGS } from "../../../engine/instruments/hydra/settings.ts";
import { clashesOf } from "../../../engine/instruments/hydra/warnings.ts";
import { SettingToggle } from "../../../faces/SettingControls.tsx";
import { Typewriter } from "../../../scopes/Typewriter.tsx";
import { MODE } from "../../../state/exhibit.ts";
import { select } from "../../../state/feed.ts";
import { translate, useText } from "../../../text/catalogue.ts";
import { bitsOf } from "../rack/bits.ts";
import { Register } from "../rack/PlugIn.tsx";
import { channelLists, type HydraRig, usePart, useRig, useSettings, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";
import { BedUnit, logs } from "./BedUnit.tsx";
import { headingOf, saveLog, typed } from "./log.ts";
import "./ward.css";

/** The saved log has more. */
const LINES_ON_PAPER = 120;

function busLamps({ frames }: HydraRig) {
  const lamps = (part: "analyzer" | "counter" | "data", count: number) =>
    bitsOf(
      select(frames, ({ bus }) => bus[part]),
      count,
    );
  return { analyzerBits: lamps("analyzer", 8), counterBits: lamps("counter", 4), dataBits: lamps("data", 8) };
}
const lines = (rig: HydraRig) => select(logs(rig), (log) => log.slice(-LINES_ON_PAPER).map(typed));

export function Ward() {
  const rig = useRig();
  const t = useText(words);
  const settings = useSettings();
  const { analyzerBits, counterBits, dataBits } = usePart(busLamps);
  const { poll } = settings;
  const { options } = SETTINGS.poll;
  const clashes = clashesOf(settings).map(translate);
  const absent = BEDS.filter((bed) => addressesOf(settings)[bed - 1] === 0);
  const heading = headingOf(useWatched(channelLists));
  return (
    <div className="hydra-ward" data-legend-lang="cs">
      <div className="hydra-frame hydra-beds">
        <section className="hydra-metal hydra-bus" aria-label={t("ward.bus")}>
          <b translate="no">M 6000</b>
          <Register name="bus-analyzer" legend="ADRESA" label={t("ward.analyzer")} bits={analyzerBits} colour="amber" />
          <Register
            name="bus-counter"
            legend="PAR."
            label={t("ward.counter")}
            bits={counterBits.slice(-settings["parameter-bits"])}
            colour="amber"
          />
          <SettingToggle name="parameter-bits" legend="BITY PAR." />
          <Register name="bus-data" legend="DATA" label={t("ward.data")} bits={dataBits} />
          <Lamp name="lamp-clash" legend="KOLIZE" label={t("ward.clash")} lit={clashes.length > 0} />
        </section>
        {BEDS.map((bed) => (
          <BedUnit key={bed} bed={bed} />
        ))}
      </div>
      <div className="hydra-typist">
        <Typewriter label={t("log.label")} feed={usePart(lines)} heading={heading} columns={heading.length}>
          <p role="status" data-alarm={clashes.length > 0}>
            {clashes.join(" ") || (absent.length ? t("ward.absent", { beds: absent.join(", ") }) : t("ward.hint"))}
          </p>
          <Key
            name="poll"
            legend={`${poll} s`}
            label={t("log.interval")}
            onPress={() => rig.change({ poll: options[(options.indexOf(poll) + 1) % options.length] })}
          />
          {MODE !== "kiosk" && (
            <Key
              name="save-log"
              legend="ZÁPIS"
              label={t("log.save")}
              tone="blue"
              onPress={() => saveLog(rig).catch(rig.report)}
            />
          )}
        </Typewriter>
      </div>
    </div>
  );
}
