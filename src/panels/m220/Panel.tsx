import { useEffect } from "react";
import { Desk } from "../../faces/Desk.tsx";
import { onOwnFile } from "../../state/opening.ts";
import { useRecording } from "../../state/recording.ts";
import { useText } from "../../text/catalogue.ts";
import { Console } from "./console/Console.tsx";
import { chooseProgramForChannel } from "./console/PatchField.tsx";
import { Outputs } from "./outputs/Outputs.tsx";
import { SignalPath } from "./path/SignalPath.tsx";
import { Story } from "./Story.tsx";
import { usePanel } from "./store.ts";
import { Tables } from "./tables/Tables.tsx";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import { Indicator } from "./tube/Indicator.tsx";
import "./panel.css";

const VIEWS = [
  ["outputs", Outputs],
  ["path", SignalPath],
  ["then", ThenAndNow],
  ["tables", Tables],
  ["about", Story],
] as const;

export function Panel() {
  const t = useText(words);
  const view = usePanel((state) => state.view);
  useEffect(() => onOwnFile(() => usePanel.setState({ view: "then" })), []);
  useEffect(() => onOwnFile(chooseProgramForChannel), []);
  // A frozen picture belongs to the curve that it was taken from.
  useEffect(
    () =>
      useRecording.subscribe((now, before) => now.plugged !== before.plugged && usePanel.setState({ frozen: false })),
    [],
  );
  const views = VIEWS.map(([id, Content]) => ({ id, title: t(`view.${id}`), content: <Content /> }));
  return (
    <>
      <div className="m220" data-legend-lang="ru">
        <Indicator />
        <Console />
      </div>
      <Desk shown={view} onShow={(next) => usePanel.setState({ view: next })} views={views} />
    </>
  );
}
