// The whole panel: the instrument, and under it the desk with the transport, and its outputs and other views behind tabs.

import { type KeyboardEvent, type ReactNode, useId } from "react";
import { useStore } from "zustand";
import { useText } from "../text/catalogue.ts";
import type { Panel } from "./define-panel.ts";
import { useRig } from "./hooks.ts";
import { words } from "./text/index.ts";
import { Transport } from "./transport/Transport.tsx";
import "./desk.css";

interface ViewProps {
  readonly id: string;
  readonly tab: string;
  readonly showsRun: boolean;
  readonly children: ReactNode;
}

function View({ id, tab, showsRun, children }: ViewProps) {
  const t = useText(words);
  const outdated = useStore(useRig().analysis.store, (state) => state.outdated);
  return (
    <div
      id={id}
      className="desk-view"
      role="tabpanel"
      aria-labelledby={tab}
      aria-busy={showsRun && outdated}
      data-outdated={outdated || undefined}
    >
      {children}
      {showsRun && (
        <span className="desk-outdated" aria-hidden="true">
          {t("desk.outdated")}
        </span>
      )}
    </div>
  );
}

export function Desk({ views, runViews, viewTitle }: Pick<Panel, "views" | "runViews" | "viewTitle">) {
  const t = useText(words);
  const rig = useRig();
  const base = useId();
  const shown = useStore(rig.panel, (state) => state.view);
  const [ids, Content] = [Object.keys(views), views[shown]];
  const at = ids.indexOf(shown);

  function onKeyDown(event: KeyboardEvent) {
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % ids.length, Home: 0, End: -1 }[event.key];
    const id = next === undefined ? undefined : ids.at(next);
    if (!id) return;
    event.preventDefault();
    rig.show(id);
    document.getElementById(base + id)?.focus();
  }

  return (
    <>
      <div className="desk-bar">
        <div className="desk-tabs" role="tablist" aria-label={t("desk.label")} onKeyDown={onKeyDown}>
          {ids.map((id) => (
            <button
              key={id}
              id={base + id}
              type="button"
              role="tab"
              data-control={`view-${id}`}
              aria-selected={id === shown}
              aria-controls={`${base}view`}
              tabIndex={id === shown ? 0 : -1}
              onClick={() => rig.show(id)}
            >
              {viewTitle(id)}
            </button>
          ))}
        </div>
        <Transport />
      </div>
      <View key={shown} id={`${base}view`} tab={base + shown} showsRun={runViews.includes(shown)}>
        <Content />
      </View>
    </>
  );
}

export function PanelFace({ panel }: { panel: Panel }) {
  return (
    <>
      <panel.Rack />
      <Desk {...panel} />
    </>
  );
}
