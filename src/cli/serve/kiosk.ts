import { decodeText } from "../../engine/formats/decode-text.ts";
import { parseKioskConfig } from "../../engine/formats/kiosk-config.ts";
import { instruments } from "../../engine/instruments/registry.ts";
import { sourceOfPath } from "../disk.ts";

const MOST_BYTES = 1 << 16;

/** Checks a kiosk's configuration now, while its operator is still there to read the message. */
export async function readKioskConfig(path: string): Promise<string> {
  const text = decodeText(await sourceOfPath(path).read(0, MOST_BYTES));
  return JSON.stringify(parseKioskConfig(text, Object.keys(instruments)));
}
