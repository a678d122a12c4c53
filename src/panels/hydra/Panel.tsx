import { useEffect } from "react";
import { Desk } from "../../faces/Desk.tsx";
import { onOwnFile } from "../../state/opening.ts";
import { useText } from "../../text/catalogue.ts";
import { Board } from "./board/Board.tsx";
import { SignalPath } from "./path/SignalPath.tsx";
import { ControlUnit, RangeUnit } from "./rack/Controls.tsx";
import { Display } from "./rack/Display.tsx";
import { Monitor } from "./rack/Monitor.tsx";
import { Story } from "./Story.tsx";
import { SlowMotion } from "./slow/SlowMotion.tsx";
import { usePanel } from "./store.ts";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import { Ward } from "./ward/Ward.tsx";
import "./rack/rack.css";
import "./rack/monitor.css";
import "./rack/controls.css";
import "./rack/display.css";
import "./rack/reflow.css";

const VIEWS = [
  ["board", Board],
  ["ward", Ward],
  ["slow", SlowMotion],
  ["path", SignalPath],
  ["then", ThenAndNow],
  ["about", Story],
] as const;

export function Panel() {
  const t = useText(words);
  const view = usePanel((state) => state.view);
  useEffect(() => onOwnFile(() => usePanel.setState({ view: "then" })), []);
  return (
    <>
      <div className="hydra-frame hydra-rack" data-legend-lang="cs">
        <Monitor />
        <ControlUnit />
        <RangeUnit />
        <Display />
      </div>
      <Desk
        shown={view}
        onShow={(next) => usePanel.setState({ view: next })}
        views={VIEWS.map(([id, View]) => ({ id, title: t(`view.${id}`), content: <View /> }))}
      />
    </>
  );
}
