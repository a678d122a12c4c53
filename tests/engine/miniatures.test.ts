import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { TRACES } from "../../scripts/miniatures/traces.ts";
import { instruments } from "../../src/engine/instruments/registry.ts";

// The front page shows stored traces so that it need not load the engine. They must stay what the engine gives.
test.each(Object.keys(instruments))("the miniature of %s is within 3 % of the engine's answer", async (name) => {
  const stored = JSON.parse(readFileSync(new URL(`../../src/panels/${name}/miniature/traces.json`, import.meta.url)));
  const fresh = await TRACES[name]();
  expect(Object.keys(stored)).toEqual(Object.keys(fresh));
  expect(JSON.stringify(stored).length).toBeLessThan(4000);
  for (const field of Object.keys(fresh)) {
    const [kept, now] = [stored, fresh].map((traces) => [traces[field]].flat(2));
    const remedy = `${field} is out of date: run npx tsx scripts/write-miniatures.ts`;
    expect(kept.length, remedy).toBe(now.length);
    const difference = Math.hypot(...now.map((value, i) => value - kept[i]));
    expect(difference / Math.hypot(...now), remedy).toBeLessThan(0.03);
  }
});
