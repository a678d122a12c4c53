// What each instruction leaves behind, as a chart.

import type { Shape, Timeline } from "../../../explore/review.ts";
import type { Reviewed } from "../../../instrument.ts";
import { dataIn } from "../digital-tape.ts";
import type { EldaKinds } from "../kinds.ts";
import { jobAt } from "./figures.ts";
import { say } from "./text/index.ts";

/** As many as a chart can tell apart. */
const MOST_DATA = 1024;

function axis(name: "latency" | "interval" | "amplitude" | "average" | "count" | "datum", unit: string) {
  return (values: readonly number[] = []): Shape["x"] => ({ label: say(`axis.${name}`), unit, values });
}

/** Sweeps are stored one after another without their times, so the data go by number. */
function storedOf({ result: { kind, curve, tape }, signal }: Reviewed<EldaKinds>): Shape {
  const file = kind === "samples" ? undefined : tape.files.at(-1);
  const values = file ? dataIn(file, MOST_DATA).map((datum) => file.zero + file.step * datum) : (curve?.y ?? []);
  const x = axis("datum", "")(values.map((_, i) => i + 1));
  return { kind: "shape", x, y: axis("amplitude", file?.unit ?? signal.unit)(values) };
}

export function timelineOf(run: Reviewed<EldaKinds>): Timeline {
  const { result, settings, signal } = run;
  const { curve, average, pulses, sweep_times_s: sweepsS } = result;
  const job = jobAt(settings);
  const counts = axis("count", "")(curve?.y);
  switch (job) {
    case "average": {
      const y = axis("average", signal.unit)(curve?.y);
      return { kind: "shape", x: axis("latency", "s")(curve?.x), y, exact: average?.exact, sweepsS };
    }
    case "amplitude":
      return { kind: "shape", x: axis("amplitude", signal.unit)(curve?.x), y: counts };
    case "interval":
    case "latency": {
      // The internal clock starts with each time, so a bin begins at its tick. A free one has its middle there.
      const halfS = settings.clock === "external" ? 0 : 0.5 / result.clock_hz;
      return { kind: "shape", x: axis(job, "s")(curve?.x.map((timeS) => timeS + halfS)), y: counts };
    }
    case "peaks":
    case "pulses": {
      const machine = { timesS: pulses.map(({ time_s }) => time_s), values: pulses.map(({ amplitude }) => amplitude) };
      return { kind: "trend", label: say("axis.height"), unit: signal.unit, machine };
    }
    default:
      return storedOf(run);
  }
}
