import { type Output, openOutput } from "../../../scopes/speaker.ts";

const [PITCH_HZ, LENGTH_S, LOUDNESS] = [1200, 0.12, 0.05];
/** At 64× several epochs end each second. */
const LEAST_GAP_S = 0.9;

export class Beeper {
  private speaker: Output | undefined;
  private lastS = -Infinity;

  beep(): void {
    if (!this.speaker) return;
    const { audio, output } = this.speaker;
    if (audio.currentTime - this.lastS < LEAST_GAP_S) return;
    this.lastS = audio.currentTime;
    const tone = new OscillatorNode(audio, { type: "square", frequency: PITCH_HZ });
    tone.connect(output);
    tone.start();
    tone.stop(this.lastS + LENGTH_S);
  }

  /** Browsers allow sound only from a gesture, so a key's press must switch it on. It throws where there is no audio. */
  switchTo(on: boolean): void {
    this.speaker?.close();
    this.speaker = undefined;
    if (on) this.speaker = openOutput(LOUDNESS);
    this.lastS = -Infinity;
    this.beep();
  }
}
