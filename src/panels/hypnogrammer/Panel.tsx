import { useEffect } from "react";
import { Desk } from "../../faces/Desk.tsx";
import { onOwnFile } from "../../state/opening.ts";
import { useText } from "../../text/catalogue.ts";
import { Host } from "./host/Host.tsx";
import { startHost } from "./host/start.ts";
import { Outputs } from "./outputs/Outputs.tsx";
import { startPlotting } from "./outputs/plotting.ts";
import { Recorder } from "./outputs/Recorder.tsx";
import { SignalPath } from "./path/SignalPath.tsx";
import { Case } from "./rack/Case.tsx";
import { Monitor } from "./rack/Monitor.tsx";
import { Story } from "./Story.tsx";
import { usePanel } from "./store.ts";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import "./panel.css";

const turnToResult = () => onOwnFile(() => usePanel.setState({ view: "then" }));

export function Panel() {
  const t = useText(words);
  const view = usePanel((state) => state.view);
  useEffect(startHost, []);
  useEffect(startPlotting, []);
  useEffect(turnToResult, []);
  const host = (
    <div className="hypno-hosted">
      <Recorder />
      <Host />
    </div>
  );
  return (
    <>
      <div className="hypno-rack" data-legend-lang="it">
        <Monitor />
        <Case />
      </div>
      <Desk
        shown={view}
        onShow={(next) => usePanel.setState({ view: next })}
        views={[
          { id: "outputs", title: t("view.outputs"), content: <Outputs /> },
          { id: "path", title: t("view.path"), content: <SignalPath /> },
          { id: "then", title: t("view.then"), content: <ThenAndNow /> },
          { id: "host", title: t("view.host"), content: host },
          { id: "about", title: t("view.about"), content: <Story /> },
        ]}
      />
    </>
  );
}
