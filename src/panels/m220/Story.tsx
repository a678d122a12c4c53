import { About } from "../../faces/About.tsx";
import { useText } from "../../text/catalogue.ts";
import { words } from "./text/index.ts";

const PARTS = ["input", "converters", "modes", "filters", "programs", "tube", "outputs"] as const;

export function Story() {
  return <About parts={PARTS} paragraphs={["who", "why", "also"]} text={useText(words)} />;
}
