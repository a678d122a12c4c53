// The ward's log as the typewriter sets it out.

import { PARAMETERS } from "../../../engine/instruments/hydra/exact.ts";
import type { LogLine } from "../../../engine/instruments/hydra/ward/ward.ts";
import type { TypedLine } from "../../../scopes/Typewriter.tsx";
import { formatClock, textOf } from "../../../text/catalogue.ts";
import { valueText } from "../figures.ts";
import type { HydraRig } from "../rig.ts";
import { words } from "../text/index.ts";

const LOG_VERSION = 1;
const WIDTH = 7;

const row = (time: string, address: string, cells: readonly string[]) =>
  `${time.padEnd(8)} ${address.padEnd(3)}${cells.map((cell) => ` ${cell.padStart(WIDTH - 1)}`).join("")}`;

/** The six parameters, and as many of the two spare counters as bed 1's analyzer has wired. */
export function headingOf(channels: readonly unknown[] = []): string {
  const spares = channels[7] ? ["C7", "C8"] : channels[6] ? ["C7"] : [];
  return row(textOf(words)("log.time"), "ADR", [...PARAMETERS.map((name) => name.toUpperCase()), ...spares]);
}

export function typed({ timeS, address, beds, values }: LogLine): TypedLine {
  const t = textOf(words);
  const start = [formatClock(timeS), String(address).padStart(3, "0")] as const;
  const remark = (text: string) => ({ text: `${row(...start, [])}  ${text}`, red: true });
  if (beds.length > 1) return remark(t("log.clash", { beds: beds.join(", ") }));
  if (values.every((each) => each === null)) return remark(t("log.silent"));
  const used = values.slice(0, Math.max(PARAMETERS.length, values.findLastIndex(Boolean) + 1));
  return {
    text: row(
      ...start,
      used.map((each) => (each ? valueText(each.value, each) : "-")),
    ),
  };
}

export async function saveLog(rig: HydraRig): Promise<void> {
  const t = textOf(words);
  const { frame, plugged } = await rig.currentFrame();
  const { log, channels } = frame;
  const bed = `${rig.services.recordings.sourceOf(plugged.recording.id)} · ${plugged.signal.label}`;
  const units = channels
    .slice(0, 8)
    .flatMap((each, at) => (each ? [`C${at + 1} ${each.formula} ${each.unit}`.trim()] : []));
  const head = [
    `HYDRA LOG ${LOG_VERSION}`,
    t("log.units", { units: units.join(", ") }),
    `${t("log.beds", { bed })} ${t("log.note")}`,
    "",
    headingOf(channels),
  ];
  rig.save("ward-log.txt", [...head, ...log.map((line) => typed(line).text), ""].join("\n"), "text/plain");
}
