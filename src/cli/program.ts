// The `afterglow` command: its grammar, and how every failure becomes one line.
import type { Writable } from "node:stream";
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { QuestionError } from "../engine/formats/question.ts";
import { instruments } from "../engine/instruments/registry.ts";
import { type Notice, UserError } from "../engine/notice.ts";
import { describeSettings } from "../engine/settings.ts";
import { info } from "./info.ts";
import { addAnswerOptions, addSelectionOptions, answersOf } from "./options.ts";
import { read } from "./read.ts";
import { openPath } from "./recording.ts";
import { instrumentNamed, run } from "./run.ts";
import { offsetIn } from "./scoring.ts";
import { DEFAULT_PORT, portIn } from "./serve/listen.ts";
import { ClosedPipe, Terminal } from "./terminal.ts";
import { say } from "./text/index.ts";

export interface Surroundings {
  readonly stdout: Writable;
  readonly stderr: Writable;
  /** The built app, for `serve`. */
  readonly appFolder: string;
  /** Stops `serve`, which otherwise runs until the process ends. */
  readonly signal?: AbortSignal;
}

function grammar({ stdout, appFolder, signal }: Surroundings, terminal: Terminal): Command {
  const program = new Command("afterglow")
    .description(say("help.program").text)
    .version(version)
    .addHelpText("after", say("help.footer").text)
    .exitOverride()
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: () => {} });
  const command = (name: "info" | "read" | "settings" | "run") =>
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

  const runCommand = addSelectionOptions(command("run"), "run")
    .argument(...instrument)
    .argument(...file)
    .option("--csv", say("help.csv").text)
    .option("--scoring <FILE>", say("help.scoring").text)
    .option("--offset <S>", say("help.offset").text, offsetIn);
  addAnswerOptions(runCommand).action((name, path, options, self) =>
    run(name, path, { ...options, answers: answersOf(self) }, terminal),
  );
  return program;
}

function noticeOf(error: unknown): Notice {
  if (error instanceof QuestionError) {
    const { option, prompt, choices } = error.question;
    const listed = choices?.map(({ value, label }) => `"${value}" (${label.text})`).join(", ");
    return say(listed ? "question.choice" : "question.number", { prompt: prompt.text, option, choices: listed ?? "" });
  }
  if (error instanceof UserError) return error.notice;
  if (error instanceof CommanderError) return say("usage", { cause: error.message.replace(/^error: |\.$/g, "") });
  if (process.env.AFTERGLOW_DEBUG) throw error;
  return say("fault", { cause: String(error) });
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
    return 0;
  } catch (error) {
    if (error instanceof ClosedPipe || (error instanceof CommanderError && error.exitCode === 0)) return 0;
    terminal.fail(noticeOf(error));
    return 1;
  }
}
