import { useMemo } from "react";
import { MOST_COUNT } from "../../../engine/instruments/fmtape/memory.ts";
import { type Feed, select } from "../../../state/feed.ts";
import { stills } from "../../../state/pace.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { bench } from "../bench.ts";
import { words } from "../text/index.ts";

/** For figures and fast waveforms. */
export const glances = stills(bench.frames, 250);

/** What any scope shows, in words. */
export function useReading(): Feed<string> {
  const t = useText(words);
  return useMemo(
    () =>
      select(glances, ({ placeMm, readHz, word }) =>
        t("reading", { metres: formatNumber(placeMm / 1000, 1), hz: formatNumber(readHz, 0), code: word & MOST_COUNT }),
      ),
    [t],
  );
}
