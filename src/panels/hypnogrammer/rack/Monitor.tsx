import { useMemo } from "react";
import { Key } from "../../../controls/Key.tsx";
import { Screw } from "../../../controls/Plate.tsx";
import { WINDOW_S } from "../../../engine/instruments/hypnogrammer/frame.ts";
import { SETTINGS } from "../../../engine/instruments/hypnogrammer/settings.ts";
import { Crt, type CrtLabel } from "../../../scopes/Crt.tsx";
import { useSetting } from "../../../state/bench.ts";
import { select } from "../../../state/feed.ts";
import { useTransport } from "../../../state/transport.ts";
import { useUnit } from "../../../state/unit.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { useEpochReading } from "../readings.ts";
import { usePanel } from "../store.ts";
import { words } from "../text/index.ts";
import { DIVISIONS, monitorFeed, SIGMA_GAIN, sweepSeconds, unitsPerDivision } from "./monitor-picture.ts";

const GAINS = SETTINGS["monitor-gain"].options;
const STILL_PERSISTENCE_S = 0.25;

const spreads = select(bench.frames, (frame) => frame.spread);
const memories = select(bench.frames, (frame) => frame.memory);
const storedS = select(memories, (memory) => memory.reduce((sum, epoch) => sum + epoch.lengthS, 0));

function useLabels(shows: "eeg" | "night", gain: number, plugged: boolean): CrtLabel[] {
  const t = useText(words);
  const unit = useUnit();
  const step = unitsPerDivision(useFeedState(spreads) ?? 0, gain);
  const nightS = useFeedState(storedS) ?? 0;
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

function Screen() {
  const t = useText(words);
  const shows = useSetting(bench, "monitor");
  const speed = useSetting(bench, "speed");
  const gain = useSetting(bench, "monitor-gain");
  const playing = useTransport((state) => state.playing);
  const cables = usePanel((state) => state.cables);
  const feed = useMemo(() => monitorFeed(shows, speed, playing, cables), [shows, speed, playing, cables]);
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

/** A separate unit on the instrument's outputs, so its keys work in remote too. */
export function Monitor() {
  const t = useText(words);
  const shows = useSetting(bench, "monitor");
  const at = GAINS.indexOf(useSetting(bench, "monitor-gain"));
  const stepping = (by: number) => ({
    disabled: shows === "night" || GAINS[at + by] === undefined,
    onPress: () => bench.change({ "monitor-gain": GAINS[at + by] }),
  });
  return (
    <section className="hypno-monitor" aria-label={t("monitor.label")}>
      <div className="hypno-tube">
        <Screen />
      </div>
      <div className="hypno-monitor-keys">
        <Screw angle={50} />
        <Key
          name="monitor-eeg"
          legend="EEG"
          label={t("monitor.eeg")}
          latched={shows === "eeg"}
          onPress={() => bench.change({ monitor: "eeg" })}
        />
        <Key
          name="monitor-night"
          legend="NOTTE"
          label={t("monitor.night")}
          latched={shows === "night"}
          onPress={() => bench.change({ monitor: "night" })}
        />
        <Key name="monitor-less" legend="−" label={t("monitor.less")} tone="grey" {...stepping(-1)} />
        <Key name="monitor-more" legend="+" label={t("monitor.more")} tone="grey" {...stepping(1)} />
        <Screw angle={140} />
      </div>
    </section>
  );
}
