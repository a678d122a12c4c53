import type { TapeFrame } from "../../../engine/instruments/fmtape/frame.ts";
import { MOST_COUNT } from "../../../engine/instruments/fmtape/memory.ts";
import { pulseWidthS } from "../../../engine/instruments/fmtape/modulator.ts";
import type { TapeSettings } from "../../../engine/instruments/fmtape/settings.ts";
import type { Block } from "../../../faces/BlockDiagram.tsx";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import { figure } from "../outputs/paper.ts";
import { glance, type TapeRig } from "../rig.ts";
import { words } from "../text/index.ts";
import type { ProbeName } from "./probes.ts";

export const PROBED = {
  amplifier: ["original", "swing"],
  modulator: ["swing", "sawtooth"],
  shaper: ["sawtooth", "pulses"],
  tape: ["pulses", "speed"],
  reader: ["emf", "pulses"],
  demodulator: ["pulses", "demodulated"],
  writer: ["demodulated", "pen"],
  relay: ["speed", "counts"],
  generator: ["ticks", "staircase"],
  counter: ["pulses", "staircase"],
  memory: ["marks", "counts"],
} as const satisfies Record<string, readonly [ProbeName, ProbeName]>;

export type BlockId = keyof typeof PROBED;

export function blocksOf(
  rig: TapeRig,
  { recording, kind, carrier, gate, ticks, output }: TapeSettings,
): Block<BlockId>[] {
  const t = textOf(words);
  const live = (word: (frame: TapeFrame) => string) => glance(word)(rig);
  const kilohertz = (hz: number) => t("kilohertz", { value: formatNumber(hz / 1000, 1) });
  const percent = (share = 0) => t("percent", { value: formatNumber(100 * share || 0, 0) });
  const block = (id: BlockId, column: number, row: number, from: BlockId[], reading: Block<BlockId>["reading"]) => ({
    id,
    label: t(`block.${id}`),
    column,
    row,
    from,
    reading,
  });
  const direct = recording === "direct";
  const readings = {
    swing: live((frame) => percent(frame.swing)),
    recorded: live((frame) => kilohertz(frame.recordedHz)),
    width: t("microseconds", { value: figure(1e6 * pulseWidthS(carrier)) }),
    place: live((frame) => t("metres", { value: formatNumber(frame.placeMm / 1000, 1) })),
    read: live((frame) => kilohertz(frame.readHz)),
    demodulated: live((frame) => percent(frame.demodulated.at(-1))),
    relay: live((frame) => t(`relay.${frame.input}`)),
    gate: kind === 3 ? kilohertz(carrier) : t("hertz", { value: gate }),
    count: live((frame) => String(frame.word & MOST_COUNT)),
    words: live((frame) => t("words", { count: frame.words })),
  };
  return [
    block("amplifier", 1, 1, [], readings.swing),
    { ...block("modulator", 2, 1, ["amplifier"], readings.recorded), bypassed: direct || kind === 3 },
    { ...block("shaper", 3, 1, ["modulator"], readings.width), bypassed: direct },
    block("tape", 4, 1, ["shaper"], readings.place),
    block("reader", 3, 2, ["tape"], readings.read),
    block("demodulator", 2, 2, ["reader"], readings.demodulated),
    block("writer", 1, 2, ["demodulator"], t("times", { value: figure(output) })),
    block("relay", 4, 2, [], readings.relay),
    { ...block("generator", 4, 3, [], readings.gate), bypassed: ticks === "tape" && kind === 4 },
    block("counter", 3, 3, ["reader", "relay", "generator"], readings.count),
    block("memory", 2, 3, ["counter"], readings.words),
  ];
}
