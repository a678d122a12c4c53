// Joins the host to an instrument, and runs the line on the page's clock.

import type { Controlled } from "../../../engine/instruments/hypnogrammer/remote/commands.ts";
import { Port } from "../../../engine/instruments/hypnogrammer/remote/port.ts";
import { SerialLine } from "../../../engine/instruments/hypnogrammer/remote/serial-line.ts";
import { animate, halt } from "../../../state/clock.ts";
import { beep } from "./beeper.ts";
import { log, program, publish, useHost, useLine } from "./store.ts";

/** After a longer wait, as in a hidden tab, the line goes on from where it was. */
const LONGEST_FRAME_S = 0.5;
/** A dump brings forty epochs a second, and each would stage the night again. */
const REDRAW_S = 0.1;

let line: SerialLine | undefined;
let shownRevision = 0;
let sinceRedrawS = 0;

function run(frameS: number): boolean {
  if (!line) return false;
  const elapsedS = Math.min(frameS, LONGEST_FRAME_S);
  const [counts, deltaEpochs] = [{ ...log.counts }, program.deltaEpochs];
  // The program's time passes first, so that a command sent in this frame does not age by it.
  const waiting = program.tick(elapsedS);
  const busy = line.tick(elapsedS);
  if (program.deltaEpochs > deltaEpochs) beep();

  const [host, instrument] = [log.counts.host > counts.host, log.counts.instrument > counts.instrument];
  const lamps = useLine.getState();
  if (host || instrument || lamps.host || lamps.instrument) useLine.setState({ lines: log.lines, host, instrument });

  sinceRedrawS += elapsedS;
  if (program.revision !== shownRevision && (!busy || sinceRedrawS >= REDRAW_S)) {
    [shownRevision, sinceRedrawS] = [program.revision, 0];
    publish();
  }
  return busy || waiting || host || instrument;
}

/** To be called whenever either end may have something to say. */
export const wake = (): void => animate(run);

export function send(command: string): void {
  useHost.setState({ printed: undefined });
  program.send(command);
  wake();
}

/** Returns how to pull the cable out again. */
export function connect(instrument: Controlled): () => void {
  line = new SerialLine(program, new Port(instrument), (from, character) => log.add(from, character));
  wake();
  return () => {
    line = undefined;
    halt(run);
    log.cut();
    program.unplug();
    useLine.setState({ host: false, instrument: false });
    publish();
  };
}
