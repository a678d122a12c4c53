import { elda } from "../../../src/engine/instruments/elda/index.ts";
import { Feeder, prepare } from "../../../src/engine/run/feeder.ts";
import { connectionOf, resultOf, settingsOf, signalOf } from "../harness.ts";

export const run = (inputs, settings = {}) => resultOf(elda, inputs, settings);

export const sine = (rateHz, seconds, hz, size = 1) =>
  signalOf(rateHz, seconds, (t) => size * Math.sin(2 * Math.PI * hz * t));

/** A marker that is up for `high` samples in every `period`, from sample `first`. */
export const marker = (rateHz, seconds, period, high = 1, first = 0) =>
  signalOf(rateHz, seconds, (_, i) => Number(i >= first && (i - first) % period < high), { marker: true });

/** Bell-shaped pulses at `[timeS, height]`. */
export const pulsesAt = (rateHz, seconds, pulses) =>
  signalOf(rateHz, seconds, (t) =>
    pulses.reduce((sum, [atS, size]) => sum + size * Math.exp(-(((t - atS) / 4e-4) ** 2)), 0),
  );

export const said = (result) => result.warnings.map(({ key }) => key.replace("elda:", ""));
export const total = (values) => values.reduce((sum, value) => sum + value, 0);

/** A machine to play with. `after` makes the one that follows it. */
export async function playing(inputs, changes = {}, before = undefined) {
  const connection = connectionOf(inputs);
  const machine = elda.create(await prepare(elda, connection), settingsOf(elda, changes), before);
  const turn = (more) => machine.adjust(settingsOf(elda, Object.assign(changes, more)));
  return { machine, feeder: new Feeder(machine, connection), turn };
}

/** A saved file's data, read as docs/elda.md says: three letters make 18 bits, and Base64 puts four letters in three bytes. */
export function dataOf({ data, characters, length }) {
  const six = (letter) => Buffer.from(`${letter}AAA`, "base64")[0] >> 2;
  return Array.from({ length }, (_, i) =>
    [...data.slice(i * characters, (i + 1) * characters)].reduce((word, letter) => word * 64 + six(letter), 0),
  );
}
