import { useMemo } from "react";
import { Key } from "../../../controls/Key.tsx";
import { Screw } from "../../../controls/Plate.tsx";
import { WINDOW_S } from "../../../engine/instruments/hypnogrammer/frame.ts";
import { SETTINGS } from "../../../engine/instruments/hypnogrammer/settings.ts";
import { usePlaying, useUnit } from "../../../faces/hooks.ts";
import { placing } from "../../../faces/SettingControls.tsx";
import { Crt, type CrtLabel } from "../../../scopes/Crt.tsx";
import { select } from "../../../state/feed.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { useEpochReading } from "../readings.ts";
import { type HypnoRig, usePanel, usePress, useRig, useSetting, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { DIVISIONS, monitorFeed, SIGMA_GAIN, sweepSeconds, unitsPerDivision } from "./monitor-picture.ts";

const GAINS = SETTINGS["monitor-gain"].options;
const STILL_PERSISTENCE_S = 0.25;

const spreads = watch((frame) => frame.spread);
const memories = watch((frame) => frame.memory);
const storedS = (rig: HypnoRig) =>
  select(memories(rig), (memory) => memory.reduce((sum, epoch) => sum + epoch.lengthS, 0));

function useLabels(shows: "eeg" | "night", gain: number, plugged: boolean): CrtLabel[] {
  const t = useText(words);
  const unit = useUnit();
  const step = unitsPerDivision(useWatched(spreads) ?? 0, gain);
  const nightS = useWatched(storedS) ?? 0;
  if (shows === "night") {
    const scale = nightS
      ? t("monitor.nightScale", { value: formatNumber(nightS / 60 / DIVISIONS[0], 1) })
      : t("monitor.empty");
    return [
      { x: 0.99, y: 0.57, text: t("monitor.stageLane"), align: "end" },
      { x: 0.01, y: 0.57, text: t("monitor.frequencyLane") },
      { x: 0.01, y: 0, text: t("monitor.sigmaLane") },
      { x: 0.99, y: 0, text: scale, align: "end" },
    ];
  }
  return [
    {
      x: 0.01,
      y: 1,
      text: plugged ? t("monitor.eegScale", { value: formatNumber(step), unit }) : t("monitor.unplugged"),
    },
    { x: 0.01, y: 0, text: t("monitor.sigmaScale", { value: formatNumber(step / SIGMA_GAIN), unit }) },
    { x: 0.99, y: 0, text: t("monitor.timeScale", { value: formatNumber(WINDOW_S / DIVISIONS[0]) }), align: "end" },
  ];
}

export function Screen() {
  const rig = useRig();
  const t = useText(words);
  const shows = useSetting("monitor");
  const speed = useSetting("speed");
  const gain = useSetting("monitor-gain");
  const playing = usePlaying();
  const cables = usePanel((state) => state.cables);
  const feed = useMemo(() => monitorFeed(rig, shows, speed, playing, cables), [rig, shows, speed, playing, cables]);
  return (
    <Crt
      feed={feed}
      divisions={DIVISIONS}
      persistenceS={shows === "eeg" && playing ? 1.3 * sweepSeconds(speed) : STILL_PERSISTENCE_S}
      labels={useLabels(shows, gain, cables.eeg)}
      label={t("monitor.label")}
      reading={useEpochReading()}
    />
  );
}

function ShowKey({ shows, legend }: { shows: "eeg" | "night"; legend: string }) {
  const t = useText(words);
  const latched = useSetting("monitor") === shows;
  const choose = usePress((rig) => rig.change({ monitor: shows }));
  return (
    <Key name={`monitor-${shows}`} legend={legend} label={t(`monitor.${shows}`)} latched={latched} onPress={choose} />
  );
}

function GainKey({ way, legend }: { way: "less" | "more"; legend: string }) {
  const t = useText(words);
  const next = GAINS[GAINS.indexOf(useSetting("monitor-gain")) + (way === "less" ? -1 : 1)];
  const disabled = useSetting("monitor") === "night" || next === undefined;
  const step = usePress((rig) => rig.change({ "monitor-gain": next }));
  return (
    <Key
      name={`monitor-${way}`}
      legend={legend}
      label={t(`monitor.${way}`)}
      tone="grey"
      disabled={disabled}
      onPress={step}
    />
  );
}

export const MONITOR_KEYS = {
  "monitor-eeg": () => <ShowKey shows="eeg" legend="EEG" />,
  "monitor-night": () => <ShowKey shows="night" legend="NOTTE" />,
  "monitor-less": () => <GainKey way="less" legend="−" />,
  "monitor-more": () => <GainKey way="more" legend="+" />,
};

const Keys = placing(MONITOR_KEYS);

/** A separate unit on the instrument's outputs, so its keys work in remote too. */
export function Monitor() {
  const t = useText(words);
  return (
    <section className="hypno-monitor" aria-label={t("monitor.label")}>
      <div className="hypno-tube">
        <Screen />
      </div>
      <div className="hypno-monitor-keys">
        <Screw angle={50} />
        <Keys names={["monitor-eeg", "monitor-night", "monitor-less", "monitor-more"]} />
        <Screw angle={140} />
      </div>
    </section>
  );
}
