// An instrument whose figures follow from a formula, on the real workbench: level = gain × (mean − zero) + offset.
import { onTestFinished, vi } from "vitest";
import { instruments } from "../../../src/engine/instruments/registry.ts";
import { UserError } from "../../../src/engine/notice.ts";
import { edf, text } from "../files.ts";
import { openPage } from "../page.ts";

const notice = (words) => ({ key: `meter:${words}`, params: {}, text: words });
const number = (value, sweep, rest) => ({ min: -1000, max: 1000, step: 0.01, default: value, sweep, ...rest });

export const GAINS = [1, 2, 3];
export const OFFSETS = [0, 1, 2, 3, 4];

/** `zero` finds half the mean. The program `square` has another figure and another setting, and no gain is 13. */
function meterOf(count) {
  return {
    name: "meter",
    jacks: {},
    settings: {
      program: { options: ["level", "square"], default: "level" },
      gain: number(1, [1, 3, 1]),
      offset: number(0, [0, 4, 1], { affects: "result" }),
      power: number(2, [1, 2, 1], { affects: "result" }),
      zero: number("auto", { times: [0, 2] }, { affects: "result" }),
      speed: { options: [1, 2], default: 1, affects: "view" },
    },
    figures: {
      scored: { needsExpert: true },
      level: { appliesTo: ({ program }) => program === "level" },
      square: { appliesTo: ({ program }) => program === "square" },
    },
    explored: {
      outset: ({ program }) =>
        program === "level"
          ? { knobs: ["gain", "offset"], figures: ["scored", "level"], vary: ["offset", "gain"] }
          : { knobs: ["gain", "power"], figures: ["square"], vary: ["power", "gain"] },
    },
    suitability: ({ label }) => (label.startsWith("Level") ? 1 : 0),
    create(_, settings) {
      if (settings.gain === 13) throw new UserError(notice("No gain is 13."));
      let [sum, samples] = [0, 0];
      const machine = {
        settings,
        push({ signal }) {
          for (const sample of signal) sum += sample;
          samples += signal.length;
        },
        end() {},
        adjust: (next) => Object.assign(machine, { settings: next }),
        revise: (next) => machine.adjust(next),
        frame: () => ({ samples }),
        result: () => ({ warnings: [] }),
        outcome({ scoring }) {
          count();
          const { program, gain, offset, power, zero } = machine.settings;
          const mean = Math.round(sum / samples);
          const level = gain * (mean - (zero === "auto" ? mean / 2 : zero)) + offset;
          const scored = scoring.length > 0 ? scoring.at(-1).onsetS : null;
          const figures = { scored, [program]: program === "level" ? level : level ** power };
          return { figures, experts: {}, found: zero === "auto" ? { zero: mean / 2 } : {}, warnings: [] };
        },
      };
      return machine;
    },
  };
}

const steady = (label, mean) => ({ label, unit: "uV", rateHz: 1, samples: new Float64Array(60).fill(mean) });
/** A minute whose first channel has this mean, and whose second has ten times that. */
export const level = (name, mean, label = "Level") =>
  edf(name, [steady(`${label} 1`, mean), steady(`${label} 2`, 10 * mean)]);
/** `scored` is where its last epoch starts: at 30 s for two. */
export const scoring = (name, epochs = 2) => text(name, `${"W\n".repeat(epochs - 1)}N2\n`);
export const inFolder = (folder, ...files) =>
  files.map((file) => Object.defineProperty(file, "webkitRelativePath", { value: `${folder}/${file.name}` }));

export async function openMeter({ address = "#/meter", ...options } = {}) {
  const tally = { outcomes: 0 };
  const instrument = meterOf(() => tally.outcomes++);
  const panelOf = (name) => ({
    load: async () => ({ instrument: { ...instrument, name }, state: {}, experiments: { list: [] } }),
  });
  for (const name of ["meter", "other"]) instruments[name] = async () => instrument;
  onTestFinished(() => {
    for (const name of ["meter", "other"]) delete instruments[name];
  });
  const page = openPage({ panels: { meter: panelOf("meter"), other: panelOf("other") }, ...options });
  await page.go(address);
  const explore = () => page.rig.explore;
  const members = () => explore().group.store.getState().members;
  const idOf = (title) => members().find((each) => each.title === title).id;
  async function calm(work) {
    await page.through(work);
    await vi.dynamicImportSettled();
    await page.wait(0.4, 0.1);
  }
  return Object.assign(page, {
    tally,
    explore,
    members,
    idOf,
    calm,
    drop: (...files) => calm(page.workbench.openFiles(files)),
    choose: (changes) => calm(explore().choose(changes)),
    openRow: (title) => calm(explore().group.open(idOf(title))),
    choices: () => explore().choices.getState(),
    swept: () => explore().sweeps.store.getState(),
    pinned: () => explore().pin.store.getState().pin,
    /** Each row's figure, or its problem, by its title. */
    table: (figure = "level") =>
      Object.fromEntries(
        members().map(({ title, outcome, problem }) => [title, problem?.text ?? outcome?.figures[figure]]),
      ),
    line: (title) =>
      explore()
        .sweeps.store.getState()
        .curve.lines.get(idOf(title))
        .map((point) => point?.level),
  });
}
