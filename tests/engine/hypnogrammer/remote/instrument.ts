import { DigitalBoard } from "../../../../src/engine/instruments/hypnogrammer/digital-board.ts";
import { SETTINGS } from "../../../../src/engine/instruments/hypnogrammer/settings.ts";
import { defaultsOf } from "../../../../src/engine/settings.ts";

/** The real digital board, fed with epochs of chosen frequencies in place of an EEG. */
export class FedInstrument {
  settings = { ...defaultsOf(SETTINGS), reference: 10 };
  board = new DigitalBoard(this.settings);
  source = "night";
  running = false;
  timeS = 0;

  get frame() {
    const { board, timeS } = this;
    return { ink: board.ink(), memory: board.ram.epochs(), reference: board.program?.reference, timeS };
  }

  change(changes) {
    this.settings = { ...this.settings, ...changes };
    this.board.adjust(this.settings);
  }

  run(running) {
    this.running = running;
  }

  clear() {
    this.board.ram.clear();
  }

  feed(...frequencies) {
    for (const zeroCrossHz of frequencies) {
      this.board.read({ startS: this.timeS, lengthS: 30, zeroCrossHz, sigma: zeroCrossHz ? 0.6 : Number.NaN });
      this.timeS += 30;
    }
  }

  rewind() {
    this.board = new DigitalBoard(this.settings);
    this.timeS = 0;
  }
}
