import { About } from "../../faces/About.tsx";
import { useText } from "../../text/catalogue.ts";
import { words } from "./text/index.ts";

const PARTS = ["ue", "ua", "an", "un", "flywheel", "uu", "centre"] as const;

export function Story() {
  return <About parts={PARTS} paragraphs={["who", "why", "how"]} text={useText(words)} />;
}
