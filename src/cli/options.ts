// The options that several commands share.
import type { Command } from "commander";
import type { Answers } from "../engine/formats/recording.ts";
import { UserError } from "../engine/notice.ts";
import type { Naming } from "../engine/run/selection.ts";
import { say } from "./text/index.ts";

/** Every question that a reader can ask, with what its answer looks like. */
const ANSWERS = {
  rate: "HZ",
  decimal: "MARK",
  "time-unit": "UNIT",
  coding: "NAME",
  epoch: "S",
  times: "KIND",
} as const;

export function addAnswerOptions(command: Command): Command {
  command.optionsGroup(say("help.answers").text);
  for (const name of Object.keys(ANSWERS) as (keyof typeof ANSWERS)[]) {
    command.option(`--${name} <${ANSWERS[name]}>`, say(`help.${name}`).text);
  }
  return command;
}

export function answersOf(command: Command): Answers {
  const asked = command.options.filter((option) => option.name() in ANSWERS);
  const pairs = asked.map((option) => [option.name(), command.getOptionValue(option.attributeName())]);
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
}

/** Seconds, `m:ss` or `h:mm:ss`. NaN for anything else. */
export function secondsIn(text: string): number {
  const [, sign, clock] =
    /^([+-]?)(\d+(?::[0-5]?\d){1,2}(?:\.\d*)?|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)$/i.exec(text.trim()) ?? [];
  const timeS = clock?.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
  if (!Number.isFinite(timeS)) return Number.NaN;
  return sign === "-" ? -timeS : timeS;
}

const timeFor = (option: string) => (value: string) => {
  const timeS = secondsIn(value);
  if (!(timeS >= 0)) throw new UserError(say("option.time", { option, value }));
  return timeS;
};

export interface SelectionOptions extends Naming {
  readonly clockFrom?: string;
  readonly set?: readonly string[];
}

const collect = (each: string, earlier: readonly string[] = []) => [...earlier, each];

export function addSelectionOptions(command: Command, kind: "read" | "run"): Command {
  if (kind === "run") {
    command.option("--second <C>", say("help.second").text).option("--clock-from <C>", say("help.clock-from").text);
  }
  return command
    .option("--channel <C>", say(`help.channel.${kind}`).text)
    .option("--minus <C>", say("help.minus").text)
    .option("--sync <C>", say(`help.sync.${kind}`).text)
    .option("--from <S>", say("help.from").text, timeFor("--from"))
    .option("--to <S>", say("help.to").text, timeFor("--to"))
    .option("--set <NAME=VALUE>", say(kind === "run" ? "help.set" : "help.set.read").text, collect);
}

const MOST_JOBS = 256;

function jobsIn(value: string): number {
  const jobs = /^\d+$/.test(value.trim()) ? Number(value) : 0;
  if (jobs < 1 || jobs > MOST_JOBS) throw new UserError(say("option.jobs", { value, most: MOST_JOBS }));
  return jobs;
}

export function addSweepOptions(command: Command): Command {
  return command
    .option("--vary <SPEC>", say("help.vary").text, collect)
    .option("--svg <FILE>", say("help.svg").text)
    .option("--figure <NAME>", say("help.figure").text)
    .option("--study <FILE>", say("help.study").text)
    .option("--jobs <N>", say("help.jobs").text, jobsIn);
}
