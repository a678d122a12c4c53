import { useEffect } from "react";
import { Desk } from "../../faces/Desk.tsx";
import { onOwnFile } from "../../state/opening.ts";
import { useText } from "../../text/catalogue.ts";
import { attend } from "./attendant.ts";
import { TapeDeck } from "./deck/TapeDeck.tsx";
import { InkWriter } from "./outputs/InkWriter.tsx";
import { Magnifier } from "./outputs/Magnifier.tsx";
import { Narrator } from "./outputs/Narrator.tsx";
import { SignalPath } from "./path/SignalPath.tsx";
import { Demodulator } from "./rack/Demodulator.tsx";
import { InputDevice } from "./rack/InputDevice.tsx";
import { Modulator } from "./rack/Modulator.tsx";
import { TapeControls } from "./rack/TapeControls.tsx";
import { Story } from "./Story.tsx";
import { usePanel } from "./store.ts";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import "./panel.css";

const VIEWS = {
  outputs: (
    <div className="fm-outputs">
      <InkWriter />
      <Magnifier />
      <Narrator />
    </div>
  ),
  path: <SignalPath />,
  compare: <ThenAndNow />,
  about: <Story />,
};
type ViewId = keyof typeof VIEWS;

const show = (view: ViewId) => usePanel.setState({ view });

export function Panel() {
  const t = useText(words);
  const shown = usePanel((state) => state.view);
  useEffect(attend, []);
  useEffect(() => onOwnFile(() => show("compare")), []);
  const views = (Object.keys(VIEWS) as ViewId[]).map((id) => ({ id, title: t(`view.${id}`), content: VIEWS[id] }));
  return (
    <>
      <div className="fm-console" data-legend-lang="uk">
        <TapeDeck />
        <div className="fm-rack">
          <Modulator />
          <TapeControls />
          <Demodulator />
          <InputDevice />
        </div>
      </div>
      <Desk<ViewId> shown={shown} onShow={show} views={views} />
    </>
  );
}
