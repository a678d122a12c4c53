// The memory as a text file, in the octal of the machine's printer.

import { cyclicSum, machineWord, octal } from "./memory.ts";

const LISTING_VERSION = 1;

export function listingOf(words: Uint32Array, note: string): string {
  const lines = [`# afterglow-minsk2-words ${LISTING_VERSION}`, `# ${note}`];
  let checksum = 0;
  for (const [address, word] of words.entries()) {
    lines.push(`${address.toString(8).padStart(7, "0")} ${octal(machineWord(word))}`);
    checksum = cyclicSum(checksum, word);
  }
  return `${lines.join("\n")}\nsum     ${octal(checksum)}\n`;
}
