import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withSettingsTable } from "../../scripts/settings-table.ts";
import { instruments } from "../../src/engine/instruments/registry.ts";

test.each(Object.keys(instruments))("docs/%s.md lists the declared settings (npm run docs)", async (name) => {
  const page = readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");
  expect(page).toBe(withSettingsTable(page, await instruments[name]()));
});
