import { memo, useCallback, useEffect, useMemo, useRef } from "react";
import { BananaJack } from "../../../controls/BananaJack.tsx";
import { variables } from "../../../controls/control.ts";
import { Key } from "../../../controls/Key.tsx";
import { Legend } from "../../../controls/Legend.tsx";
import { PatchBay } from "../../../controls/PatchBay.tsx";
import { usePaint } from "../../../controls/use-paint.ts";
import { COUNTERS, type Module } from "../../../engine/instruments/hydra/kit/modules.ts";
import { jackOf, parsePatch, STANDARD } from "../../../engine/instruments/hydra/kit/patch.ts";
import { select } from "../../../state/feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { counterText } from "../figures.ts";
import { channelLists, readings, usePanel, usePart, useRig, useSetting, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";
import { BAYS, COLOURS, EXAMPLES, jacksOf, symbolOf } from "./layout.ts";
import { Narrator } from "./Narrator.tsx";
import { fitsIn, hold, plug, pull, restore, wire } from "./patching.ts";
import "./board.css";

const colourOf = (jack: string) => COLOURS[jack === "u" ? "reference" : jackOf(jack).carries];

/** What a counter holds. The original had only its one display. */
function Tally({ counter }: { counter: number }) {
  const formula = useWatched(channelLists)?.[counter]?.formula;
  const element = useRef<HTMLElement>(null);
  const feed = usePart(readings);
  const text = useMemo(() => select(feed, (reading) => counterText(reading, counter)), [feed, counter]);
  const paint = useCallback((value: string) => element.current?.replaceChildren(value), []);
  usePaint(text, "", paint);
  return (
    <span className="hydra-tally" title={formula} data-control={`tally-${counter + 1}`}>
      <span>{formula}</span> <b ref={element} />
    </span>
  );
}

function Card({ module }: { module: Module }) {
  const t = useText(words);
  const name = module.id.toUpperCase();
  const title = t(`module.${module.kind}`, { name });
  return (
    <div className="hydra-metal hydra-card">
      <span className="hydra-card-name" title={title} translate="no">
        {module.kind === "source" ? "VSTUP" : name} <i>{symbolOf(module)}</i>
      </span>
      {jacksOf(module).map((jack) => (
        <BananaJack
          key={jack.id}
          {...jack}
          label={t(jack.output ? "jack.output" : "jack.input", { module: title, legend: jack.legend })}
          colour={colourOf(jack.id)}
        />
      ))}
      {module.kind === "counter" && <Tally counter={COUNTERS.indexOf(module)} />}
    </div>
  );
}

const Bays = memo(function Bays() {
  const t = useText(words);
  return BAYS.map(({ id, legend, modules }) => (
    <div key={id} className="hydra-bay" style={variables({ "--cards": modules.length / 2 })}>
      <p>
        <Legend text={legend} /> {t(`bay.${id}`)}
      </p>
      {modules.map((module) => (
        <Card key={module.id} module={module} />
      ))}
    </div>
  ));
});

export function Board() {
  const rig = useRig();
  const t = useText(words);
  const text = useSetting("patch");
  const { held, refusal } = usePanel((state) => state.hand);
  const { cords, fits } = useMemo(() => {
    const patch = parsePatch(text);
    const colour = (from: string, to: string) => (STANDARD.get(to) === from ? colourOf(from) : COLOURS.own);
    return { cords: [...patch].map(([to, from]) => ({ from, to, colour: colour(from, to) })), fits: fitsIn(patch) };
  }, [text]);
  useEffect(() => () => hold(rig, undefined), [rig]);
  return (
    <div className="hydra-board" data-refused={refusal !== undefined} data-legend-lang="cs">
      <PatchBay
        className="hydra-frame hydra-bays"
        label={t("board.label")}
        {...{ cords, fits, held }}
        firstJack="x"
        looseColour={COLOURS.own}
        onHold={(next) => hold(rig, next)}
        onPlug={(cord, jack) => plug(rig, cord, jack)}
        onPull={(input) => pull(rig, input)}
      >
        <Bays />
      </PatchBay>
      <Narrator />
      <div className="hydra-frame">
        <div className="hydra-metal hydra-examples">
          {EXAMPLES.map((example) => (
            <Key
              key={example.id}
              name={`patch-${example.id}`}
              legend={example.legend}
              label={t(`example.${example.id}`)}
              onPress={() => wire(rig, example)}
            />
          ))}
          <Key
            name="patch-standard"
            legend="ZÁKL."
            label={t("board.standard")}
            tone="red"
            onPress={() => restore(rig)}
          />
        </div>
      </div>
    </div>
  );
}
