// Follows each channel through a record's segments, whose order of signals, gains and formats may differ.
import { type Notice, UserError } from "../../notice.ts";
import { unitFactor } from "../../units.ts";
import type { Signal } from "../recording.ts";
import { say } from "./text/index.ts";
import type { Piece, Segment, Timeline } from "./timeline.ts";
import type { Track } from "./track.ts";

function firstEndingAfter(pieces: readonly Piece[], frame: number): number {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pieces[middle].to > frame) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Adds to `warnings` what it has to leave out. */
export function channelsOf(timeline: Timeline, frameHz: number, warnings: Notice[]): Signal[] {
  const { layout, pieces } = timeline;
  return layout.map(({ label, unit, samplesPerFrame: perFrame }, index) => {
    const namesakesBefore = layout.slice(0, index).filter((spec) => spec.label === label).length;
    const feeds = new Map<Segment, { track: Track; factor: number }>();
    for (const segment of timeline.segments) {
      const { tracks, header } = segment;
      const track = timeline.isVariable
        ? tracks.filter((track) => track?.spec.label === label)[namesakesBefore]
        : tracks[index];
      if (!track) continue;
      const name = header.fileName;
      if (track.spec.samplesPerFrame !== perFrame) {
        const rate = frameHz * track.spec.samplesPerFrame;
        throw new UserError(say("segment.rate", { name, rate, expected: frameHz * perFrame }));
      }
      const factor = unitFactor(track.spec.unit, unit);
      if (factor !== undefined) feeds.set(segment, { track, factor });
      else warnings.push(say("segment.unit", { name, label, unit: track.spec.unit, expected: unit }));
    }

    const [first, ...later] = feeds.values();
    const rails = first?.factor === 1 ? first.track.rails : undefined;
    const railsHold = later.every(({ track, factor }) => factor === 1 && `${track.rails}` === `${rails}`);
    return {
      label,
      unit,
      rateHz: frameHz * perFrame,
      length: timeline.frames * perFrame,
      rails: railsHold ? rails : undefined,
      async read(start, count) {
        const block = new Float64Array(count).fill(Number.NaN);
        for (let i = firstEndingAfter(pieces, start / perFrame); i < pieces.length; i++) {
          const origin = pieces[i].from * perFrame;
          if (origin >= start + count) break;
          const feed = feeds.get(pieces[i].segment);
          if (!feed) continue;
          const from = Math.max(start, origin);
          const part = block.subarray(from - start, pieces[i].to * perFrame - start);
          await feed.track.fill(part, from - origin);
          if (feed.factor !== 1) for (let j = 0; j < part.length; j++) part[j] *= feed.factor;
        }
        return block;
      },
    };
  });
}
