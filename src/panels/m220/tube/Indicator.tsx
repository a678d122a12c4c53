// The I-4M cathode-ray indicator, with its 30 s afterglow.

import { useMemo } from "react";
import { Key } from "../../../controls/Key.tsx";
import { Screw } from "../../../controls/Plate.tsx";
import { significant } from "../../../engine/dsp/statistics.ts";
import type { M220Frame } from "../../../engine/instruments/m220/machine.ts";
import { Crt, type CrtLabel } from "../../../scopes/Crt.tsx";
import { useSetting } from "../../../state/bench.ts";
import { MODE } from "../../../state/exhibit.ts";
import { select } from "../../../state/feed.ts";
import { report } from "../../../state/messages.ts";
import { paced } from "../../../state/pace.ts";
import { useRecording } from "../../../state/recording.ts";
import { useTransport } from "../../../state/transport.ts";
import { useUnit } from "../../../state/unit.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { formatExponential, formatNumber, useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { clock } from "../quantities.ts";
import { usePanel } from "../store.ts";
import { words } from "../text/index.ts";
import { photograph, screen } from "./camera.ts";
import { GLOW_PAGES, repeated, written } from "./feeds.ts";
import { AFTERGLOW_S, heightOf, layoutOf } from "./picture.ts";

const DIVISIONS = [12, 10] as const;
/** Ours: a repeated picture fades quickly, or every turn of a knob would stay on the screen for half a minute. */
const REPEATED_GLOW_S = 1;

/** A page that is written more quickly than this would only flicker. */
const SHORTEST_PAGE_S = 2;

const changes = paced(
  select(
    bench.frames,
    ({ count, plan, line }) => `${Math.floor(count / plan.rateHz)} ${plan.range} ${plan.rateHz} ${line}`,
  ),
  250,
);

const twoFigures = (value: number) =>
  value < 1e-3 ? formatExponential(value, 1) : formatNumber(significant(value, 2));

function useCaptions(frame: M220Frame | undefined, frozen: boolean): { labels: CrtLabel[]; reading: string } {
  const t = useText(words);
  const unit = useUnit();
  const channel = useRecording((state) => state.plugged?.signal.label ?? "");
  const [enlarge, stretch] = [useSetting(bench, "enlarge"), useSetting(bench, "stretch")];
  if (!frame) return { labels: [], reading: t("tube.blank") };
  const { plan, startS } = frame;
  const layout = layoutOf(frame, enlarge, stretch);
  const [from, to] = [layout.from, layout.to].map((index) => clock(startS + index / plan.rateHz));
  const height = twoFigures((2 * plan.range) / heightOf(layout) / DIVISIONS[1]);
  return {
    labels: [
      { x: 0, y: 1, text: channel },
      { x: 1, y: 1, text: t(frozen ? "tube.frozen" : "tube.span", { from, to }), align: "end" },
      { x: 0, y: 0, text: t("tube.height", { value: height, unit }) },
      {
        x: 1,
        y: 0,
        text: t("tube.width", { value: twoFigures(layout.line / plan.rateHz / DIVISIONS[0]) }),
        align: "end",
      },
    ],
    reading: t("tube.reading", { channel, from, to, count: frame.rowCount }),
  };
}

function Screen() {
  const t = useText(words);
  useFeedState(changes);
  const frozen = usePanel((state) => state.frozen);
  const playing = useTransport((state) => state.playing);
  const plugged = useRecording((state) => state.plugged);
  const [speed, enlarge] = [useSetting(bench, "speed"), useSetting(bench, "enlarge")];
  const held = useMemo(() => (frozen ? bench.frames.latest : undefined), [frozen]);
  const frame = held ?? bench.frames.latest;
  // Played faster, the afterglow is shortened in step. A page that takes longer than the afterglow is repeated.
  const pageS = frame ? frame.curve.length / frame.plan.rateHz / speed : 0;
  const writing = playing && !frozen && enlarge === 1 && pageS <= AFTERGLOW_S && pageS > SHORTEST_PAGE_S;
  const racing = playing && !frozen && pageS <= SHORTEST_PAGE_S;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new feed starts a new picture
  const feed = useMemo(
    () => (writing ? { ...written } : repeated(held, racing)),
    [writing, racing, held, enlarge, plugged],
  );
  return (
    <Crt
      feed={feed}
      phosphor="amber"
      divisions={DIVISIONS}
      persistenceS={writing ? Math.min(AFTERGLOW_S, GLOW_PAGES * pageS) : racing ? 0.1 : REPEATED_GLOW_S}
      label={t("tube.label")}
      {...useCaptions(frame, frozen)}
    />
  );
}

export function Indicator() {
  const t = useText(words);
  return (
    <section className="m220-steel m220-indicator" aria-label={t("tube.unit")}>
      <div className="m220-tube" ref={screen} data-control="screen">
        <Screen />
      </div>
      <div className="m220-sill">
        <Screw angle={65} />
        <p className="m220-plate">
          <span lang="ru" translate="no">
            <b>И-4М</b> ИНДИКАТОР
          </span>
          {t("tube.plate")}
        </p>
        {MODE !== "kiosk" && (
          <Key
            name="photograph"
            legend="ФОТО"
            label={t("key.photograph")}
            tone="grey"
            onPress={() => void photograph().catch(report)}
          />
        )}
        <Screw angle={150} />
      </div>
    </section>
  );
}
