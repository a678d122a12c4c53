// Writes the shelf of demo recordings: `npm run signals [-- INSTRUMENT...]`. The same seed gives the same files.
// Each instrument's come from `writeShelf` in scripts/signals/INSTRUMENT.ts.
import { readFileSync } from "node:fs";
import { parseShelf, SHELF_VERSION, type ShelfEntry } from "../src/engine/formats/shelf.ts";
import { instruments } from "../src/engine/instruments/registry.ts";
import { SHELF, write } from "./signals/write.ts";

const all = Object.keys(instruments);
const named = process.argv.slice(2);
const written = new Map<string, ShelfEntry[]>();
for (const name of named.length ? named : all) {
  written.set(name, await (await import(`./signals/${name}.ts`)).writeShelf());
}
const before = parseShelf(JSON.parse(readFileSync(new URL("manifest.json", SHELF), "utf8")));
const signals = all.flatMap((name) => written.get(name) ?? before.filter((entry) => entry.instruments?.[0] === name));
write("manifest.json", `${JSON.stringify({ version: SHELF_VERSION, signals }, null, 2)}\n`);
