import { useEffect, useRef, useState } from "react";
import { Plotter } from "../../../scopes/Plotter.tsx";
import type { Sheet } from "../../../scopes/sheet.ts";
import { useAsFeed } from "../../../state/use-feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { usePlan, useRig, useRun, useSetting } from "../rig.ts";
import { words } from "../text/index.ts";
import { Narrator } from "./Narrator.tsx";
import { Printer } from "./Printer.tsx";
import { sheetOfRun } from "./plots.ts";
import "./outputs.css";

/** The pen draws each new kind of plot. When a knob changes the same plot, it is redrawn at once. */
export function Drp() {
  const t = useText(words);
  const [rig, run, plan] = [useRig(), useRun(), usePlan()];
  const [plot, quantity] = [useSetting("plot"), useSetting("quantity")];
  const [sheet, setSheet] = useState<Sheet>();
  const drawn = useRef({ subject: "", content: "" });
  const source = plot === "response" ? plan : undefined;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a run whose result is the same draws the same sheet
  useEffect(() => {
    const next = run && sheetOfRun(run, { plot, quantity }, source);
    const subject = `${run?.key.recording} ${plot} ${quantity} ${run?.result.program} ${Boolean(next)}`;
    const content = next
      ? `${next.title} ${next.footer} ${next.strokes.map(({ y }) => Array.from(y).reduce((sum, each) => sum + (each || 0), 0))}`
      : "";
    const isNew = subject !== drawn.current.subject;
    // A result that changes nothing on the sheet leaves the pen to finish.
    if (!isNew && content === drawn.current.content) return;
    drawn.current = { subject, content };
    setSheet(next && { ...next, draw: isNew && !rig.isWhole ? "pen" : "at-once" });
  }, [run?.result, source, plot, quantity, t]);
  const reading = sheet ? t("plot.reading", { title: sheet.title, footer: sheet.footer ?? "" }) : t("plot.blank");
  return <Plotter feed={useAsFeed(sheet)} label={t("plot.label")} reading={reading} ofRun={plot !== "response"} />;
}

export function Outputs() {
  return (
    <div className="m220-outputs">
      <Printer />
      <Drp />
      <Narrator />
    </div>
  );
}
