// The recording amplifier and head: pulses in time become pulses in place.

import type { Head } from "./deck.ts";
import { GateGenerator } from "./gate-generator.ts";
import type { SignalLead } from "./leads.ts";
import { clipped, MOST_SWING, Modulator } from "./modulator.ts";
import { Pulses } from "./oscillator.ts";
import { STEP_S, type TapeSettings } from "./settings.ts";
import { DENSITY_PER_MM, type Tape } from "./tape.ts";
import { CARRIER_DRIFT } from "./wander.ts";

/** Faults less than this apart are one spell. */
const SPELL_GAP_S = 0.5;
/** More than a reel can have. A deck that is rewound and recorded on for days keeps no more. */
const MOST_SPELLS = 6000;

/** A stretch in which a fault kept coming, with a measure of it. */
export interface Spell {
  readonly fromS: number;
  toS: number;
  size: number;
}

function spellAt(spells: Spell[], timeS: number): Spell {
  const last = spells.at(-1);
  const goesOn = last && (timeS - last.toS < SPELL_GAP_S || spells.length === MOST_SPELLS);
  if (!goesOn) spells.push({ fromS: timeS, toS: timeS, size: 0 });
  const spell = spells[spells.length - 1];
  spell.toS = timeS;
  return spell;
}

/** What has happened to one track in recording. */
class TrackLog {
  missingSteps = 0;
  overSteps = 0;
  lostPulses = 0;
  /** By the largest swing, and by the number of pulses lost. */
  readonly overs: Spell[] = [];
  readonly losses: Spell[] = [];
  densityPerMm = 0;
  mostDensityPerMm = 0;
  lastOverS = Number.NEGATIVE_INFINITY;
  lastLostS = Number.NEGATIVE_INFINITY;
  lastPulseMm = Number.NEGATIVE_INFINITY;
}

export class Recorder {
  readonly modulators = [new Modulator(), new Modulator()];
  readonly logs = [new TrackLog(), new TrackLog()];
  private readonly generator: GateGenerator;
  private readonly pulses = new Pulses();
  private lowered = false;

  constructor(
    private readonly tape: Tape,
    private readonly head: Head,
    fromS: number,
    gateHz: number,
  ) {
    this.generator = new GateGenerator(fromS, gateHz);
  }

  lift(): void {
    if (this.lowered) for (const track of this.tape.pulseTracks) track.lift();
    this.lowered = false;
  }

  step(timeS: number, leads: readonly SignalLead[], mark: boolean, settings: TapeSettings): void {
    const { tape, pulses } = this;
    const { fromMm, toMm } = this.head;
    if (!this.lowered) {
      for (const track of tape.pulseTracks) track.lower(fromMm);
      for (const log of this.logs) log.lastPulseMm = Number.NEGATIVE_INFINITY;
      this.lowered = true;
    }
    const restHz = settings.carrier * (1 + (settings.drift / 100) * CARRIER_DRIFT.at(timeS));
    for (let index = 0; index < tape.eeg.length; index++) {
      const track = tape.eeg[index];
      const plugged = index < leads.length;
      const swing = plugged ? leads[index].swing : Number.NaN;
      const direct = plugged && settings.recording === "direct";
      track.original.write(fromMm, toMm, swing);
      track.direct.write(fromMm, toMm, direct ? clipped(swing) : Number.NaN);
      this.logs[index].densityPerMm = 0;
      if (plugged && Number.isNaN(swing)) this.logs[index].missingSteps++;
      if (plugged && !direct) this.record(index, leads[index], timeS, restHz, settings);
      track.pulses.eraseTo(toMm);
    }
    if (mark) tape.marks.put((fromMm + toMm) / 2);
    tape.marks.eraseTo(toMm);
    this.generator.step(timeS, settings, pulses);
    for (let i = 0; i < pulses.count; i++) tape.ticks.put(fromMm + pulses.at[i] * (toMm - fromMm));
    tape.ticks.eraseTo(toMm);
    if (toMm > tape.usedMm) tape.usedMm = toMm;
  }

  private record(index: number, lead: SignalLead, timeS: number, restHz: number, settings: TapeSettings): void {
    const { fromMm, toMm } = this.head;
    const log = this.logs[index];
    const track = this.tape.eeg[index].pulses;
    const pulses = settings.kind === 3 ? lead.spikes : this.pulses;
    if (settings.kind === 4) {
      this.modulators[index].step(lead.swing, restHz, settings, pulses);
      log.densityPerMm = (this.modulators[index].hz * STEP_S) / Math.max(toMm - fromMm, 0.1);
      if (log.densityPerMm > log.mostDensityPerMm) log.mostDensityPerMm = log.densityPerMm;
      if (Math.abs(lead.swing) > MOST_SWING) {
        log.overSteps++;
        log.lastOverS = timeS;
        const spell = spellAt(log.overs, timeS);
        spell.size = Math.max(spell.size, Math.abs(lead.swing));
      }
    }
    const leastMm = settings.crowding === "on" ? 1 / DENSITY_PER_MM.most : 0;
    for (let i = 0; i < pulses.count; i++) {
      const mm = Math.min(toMm, fromMm + pulses.at[i] * (toMm - fromMm));
      if (leastMm > 0 && mm - log.lastPulseMm < leastMm) {
        log.lostPulses++;
        log.lastLostS = timeS;
        spellAt(log.losses, timeS).size++;
      } else {
        track.put(mm);
        log.lastPulseMm = mm;
      }
    }
  }
}
