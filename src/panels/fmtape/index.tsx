import { fmtape, type TapeKinds } from "../../engine/instruments/fmtape/index.ts";
import { About } from "../../faces/About.tsx";
import { definePanel } from "../../faces/define-panel.ts";
import { textOf } from "../../text/catalogue.ts";
import { attach, isUnstored, printMemory, printWholeRecording, wouldLose } from "./attendant.ts";
import { DECK_CONTROLS, TapeDeck } from "./deck/TapeDeck.tsx";
import { experiments } from "./experiments/index.ts";
import { InkWriter } from "./outputs/InkWriter.tsx";
import { Magnifier } from "./outputs/Magnifier.tsx";
import { Narrator } from "./outputs/Narrator.tsx";
import { paperSheet } from "./outputs/paper.ts";
import { SignalPath } from "./path/SignalPath.tsx";
import { DEMODULATOR_CONTROLS, Demodulator } from "./rack/Demodulator.tsx";
import { INPUT_CONTROLS, InputDevice } from "./rack/InputDevice.tsx";
import { MODULATOR_CONTROLS, Modulator } from "./rack/Modulator.tsx";
import { TAPE_CONTROLS, TapeControls } from "./rack/TapeControls.tsx";
import { STATE, type TapePanel } from "./rig.ts";
import { words } from "./text/index.ts";
import { ThenAndNow } from "./then-and-now/ThenAndNow.tsx";
import "./panel.css";

const t = textOf(words);
const PARTS = [
  "modulator",
  "tape",
  "deck",
  "demodulator",
  "input",
  "kind",
  "computer",
  "errors",
  "figure",
  "omitted",
] as const;

export const panel = definePanel<TapeKinds, TapePanel>({
  instrument: fmtape,
  state: STATE,
  controls: { ...DECK_CONTROLS, ...MODULATOR_CONTROLS, ...TAPE_CONTROLS, ...DEMODULATOR_CONTROLS, ...INPUT_CONTROLS },
  scopes: { writer: InkWriter, magnifier: Magnifier },
  views: {
    outputs: () => (
      <div className="fm-outputs">
        <InkWriter />
        <Magnifier />
        <Narrator />
      </div>
    ),
    path: SignalPath,
    thenAndNow: ThenAndNow,
    about: () => <About parts={PARTS} paragraphs={["who", "why", "how"]} text={t} />,
  },
  runViews: ["thenAndNow"],
  resultView: "thenAndNow",
  viewTitle: (view) => t(`view.${view}`),
  Rack: () => (
    <div className="fm-console" data-legend-lang="uk">
      <TapeDeck />
      <div className="fm-rack">
        <Modulator />
        <TapeControls />
        <Demodulator />
        <InputDevice />
      </div>
    </div>
  ),
  plate: { className: "fm-knobs fm-unit", lang: "uk" },
  experiments,
  builtIns: { oscillator: { kind: 4, speed: 1 }, curve: { kind: 4, speed: 1 } },
  attach,
  isUnstored,
  wouldLose,
  async sheet(rig) {
    const shown = await rig.currentFrame();
    return { sheet: paperSheet(shown), recording: shown.plugged.recording.id };
  },
  exports: (rig) => [
    { title: t("export.words"), save: () => printWholeRecording(rig) },
    { title: t("export.memory"), save: () => printMemory(rig) },
  ],
});
