import { lazy, Suspense, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { Export, Panel } from "../../faces/define-panel.ts";
import { exportsOf } from "../../faces/exports.ts";
import { usePlugged, useRig, useWorkbench } from "../../faces/hooks.ts";
import { MODE } from "../../state/exhibit.ts";
import { useText } from "../../text/catalogue.ts";
import { goTo, offered, titleOf } from "../navigation.ts";
import { words } from "../text/index.ts";
import { IconButton } from "./IconButton.tsx";
import { LanguageMenu } from "./LanguageMenu.tsx";
import { Menu } from "./Menu.tsx";
import { ShareButton } from "./ShareButton.tsx";
import { SignalTools } from "./SignalTools.tsx";
import "./bar.css";

const ExploreMenus = lazy(() => import("./ExploreMenus.tsx"));

function FaceSwitch() {
  const t = useText(words);
  const { explore } = useRig();
  const shown = useStore(explore.choices, (state) => state.face);
  return (
    <fieldset className="top-faces" aria-label={t("face.label")}>
      {(["panel", "explore"] as const).map((face) => (
        <button
          key={face}
          type="button"
          className="button"
          data-control={`face-${face}`}
          title={t(`face.${face}.hint`)}
          aria-pressed={face === shown}
          onClick={() => explore.turnTo(face)}
        >
          {t(`face.${face}`)}
        </button>
      ))}
    </fieldset>
  );
}

function ExperimentMenu({ instrument, experiments }: Panel) {
  const t = useText(words);
  const text = useText(experiments.words);
  const workbench = useWorkbench();
  const items = experiments.list.map(({ id }) => ({
    title: text(`${id}.title`),
    run: () => goTo(workbench, { instrument: instrument.name, experiment: id }),
  }));
  return (
    <Menu className="top-experiments" items={items}>
      {t("guide.menu")}
    </Menu>
  );
}

function ExportMenu({ panel }: { panel: Panel }) {
  const t = useText(words);
  const rig = useRig();
  const plugged = usePlugged();
  const [exports, setExports] = useState<readonly Export[]>([]);
  return (
    <Menu
      items={exports.map(({ title, save }) => ({ title, run: save }))}
      disabled={!plugged}
      onOpen={() => setExports(exportsOf(panel, rig, titleOf(rig.instrument.name)))}
    >
      {t("export.button")}
    </Menu>
  );
}

function UndoButtons() {
  const t = useText(words);
  const rig = useRig();
  const canUndo = useStore(rig.plugging.history.store, (state) => state.past.length > 0);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      const typing = event.target instanceof Element && event.target.closest("input, textarea, dialog");
      if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
      event.preventDefault();
      void (key === "y" || event.shiftKey ? rig.redo() : rig.undo());
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [rig]);
  return (
    <>
      <IconButton icon="undo" label={t("undo")} disabled={!canUndo} onClick={() => void rig.undo()} />
      <IconButton icon="reset" label={t("reset")} onClick={() => void rig.reset()} />
    </>
  );
}

export function TopBar({ panel }: { panel: Panel }) {
  const t = useText(words);
  const names = offered(useStore(useWorkbench().exhibit, (state) => state.instruments));
  const onPanel = useStore(useRig().explore.choices, (state) => state.face === "panel");
  return (
    <header className="top">
      <a className="top-name" href="#/">
        <b>{t("name")}</b> {t("disclaimer")}
      </a>
      <nav aria-label={t("instruments")}>
        {names.map((name) => (
          <a key={name} href={`#/${name}`} aria-current={name === panel.instrument.name ? "page" : undefined}>
            {titleOf(name)}
          </a>
        ))}
      </nav>
      <div className="top-tools">
        {MODE === "page" && <FaceSwitch />}
        {onPanel && <ExperimentMenu {...panel} />}
        <SignalTools builtIns={panel.builtIns} />
        {MODE === "page" && (
          <Suspense>{onPanel ? <ExportMenu panel={panel} /> : <ExploreMenus panel={panel} />}</Suspense>
        )}
        <UndoButtons />
        {MODE === "page" && <ShareButton />}
        <LanguageMenu />
      </div>
    </header>
  );
}
