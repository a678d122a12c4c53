import { Knob } from "../../../controls/Knob.tsx";
import { entryAt, PAGE_WORDS } from "../../../engine/instruments/elda/core.ts";
import { curveOf } from "../../../engine/instruments/elda/readout.ts";
import { type EldaSettings, SETTINGS } from "../../../engine/instruments/elda/settings.ts";
import { SettingSwitch } from "../../../faces/SettingControls.tsx";
import { useSetting } from "../../../state/bench.ts";
import { select } from "../../../state/feed.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { translate, useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { words } from "../text/index.ts";
import { cursorsOn } from "../wording.ts";
import { Loudspeaker } from "./Loudspeaker.tsx";
import { Plate } from "./Plate.tsx";

const DISPLAY_MARKS = { input: "ING", page: "PAG", compare: "CFR", core: "MEM" };

interface CursorKnobProps {
  readonly name: "cursor" | "cursor-2";
  readonly legend: string;
  /** Where it stands, and the points that it can stand on. */
  readonly at: number;
  readonly points: number;
}

export function CursorKnob({ name, legend, at, points }: CursorKnobProps) {
  const t = useText(words);
  const automatic = useSetting(bench, name) === "auto";
  return (
    <Knob
      {...{ name, legend }}
      label={translate(SETTINGS[name].label)}
      min={0}
      max={Math.max(1, points - 1)}
      step={1}
      value={Math.max(0, at)}
      defaultValue={0}
      onChange={(word) => bench.change({ [name]: word })}
      onReset={() => bench.change({ [name]: "auto" })}
      format={(word) => t(automatic ? `${name}.auto` : "cursor.word", { word })}
    />
  );
}

const places = select(bench.frames, ({ core }) => {
  const entry = entryAt(core, bench.settings.page);
  const curve = entry && curveOf(core, entry);
  return curve ? `${cursorsOn(curve, bench.settings)[0]} ${curve.y.length}` : undefined;
});

function TubeCursor() {
  const [at, points] = useFeedState(places)?.split(" ").map(Number) ?? [0, PAGE_WORDS];
  return <CursorKnob name="cursor" legend="CURSORE" at={at} points={points} />;
}

export function OutputPlate() {
  const t = useText(words);
  return (
    <Plate unit="UU" legend="USCITA" label={t("unit.uu")}>
      <SettingSwitch
        name="display"
        legend="SCHERMO"
        position={(option) => {
          const display = option as EldaSettings["display"];
          return { mark: DISPLAY_MARKS[display], text: t(`display.${display}`) };
        }}
      />
      <TubeCursor />
      <Loudspeaker />
    </Plate>
  );
}
