import { Digits } from "../../../controls/Digits.tsx";
import { Key } from "../../../controls/Key.tsx";
import { Toggle } from "../../../controls/Toggle.tsx";
import { shownBy } from "../../../engine/instruments/hydra/result.ts";
import { counterOf, POSITIONS } from "../../../engine/instruments/hydra/settings.ts";
import { NO_READING, wordOf } from "../../../engine/instruments/hydra/ward/bus.ts";
import { useSetting } from "../../../state/bench.ts";
import { select } from "../../../state/feed.ts";
import { useFeedState } from "../../../state/use-feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { bench, channelLists, readings, statuses } from "../bench.ts";
import { displayOf } from "../figures.ts";
import { words } from "../text/index.ts";
import { bitsOf } from "./bits.ts";
import { PlugIn, Register } from "./PlugIn.tsx";

const BANK = 8;

const digits = select(bench.frames, ({ reading, channels }) => {
  const counter = counterOf(bench.settings);
  const [value, channel] = [reading && shownBy(reading, counter), channels[counter]];
  if (value !== undefined && channel) return displayOf(channel).text(value);
  return reading?.counts[counter] === "over" ? "OL" : channel ? "----" : "";
});
const held = select(bench.frames, ({ reading }) => wordOf(reading?.counts[counterOf(bench.settings)]));
const bits = bitsOf(
  select(held, (word) => (word === NO_READING ? 0 : word)),
  8,
);

function Reading({ counter }: { counter: number }) {
  const t = useText(words);
  const channel = useFeedState(channelLists)?.[counter];
  const status = useFeedState(statuses) ?? "waiting";
  const count = useFeedState(readings)?.counts[counter];
  const fault = channel ? typeof count === "string" && count : "open";
  const note = fault
    ? t(`fault.${fault}`)
    : typeof count === "number"
      ? t("display.count", { count })
      : t(`status.${status}`);
  return (
    <div className="hydra-window">
      <Digits name="display" legend="" label={channel?.formula ?? ""} places={6} value={digits} />
      <p>
        <b>{channel?.formula ?? `C${counter + 1}`}</b>
        <span>{channel && displayOf(channel).unit}</span>
        <small data-control="display-note">{note}</small>
      </p>
    </div>
  );
}

export function Display() {
  const t = useText(words);
  const counter = counterOf({ parameter: useSetting(bench, "parameter") });
  const channels = useFeedState(channelLists);
  const first = counter - (counter % BANK);
  const choose = (next: number) => bench.change({ parameter: POSITIONS[next] });
  return (
    <PlugIn legend="PŘEVODNÍK KÓDU" label={t("unit.display")} className="hydra-display">
      <div className="hydra-name" translate="no" lang="cs">
        <b>HYDRA</b>
        <span>HYBRIDNÍ ANALYZÁTOR</span>
        <span>VUT BRNO</span>
        <Register name="counter-bit" legend="ČÍTAČ" label={t("display.bits")} bits={bits} />
      </div>
      <Reading counter={counter} />
      <div className="hydra-keys">
        {POSITIONS.slice(first, first + BANK).map((position, at) => {
          const formula = channels?.[first + at]?.formula;
          const engraved = String(position).toUpperCase();
          const standard = typeof position === "string" && (!channels || formula === engraved);
          return (
            <Key
              key={position}
              name={`parameter-${position}`}
              legend={engraved}
              label={
                standard ? t(`parameter.${position}`) : (formula ?? t("parameter.spare", { counter: first + at + 1 }))
              }
              tone={typeof position === "string" ? "plain" : "grey"}
              latched={counter === first + at}
              onPress={() => choose(first + at)}
            />
          );
        })}
        <Toggle
          name="bank"
          legend="ČÍTAČE"
          label={t("display.bank")}
          caption={t("display.counters")}
          marks={["1–8", "9–16"]}
          on={first > 0}
          onChange={() => choose((counter + BANK) % POSITIONS.length)}
        />
      </div>
    </PlugIn>
  );
}
