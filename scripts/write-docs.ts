// `npm run docs [-- INSTRUMENT...]` brings the tables of settings in docs/ up to date.
import { readFileSync, writeFileSync } from "node:fs";
import { instruments } from "../src/engine/instruments/registry.ts";
import { withSettingsTable } from "./settings-table.ts";

const named = process.argv.slice(2);
for (const name of named.length ? named : Object.keys(instruments)) {
  const page = new URL(`../docs/${name}.md`, import.meta.url);
  writeFileSync(page, withSettingsTable(readFileSync(page, "utf8"), await instruments[name]()));
}
