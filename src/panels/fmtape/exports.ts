import { listingOf } from "../../engine/instruments/fmtape/listing.ts";
import { wordsOf } from "../../engine/instruments/fmtape/result.ts";
import { type Export, save } from "../../faces/save.ts";
import { textOf, useText } from "../../text/catalogue.ts";
import { bench } from "./bench.ts";
import { words } from "./text/index.ts";

export function saveListing(name: string, memory: Uint32Array): void {
  save(`${name}.txt`, listingOf(memory, textOf(words)("export.note")), "text/plain");
}

export function useExports(): Export[] {
  const t = useText(words);
  return [
    { title: t("export.words"), run: () => bench.result && saveListing("words", wordsOf(bench.result)) },
    { title: t("export.memory"), run: () => bench.act("print") },
  ];
}
