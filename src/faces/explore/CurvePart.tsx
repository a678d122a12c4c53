import type { KeyboardEvent } from "react";
import type { Style } from "../../engine/drawing/drawing.ts";
import { type CurveData, curveChart, medianOf } from "../../engine/explore/charts/curve.ts";
import { figureTitle, placeOf } from "../../engine/explore/charts/subject.ts";
import { textOf, translate, useText } from "../../text/catalogue.ts";
import { AxisChoice, type Pointed, SweepChart } from "./SweepChart.tsx";
import { figureNames, figureText, onScreen, type Shown, settingText, useShown, valueText } from "./shown.ts";
import { countedLines, curveData, emptiness, nearest, pointText, stepped, verdict } from "./sweep-data.ts";
import { words } from "./text/index.ts";

const STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -5,
  PageUp: 5,
  Home: -Infinity,
  End: Infinity,
};

/** The line that is nearest to the pointer, the median among them, and what it reads there. */
function lineAt(shown: Shown, data: CurveData, { x, y, frame }: Pointed) {
  const at = nearest(data.axis, frame.atX(x));
  const median = medianOf(data.lines);
  const name = median && textOf(words)("median", { recordings: median.recordings });
  const distance = (value: number | null | undefined) =>
    typeof value === "number" ? Math.abs(frame.yOf(value) - y) : 1e9;
  const line = [...data.lines, ...(median && name ? [{ name, values: median.values }] : [])]
    .toSorted((a, b) => distance(a.values[at]) - distance(b.values[at]))
    .at(0);
  const reading = `${pointText(shown, [data.axis], at)}: ${figureText(data.figure, line?.values[at])}`;
  return { line, tip: line && data.lines.length > 1 ? `${line.name}\n${reading}` : reading };
}

function readingOf(shown: Shown, { axis, lines, figure }: CurveData): string {
  const median = medianOf(lines);
  const said = [
    ...lines.filter(({ isOpen }) => isOpen),
    ...(median ? [{ name: textOf(words)("median", { recordings: median.recordings }), values: median.values }] : []),
  ];
  const point = (value: number | null | undefined, at: number) =>
    `${valueText(shown, axis.name, axis.values[at])}: ${figureText(figure, value)}`;
  return said.map(({ name, values }) => `${name}. ${values.map(point).join("; ")}.`).join(" ");
}

export function CurvePart() {
  const t = useText(words);
  const shown = useShown();
  const { rig, figures, figure, unit, vary, settings, run, problem, members } = shown;
  const data = curveData(shown, onScreen);
  const turnTo = (at: number) => data && rig.change({ [data.axis.name]: data.axis.values[at] });
  const titleOf = (name: string) => figureTitle({ figure: figures[name], signalUnit: unit, word: translate });

  function draw(size: { width: number; height: number }, style: Style, pointed?: Pointed) {
    const near = data && pointed && lineAt(shown, data, pointed);
    return data && { ...curveChart({ ...data, picked: near?.line }, size, style), tip: near?.tip };
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (!data || !Object.hasOwn(STEPS, event.key)) return;
    event.preventDefault();
    turnTo(stepped(data.axis, data.now?.[data.axis.name], STEPS[event.key]));
  }
  const said = data && verdict(shown, [data.axis], countedLines(data));
  const now = `${settingText(shown, vary[0], settings[vary[0]])}: ${figureText(figures[figure], run?.outcome.figures[figure])}`;
  return (
    <section className="explore-sweep" aria-label={t("curve")}>
      <div className="explore-choices">
        <select
          className="field"
          data-control="figure"
          aria-label={t("figure")}
          title={translate(figures[figure].meaning)}
          value={figure}
          onChange={(event) => rig.explore.choose({ figure: event.target.value })}
        >
          {figureNames(shown).map((name) => (
            <option key={name} value={name}>
              {titleOf(name)}
            </option>
          ))}
        </select>
        <span>{t("against")}</span>
        <AxisChoice shown={shown} axis={0} />
        <p className="explore-verdict" title={members.length > 1 ? t("best.heldOut") : said}>
          {said ?? t(members.length > 1 ? "curve.group" : "curve.hint")}
        </p>
      </div>
      <SweepChart
        role="slider"
        data-control="curve"
        aria-label={`${t("curve")}: ${titleOf(figure)}`}
        aria-valuemin={0}
        aria-valuemax={(data?.axis.values.length ?? 1) - 1}
        aria-valuenow={data ? nearest(data.axis, placeOf(data.axis, data.now?.[data.axis.name]) ?? 0) : 0}
        aria-valuetext={now}
        draw={draw}
        sweep={shown.curve}
        reading={data ? readingOf(shown, data) : t("waiting")}
        message={
          data
            ? emptiness(
                shown,
                data.lines.map(({ values }) => values),
              )
            : problem && translate(problem)
        }
        onPick={({ x, frame }) => data && turnTo(nearest(data.axis, frame.atX(x)))}
        onKeyDown={onKeyDown}
      />
    </section>
  );
}
