import type { Recording } from "../engine/formats/recording.ts";
import { connect } from "../engine/run/connect.ts";
import { selectionOf } from "../engine/run/selection.ts";
import { syncWarnings, triggerTimes } from "../engine/run/triggers.ts";
import { samplesIn } from "../engine/sample-times.ts";
import type { SelectionOptions } from "./options.ts";
import type { Terminal } from "./terminal.ts";
import { say } from "./text/index.ts";

const BLOCK = 1 << 14;

/** The samples are written block by block, so the memory needed does not grow with the recording. */
export async function read(recording: Recording, options: SelectionOptions, terminal: Terminal): Promise<void> {
  const { inputs, stretch } = await connect(recording, selectionOf(recording, options));
  const { signal, sync } = inputs;
  const { start, end } = samplesIn(signal, stretch);
  const fields = {
    label: signal.label,
    unit: signal.unit,
    rate_hz: signal.rateHz,
    start_s: start / signal.rateHz,
    sync_s: sync && (await triggerTimes(sync, stretch)),
  };
  terminal.warn([...recording.warnings, ...syncWarnings(sync), ...(options.set ? [say("option.setUnused")] : [])]);
  await terminal.print(`${JSON.stringify(fields).slice(0, -1)},"samples":[`);
  for (let at = start; at < end; at += BLOCK) {
    // JSON has no NaN, and writes it as null.
    const list = JSON.stringify(Array.from(await signal.read(at, Math.min(BLOCK, end - at)))).slice(1, -1);
    await terminal.print(at === start ? list : `,${list}`);
  }
  await terminal.print("]}\n");
}
