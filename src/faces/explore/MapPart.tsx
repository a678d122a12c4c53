import type { KeyboardEvent } from "react";
import type { Style } from "../../engine/drawing/drawing.ts";
import { pointAt } from "../../engine/explore/axis.ts";
import { type MapData, mapChart } from "../../engine/explore/charts/map.ts";
import { textOf, translate, useText } from "../../text/catalogue.ts";
import { GroupTable } from "./GroupTable.tsx";
import { AxisChoice, type Pointed, StopKey, SweepChart } from "./SweepChart.tsx";
import { figureText, mapOfMedian, onScreen, type Shown, settingText, useShown } from "./shown.ts";
import { emptiness, mapData, nearest, pointText, stepped, verdict } from "./sweep-data.ts";
import { words } from "./text/index.ts";

const STEPS: Readonly<Record<string, readonly [axis: 0 | 1, by: number]>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowDown: [1, -1],
  ArrowUp: [1, 1],
};

const cellAt = ({ axes: [across, up] }: MapData, { x, y, frame }: Pointed) =>
  nearest(across, frame.atX(x)) * up.values.length + nearest(up, frame.atY(y));

function readingOf(shown: Shown, { cells, axes, figure, of }: MapData): string {
  const values = cells.filter((value) => typeof value === "number");
  if (values.length === 0) return textOf(words)("waiting");
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return textOf(words)("map.reading", {
    of,
    low: figureText(figure, low),
    high: figureText(figure, high),
    lowAt: pointText(shown, axes, cells.indexOf(low)),
    highAt: pointText(shown, axes, cells.indexOf(high)),
  });
}

function BesideChoice({ shown: { rig, beside, median, members } }: { shown: Shown }) {
  const t = useText(words);
  function choose(option: string): void {
    rig.part(mapOfMedian).setState({ median: option === "median" });
    rig.explore.choose({ beside: option === "table" ? "table" : "map" });
  }
  return (
    <select
      className="field"
      data-control="beside"
      aria-label={t("beside")}
      value={beside === "map" && median ? "median" : beside}
      onChange={(event) => choose(event.target.value)}
    >
      {(["table", "map", "median"] as const).map((option) => (
        <option key={option} value={option}>
          {t(`beside.${option}`, { recordings: members.length })}
        </option>
      ))}
    </select>
  );
}

/** The map, or for a group the table in its place. */
export function MapPart() {
  const t = useText(words);
  const shown = useShown();
  const { rig, members, vary, declarations, settings, figures, figure, run, problem } = shown;
  const isGroup = members.length > 1;
  const isTable = isGroup && shown.beside === "table";
  const data = isTable ? undefined : mapData(shown, onScreen);

  function draw(size: { width: number; height: number }, style: Style, pointed?: Pointed) {
    if (!data) return undefined;
    const at = pointed && cellAt(data, pointed);
    const tip =
      at === undefined ? at : `${pointText(shown, data.axes, at)}: ${figureText(data.figure, data.cells[at])}`;
    return { ...mapChart(data, size, style), tip };
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (!data || !Object.hasOwn(STEPS, event.key)) return;
    event.preventDefault();
    const [which, by] = STEPS[event.key];
    const axis = data.axes[which];
    rig.change({ [axis.name]: axis.values[stepped(axis, data.now?.[axis.name], by)] });
  }
  const said = isTable ? t("table.hint") : data && verdict(shown, data.axes, data.lines);
  const now = vary.map((name) => settingText(shown, name, settings[name])).join(", ");
  return (
    <section className="explore-sweep" aria-label={t(isTable ? "table" : "map")}>
      <div className="explore-choices">
        {isGroup && <BesideChoice shown={shown} />}
        {!isTable && (
          <span>{isGroup ? t("map.and") : t("map.same", { setting: translate(declarations[vary[0]].label) })}</span>
        )}
        {!isTable && <AxisChoice shown={shown} axis={1} />}
        <p className="explore-verdict" title={said}>
          {said}
        </p>
        <StopKey shown={shown} />
      </div>
      {isTable ? (
        <GroupTable shown={shown} />
      ) : (
        <SweepChart
          role="slider"
          data-control="map"
          aria-label={t("map")}
          aria-valuenow={0}
          aria-valuetext={`${now}: ${figureText(figures[figure], run?.outcome.figures[figure])}`}
          draw={draw}
          sweep={shown.grid}
          reading={data ? readingOf(shown, data) : t("waiting")}
          message={data ? emptiness(shown, data.lines) : problem && translate(problem)}
          onPick={(pointed) => data && rig.change(pointAt(data.axes, cellAt(data, pointed)))}
          onKeyDown={onKeyDown}
        />
      )}
    </section>
  );
}
