// "Schema a blocchi": the RS-232 line at 9600 baud. With a start and a stop bit, a character takes ten bits.

const CHARACTERS_PER_S = 960;

/** What is plugged into one end of the line. */
export interface Station {
  receive(character: string): void;
  /** Asked whenever its wire is free. The next line to send, without its ending, if it has one. */
  nextLine(): string | undefined;
}

export type Sender = "host" | "instrument";

/** ASCII's substitute, which stands for a character that the line cannot carry. */
const SUB = "\x1a";

class Wire {
  private text = "";
  private at = 0;

  constructor(private readonly station: Station) {}

  take(): string | undefined {
    if (this.at === this.text.length) {
      const line = this.station.nextLine();
      if (line === undefined) return undefined;
      [this.text, this.at] = [`${line.replace(/[^ -~]/gu, SUB)}\r\n`, 0];
    }
    return this.text[this.at++];
  }
}

/** Full duplex: each direction has its own wire. */
export class SerialLine {
  private readonly down: Wire;
  private readonly up: Wire;
  /** Character times that have passed and are not yet used. */
  private due = 0;

  constructor(
    private readonly host: Station,
    private readonly instrument: Station,
    private readonly tap: (from: Sender, character: string) => void = () => {},
  ) {
    [this.down, this.up] = [new Wire(host), new Wire(instrument)];
  }

  /** Carries what fits in the time. Returns false once both wires are idle. */
  tick(elapsedS: number): boolean {
    for (this.due += elapsedS * CHARACTERS_PER_S; this.due >= 1 - 1e-9; this.due--) {
      const [down, up] = [this.down.take(), this.up.take()];
      if (down === undefined && up === undefined) {
        // An idle line saves up no time for a later burst.
        this.due = 0;
        return false;
      }
      if (down !== undefined) this.carry("host", down, this.instrument);
      if (up !== undefined) this.carry("instrument", up, this.host);
    }
    return true;
  }

  private carry(from: Sender, character: string, to: Station): void {
    this.tap(from, character);
    to.receive(character);
  }
}
