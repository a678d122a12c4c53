import type { Recording } from "../engine/formats/recording.ts";
import { inCommand } from "../engine/notice.ts";
import type { Terminal } from "./terminal.ts";

export async function info(recording: Recording, terminal: Terminal): Promise<void> {
  const events = await recording.events();
  terminal.warn(recording.warnings);
  await terminal.printJson(
    {
      format: recording.format,
      duration_s: recording.durationS,
      channels: recording.channels.map(({ label, unit, rateHz }) => ({ label, unit, rate_hz: rateHz })),
      events: events.map(({ onsetS, durationS, text }) => ({ onset_s: onsetS, duration_s: durationS, text })),
      gaps: recording.gaps.map(({ fromS, toS }) => ({ from_s: fromS, to_s: toS })),
      warnings: recording.warnings.map(inCommand),
    },
    2,
  );
}
