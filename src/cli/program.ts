// The `afterglow` command: its grammar, and how every failure becomes one line.
import type { Writable } from "node:stream";
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { describeFigures } from "../engine/explore/figures.ts";
import { instruments } from "../engine/instruments/registry.ts";
import { UserError } from "../engine/notice.ts";
import { describeSettings } from "../engine/settings.ts";
import { noticeOf } from "./failure.ts";
import { info } from "./info.ts";
import { addAnswerOptions, addSelectionOptions, addSweepOptions, answersOf } from "./options.ts";
import { read } from "./read.ts";
import { openPath } from "./recording.ts";
import { instrumentNamed, run } from "./run.ts";
import { offsetIn } from "./scoring.ts";
import { DEFAULT_PORT, portIn } from "./serve/listen.ts";
import type { Host } from "./sweep/index.ts";
import { ClosedPipe, Terminal } from "./terminal.ts";
import { say } from "./text/index.ts";

export interface Surroundings extends Host {
  readonly stdout: Writable;
  readonly stderr: Writable;
  /** The built app, for `serve`. */
  readonly appFolder: string;
  /** Stops `serve`, which otherwise runs until the process ends. */
  readonly signal?: AbortSignal;
}

function grammar(surroundings: Surroundings, terminal: Terminal): Command {
  const { stdout, appFolder, signal } = surroundings;
  const program = new Command("afterglow")
    .description(say("help.program").text)
    .version(version)
    .addHelpText("after", say("help.footer").text)
    .exitOverride()
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: () => {} });
  const command = (name: "info" | "read" | "settings" | "figures" | "run" | "sweep") =>
    program.command(name).description(say(`help.${name}`).text);
  const file = ["<FILE>", say("help.file").text] as const;
  const instrument = [
    "<INSTRUMENT>",
    say("help.instrument", { names: Object.keys(instruments).join(", ") }).text,
  ] as const;

  program
    .command("serve", { isDefault: true })
    .description(say("help.serve").text)
    .option("--port <N>", say("help.port", { port: DEFAULT_PORT }).text, portIn)
    .option("--host <H>", say("help.host").text, "127.0.0.1")
    .option("--signals <DIR>", say("help.signals").text)
    .option("--kiosk", say("help.kiosk").text)
    .option("--kiosk-config <FILE>", say("help.kiosk-config").text)
    .action(async (options) => (await import("./serve/index.ts")).serve({ ...options, appFolder, signal }, terminal));

  addAnswerOptions(command("info").argument(...file)).action(async (path, _options, self) =>
    info(await openPath(path, answersOf(self)), terminal),
  );

  addAnswerOptions(addSelectionOptions(command("read").argument(...file), "read")).action(async (path, options, self) =>
    read(await openPath(path, answersOf(self)), options, terminal),
  );

  command("settings")
    .argument(...instrument)
    .action(async (name) => terminal.printJson(describeSettings(await instrumentNamed(name)), 2));

  command("figures")
    .argument(...instrument)
    .action(async (name) => terminal.printJson(describeFigures(await instrumentNamed(name)), 2));

  const running = (name: "run" | "sweep") =>
    addSelectionOptions(command(name), "run")
      .option("--csv", say(`help.csv.${name}`).text)
      .option("--scoring <FILE>", say("help.scoring").text)
      .option("--offset <S>", say("help.offset").text, offsetIn);
  addAnswerOptions(running("run"))
    .argument(...instrument)
    .argument(...file)
    .action((name, path, options, self) => run(name, path, { ...options, answers: answersOf(self) }, terminal));

  addAnswerOptions(addSweepOptions(running("sweep")))
    .usage("[options] INSTRUMENT FILE...")
    .argument("[INSTRUMENT]", instrument[1])
    .argument("[FILE...]", say("help.files").text)
    .action(async (_name, _paths, options, self) => {
      const { sweep } = await import("./sweep/index.ts");
      await sweep(self.args, { ...options, answers: answersOf(self) }, terminal, surroundings);
    });
  return program;
}

/** Runs one call and gives its exit code. The process is left to end by itself, so piped output is never cut off. */
export async function afterglow(args: readonly string[], surroundings: Surroundings): Promise<number> {
  const terminal = new Terminal(surroundings.stdout, surroundings.stderr);
  try {
    const program = grammar(surroundings, terminal);
    // A mistyped command would otherwise be blamed on `serve`, as an argument too many.
    const names = program.commands.map((command) => command.name());
    const name = args[0] === "help" ? args[1] : args[0];
    if (name !== undefined && !name.startsWith("-") && !names.includes(name)) {
      throw new UserError(say("command.unknown", { name, names: names.join(", ") }));
    }
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof ClosedPipe || (error instanceof CommanderError && error.exitCode === 0)) return 0;
    const cause = error instanceof CommanderError && error.message.replace(/^error: |\.$/g, "");
    terminal.fail(cause ? say("usage", { cause }) : noticeOf(error));
  }
  return terminal.exitCode;
}
