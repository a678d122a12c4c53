import { afterEach, expect, test, vi } from "vitest";
import { Source } from "../../src/state/feed.ts";
import { paced, stills } from "../../src/state/pace.ts";

afterEach(() => vi.useRealTimers());

test("a paced feed gives the first value at once and the last in the end", () => {
  vi.useFakeTimers();
  const [source, seen] = [new Source(), []];
  paced(source, 100).subscribe((value) => seen.push(value));
  for (const value of [1, 2, 3]) source.emit(value);
  expect(seen).toEqual([1]);
  vi.advanceTimersByTime(500);
  expect(seen).toEqual([1, 3]);
});

test("stills come only while playing fast, and a pause shows the last value", () => {
  vi.useFakeTimers();
  const [source, seen] = [new Source(), []];
  const rig = { frames: source, transport: { store: new Source() } };
  stills(rig, 500, 4).subscribe((value) => seen.push(value));
  function playAt(speed, values) {
    Object.assign(rig, { settings: { speed }, playing: true });
    for (const value of values) {
      source.emit(value);
      vi.advanceTimersByTime(250);
    }
  }
  playAt(4, [1, 2]);
  playAt(8, [3, 4, 5, 6]);
  expect(seen).toEqual([1, 2, 3, 5]);
  rig.playing = false;
  rig.transport.store.emit();
  expect(seen).toEqual([1, 2, 3, 5, 6]);
});
