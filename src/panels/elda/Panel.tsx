import { useEffect } from "react";
import { Desk } from "../../faces/Desk.tsx";
import { useSetting } from "../../state/bench.ts";
import { useText } from "../../text/catalogue.ts";
import { attend } from "./attendant.ts";
import { bench } from "./bench.ts";
import { Centre } from "./centre/Centre.tsx";
import { Outputs } from "./outputs/Outputs.tsx";
import { startPlotting } from "./outputs/plotting.ts";
import { SignalPath } from "./path/SignalPath.tsx";
import { Rack } from "./rack/Rack.tsx";
import { Story } from "./Story.tsx";
import { usePanel } from "./store.ts";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import "./panel.css";

function Views() {
  const t = useText(words);
  const view = usePanel((state) => state.view);
  const centre = usePanel((state) => state.centre);
  const probes = useSetting(bench, "display") === "input" || view === "path";
  useEffect(() => bench.setView({ probes, centre }), [probes, centre]);
  const contents = {
    outputs: <Outputs />,
    path: <SignalPath />,
    thenAndNow: <ThenAndNow />,
    centre: <Centre />,
    about: <Story />,
  };
  return (
    <Desk
      shown={view}
      onShow={(next) => usePanel.setState({ view: next })}
      views={(["outputs", "path", "then", "centre", "about"] as const).map((id) => ({
        id,
        title: t(`view.${id}`),
        content: contents[id === "then" ? "thenAndNow" : id],
      }))}
    />
  );
}

export function Panel() {
  useEffect(attend, []);
  useEffect(startPlotting, []);
  return (
    <>
      <Rack />
      <Views />
    </>
  );
}
