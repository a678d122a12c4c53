import { UserError } from "../engine/notice.ts";
import tapUrl from "./microphone-tap.js?url&no-inline";
import type { Microphone } from "./rig/microphone.ts";
import { say } from "./text/index.ts";

const REFUSALS: Readonly<Record<string, Parameters<typeof say>[0]>> = {
  NotAllowedError: "microphone.refused",
  SecurityError: "microphone.refused",
  NotFoundError: "microphone.none",
};

/** Asks for the microphone, with none of the processing meant for calls. A refusal is a UserError. */
export async function openMicrophone(): Promise<Microphone> {
  if (!navigator.mediaDevices?.getUserMedia) throw new UserError(say("microphone.insecure"));
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices.getUserMedia({ audio }).catch((error: Error) => {
    throw new UserError(say(REFUSALS[error.name] ?? "microphone.failed"));
  });
  const context = new AudioContext();
  function close(): void {
    for (const track of stream.getTracks()) track.stop();
    if (context.state !== "closed") void context.close();
  }
  await context.audioWorklet.addModule(tapUrl).catch(() => {
    close();
    throw new UserError(say("microphone.failed"));
  });
  return {
    rateHz: context.sampleRate,
    listen(onSamples, onEnd) {
      const mono = { numberOfOutputs: 0, channelCount: 1, channelCountMode: "explicit" } as const;
      const tap = new AudioWorkletNode(context, "microphone-tap", mono);
      tap.port.onmessage = ({ data }) => onSamples(data);
      context.createMediaStreamSource(stream).connect(tap);
      for (const track of stream.getTracks()) track.onended = onEnd;
    },
    close,
  };
}
