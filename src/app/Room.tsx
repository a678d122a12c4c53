import { lazy, Suspense, useCallback } from "react";
import { useStore } from "zustand";
import type { Panel } from "../faces/define-panel.ts";
import { useRig, useWorkbench } from "../faces/hooks.ts";
import { PanelFace } from "../faces/PanelFace.tsx";
import { MODE } from "../state/exhibit.ts";
import { useText } from "../text/catalogue.ts";
import { TopBar } from "./bar/TopBar.tsx";
import { QuestionDialog } from "./files/QuestionDialog.tsx";
import { RecordingDialog } from "./files/RecordingDialog.tsx";
import { useDroppedFiles } from "./files/use-dropped-files.ts";
import { GuideBar } from "./guide/GuideBar.tsx";
import { titleOf } from "./navigation.ts";
import { words } from "./text/index.ts";
import "./files/drop-zone.css";

const ExploreFace = lazy(() => import("../faces/explore/index.tsx"));

function OpeningDialogs() {
  const { asking, draft } = useStore(useRig().opening.store);
  if (asking) return <QuestionDialog key={asking.question.prompt.text} {...asking} />;
  return draft && <RecordingDialog key={draft.recording.id} draft={draft} />;
}

/** Makes the whole window take dropped files. */
function DropZone() {
  const t = useText(words);
  const workbench = useWorkbench();
  const over = useDroppedFiles(useCallback((files: File[]) => void workbench.openFiles(files), [workbench]));
  return (
    over && (
      <div className="drop">
        <strong>{t("open.drop")}</strong>
        {t("open.dropDetail")}
      </div>
    )
  );
}

/** The page around one instrument. */
export function Room({ panel }: { panel: Panel }) {
  const t = useText(words);
  const guide = useStore(useWorkbench().store, (state) => state.guide);
  const face = useStore(useRig().explore.choices, (state) => state.face);
  const title = titleOf(panel.instrument.name);
  return (
    <div className={MODE === "embed" && !guide ? "app app-embedded" : "app"}>
      <title>{t("title", { instrument: title })}</title>
      {guide ? (
        <GuideBar guide={guide} words={panel.experiments.words} />
      ) : (
        MODE !== "embed" && <TopBar panel={panel} />
      )}
      <main className="app-panel">
        <h1 className="spoken-only">{title}</h1>
        {face === "panel" ? (
          <PanelFace panel={panel} />
        ) : (
          <Suspense fallback={<p className="hint">{t("loading")}</p>}>
            <ExploreFace panel={panel} />
          </Suspense>
        )}
      </main>
      {MODE === "embed" && <footer className="app-foot">{`${t("name")} · ${t("disclaimer")}`}</footer>}
      <OpeningDialogs />
      {MODE !== "kiosk" && <DropZone />}
    </div>
  );
}
