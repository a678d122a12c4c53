import { About } from "../../faces/About.tsx";
import { useText } from "../../text/catalogue.ts";
import { words } from "./text/index.ts";

const PARTS = ["analog", "hybrid", "counters", "transcoder", "trigger", "slow", "patch", "bus"] as const;

export function Story() {
  return <About parts={PARTS} paragraphs={["who", "why", "how"]} text={useText(words)} />;
}
