// The I-4M cathode-ray indicator, with its 30 s afterglow.

import { useMemo } from "react";
import { Key } from "../../../controls/Key.tsx";
import { Screw } from "../../../controls/Plate.tsx";
import { significant } from "../../../engine/dsp/statistics.ts";
import type { M220Frame } from "../../../engine/instruments/m220/machine.ts";
import { usePlaying } from "../../../faces/hooks.ts";
import { Crt, type CrtLabel } from "../../../scopes/Crt.tsx";
import { MODE } from "../../../state/exhibit.ts";
import { select } from "../../../state/feed.ts";
import { paced } from "../../../state/pace.ts";
import { formatExponential, formatNumber, formatUnit, useText } from "../../../text/catalogue.ts";
import { clock } from "../quantities.ts";
import { type M220Rig, usePanel, useRig, useSetting, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { photograph } from "./camera.ts";
import { GLOW_PAGES, repeated, written } from "./feeds.ts";
import { AFTERGLOW_S, heightOf, layoutOf } from "./picture.ts";

const DIVISIONS = [12, 10] as const;
/** Ours: a repeated picture fades quickly, or every turn of a knob would stay on the screen for half a minute. */
const REPEATED_GLOW_S = 1;

/** A page that is written more quickly than this would only flicker. */
const SHORTEST_PAGE_S = 2;

const changes = (rig: M220Rig) =>
  paced(
    select(
      rig.frames,
      ({ count, plan, line }) => `${Math.floor(count / plan.rateHz)} ${plan.range} ${plan.rateHz} ${line}`,
    ),
    250,
  );

/** What the frames are of, which follows the plug by a moment. */
const inputs = watch((_, rig) => rig.transport.shown?.plugged);

const twoFigures = (value: number) =>
  value < 1e-3 ? formatExponential(value, 1) : formatNumber(significant(value, 2));

function useCaptions(frame: M220Frame | undefined, frozen: boolean): { labels: CrtLabel[]; reading: string } {
  const t = useText(words);
  const { label: channel = "", unit: stated = "" } = useWatched(inputs)?.signal ?? {};
  const unit = formatUnit(stated);
  const [enlarge, stretch] = [useSetting("enlarge"), useSetting("stretch")];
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

export function Screen() {
  const rig = useRig();
  const t = useText(words);
  useWatched(changes);
  const held = usePanel((state) => state.frozen);
  const frozen = held !== undefined;
  const playing = usePlaying();
  const plugged = useWatched(inputs);
  const [speed, enlarge] = [useSetting("speed"), useSetting("enlarge")];
  const frame = held ?? rig.frames.latest;
  // Played faster, the afterglow is shortened in step. A page that takes longer than the afterglow is repeated.
  const pageS = frame ? frame.curve.length / frame.plan.rateHz / speed : 0;
  const writing = playing && !frozen && enlarge === 1 && pageS <= AFTERGLOW_S && pageS > SHORTEST_PAGE_S;
  const racing = playing && !frozen && pageS <= SHORTEST_PAGE_S;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new feed starts a new picture
  const feed = useMemo(
    () => (writing ? written(rig) : repeated(rig, held, racing)),
    [rig, writing, racing, held, enlarge, plugged],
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
  const rig = useRig();
  const t = useText(words);
  return (
    <section className="m220-steel m220-indicator" aria-label={t("tube.unit")}>
      <div className="m220-tube" data-control="screen">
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
            onPress={() => void photograph(rig).catch(rig.report)}
          />
        )}
        <Screw angle={150} />
      </div>
    </section>
  );
}
