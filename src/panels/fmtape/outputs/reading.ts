import { MOST_COUNT } from "../../../engine/instruments/fmtape/memory.ts";
import type { Feed } from "../../../state/feed.ts";
import { formatNumber, textOf } from "../../../text/catalogue.ts";
import { glance, usePart } from "../rig.ts";
import { words } from "../text/index.ts";

const reading = glance(({ placeMm, readHz, word }) =>
  textOf(words)("reading", {
    metres: formatNumber(placeMm / 1000, 1),
    hz: formatNumber(readHz, 0),
    code: word & MOST_COUNT,
  }),
);

/** What any scope shows, in words. */
export const useReading = (): Feed<string> => usePart(reading);
