import { timeKeepingTal } from "../../src/engine/formats/edf/annotations.ts";
import { scoringEvents, writeEdf } from "../../src/engine/formats/edf/write.ts";
import { DIGITAL_MIN, headerBytes, scaleOf } from "../../src/engine/formats/edf/write-header.ts";
import type { ShelfEntry } from "../../src/engine/formats/shelf.ts";
import { NIGHT_EVENTS, RAIL_UV, secondDeepSleepS, synthesiseNight } from "../../src/engine/synth/night.ts";

import { write } from "./write.ts";

const NIGHT = { seed: 1983, hours: 7.5, rateHz: 128 };
/** Play opens this long before deep sleep, so that a visitor sees the lamp come on. */
const LEAD_S = 8 * 60;

/** EDF+ with a record for each 30 s page. The short records of `writeEdf` would add half a megabyte of time stamps. */
function pagedEdf(label: string, samples: Float64Array, rateHz: number, note: string): Uint8Array {
  const [recordS, annotationSamples] = [30, 8];
  const samplesPerRecord = recordS * rateHz;
  const scale = scaleOf({ low: -RAIL_UV, high: RAIL_UV, whole: false }, [-RAIL_UV, RAIL_UV]);
  const stepsPerUv = (scale.digitalMax - DIGITAL_MIN) / (2 * RAIL_UV);
  const records = Array.from({ length: samples.length / samplesPerRecord }, (_, record) => {
    const bytes = Buffer.alloc(2 * (samplesPerRecord + annotationSamples));
    for (let i = 0; i < samplesPerRecord; i++) {
      const uv = samples[record * samplesPerRecord + i];
      bytes.writeInt16LE(DIGITAL_MIN + Math.round((uv + RAIL_UV) * stepsPerUv), 2 * i);
    }
    bytes.set(timeKeepingTal(record * recordS), 2 * samplesPerRecord);
    return bytes;
  });
  const signals = [{ label, unit: "µV", samplesPerRecord, ...scale }];
  const header = headerBytes({ signals, annotationSamples, records: records.length, recordS, continuous: true, note });
  return Buffer.concat([header, ...records]);
}

export function writeShelf(): ShelfEntry[] {
  const { samples, rateHz, scoring, events } = synthesiseNight(NIGHT);
  const deepS = secondDeepSleepS(scoring);
  if (deepS === undefined) throw new Error(`Seed ${NIGHT.seed} gives no second deep sleep. Choose another.`);
  const note = `Synthetic night, seed ${NIGHT.seed}`;
  const artefacts = events.filter(({ text }) => text !== NIGHT_EVENTS.arousal);
  const annotations = [...scoringEvents(scoring), ...artefacts].sort((a, b) => a.onsetS - b.onsetS);
  return [
    {
      id: "night",
      title: "A night's sleep",
      files: [
        write("night.edf", pagedEdf("EEG C3-A2", samples, rateHz, note)),
        write("night-stages.edf", writeEdf({ signals: [], events: annotations, note })),
      ],
      synthetic: true,
      instruments: ["hypnogrammer"],
      start_s: deepS - LEAD_S,
    },
  ];
}
