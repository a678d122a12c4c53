// Turns a selection into the signals that an instrument reads.

import { rounded } from "../dsp/statistics.ts";
import type { Progress, Recording, RecordingEvent, Signal, SignalInfo, Stretch } from "../formats/recording.ts";
import type { Connection } from "../instrument.ts";
import { UserError } from "../notice.ts";
import { say } from "../text/index.ts";
import { unitFactor } from "../units.ts";
import { codesOf, findChannel, type Selection, type Track } from "./selection.ts";
import { eventPulses } from "./sync.ts";
import { syncOf } from "./triggers.ts";

/** A derivation: one channel minus another, in the first one's unit. */
function difference(signal: Signal, other: Signal): Signal {
  const names = { label: signal.label, other: other.label };
  if (signal === other) throw new UserError(say("minus.same", names));
  if (Math.abs(signal.rateHz / other.rateHz - 1) > 1e-9) {
    throw new UserError(say("minus.rate", { ...names, rate: signal.rateHz, otherRate: other.rateHz }));
  }
  const factor = unitFactor(other.unit, signal.unit);
  if (factor === undefined)
    throw new UserError(say("minus.unit", { ...names, unit: signal.unit, otherUnit: other.unit }));
  return {
    label: `${signal.label} − ${other.label}`,
    unit: signal.unit,
    rateHz: signal.rateHz,
    length: signal.length,
    async read(start, count, room) {
      const samples = await signal.read(start, count, room);
      const subtracted = await other.read(start, count);
      for (let i = 0; i < count; i++) samples[i] -= factor * subtracted[i];
      return samples;
    },
  };
}

function stretchOf(signal: SignalInfo, { fromS = 0, toS = Infinity }: Selection): Stretch {
  if (signal.length === 0) throw new UserError(say("channel.empty", { label: signal.label }));
  const durationS = signal.length / signal.rateHz;
  if (!(fromS >= 0 && fromS < durationS)) {
    throw new UserError(say("stretch.outside", { from: fromS, duration: rounded(durationS, 3) }));
  }
  if (!(toS > fromS)) throw new UserError(say("stretch.empty", { from: fromS, to: toS }));
  return { fromS, toS: Math.min(toS, durationS) };
}

/** Plugs a selection in, or says why it cannot be. `added` are events from other files, which a sync may name too. */
export async function connect(
  recording: Recording,
  selection: Selection,
  added: readonly RecordingEvent[] = [],
  progress?: Progress,
): Promise<Connection> {
  const channel = (index: number) => recording.channels[findChannel(recording, `@${index + 1}`)];
  const main = channel(selection.channel);
  const signal = selection.minus === undefined ? main : difference(main, channel(selection.minus));
  const stretch = stretchOf(signal, selection);
  async function inputFor(track: Track | undefined): Promise<Signal | undefined> {
    if (!track || "channel" in track) return track && channel(track.channel);
    return eventPulses(recording.name, [...(await recording.events(progress)), ...added], track.event, signal);
  }
  const line = await inputFor(selection.sync);
  const sync = line && (await syncOf(line, stretch, codesOf(selection.sync), progress));
  return { inputs: { signal, sync, second: await inputFor(selection.second) }, stretch };
}
