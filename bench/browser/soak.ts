// `npm run soak [-- --short --seed N --snapshots FOLDER]`: a kiosk under a restless visitor. docs/performance.md describes it.

import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Page } from "@playwright/test";
import { Random } from "../../src/engine/dsp/random.ts";
import { significant } from "../../src/engine/dsp/statistics.ts";
import { instruments } from "../../src/engine/instruments/registry.ts";
import { atLeast, atMost, type Figure, report } from "../figure.ts";
import { newPage, withApp } from "./app.ts";
import { census } from "./census.ts";
import { fidget } from "./visitor.ts";

const { values } = parseArgs({
  options: { short: { type: "boolean" }, seed: { type: "string", default: "1966" }, snapshots: { type: "string" } },
});
if (values.snapshots) mkdirSync(values.snapshots, { recursive: true });
const PLAN = values.short ? { changes: 15, inputs: 300, days: 0.2 } : { changes: 500, inputs: 10_000, days: 7 };
/**
 * Visits before the counts that the end is held against. The compiler goes on optimising long after all else has
 * settled, so the whole heaps, which hold its code, are counted later than the rest.
 */
const WARM_UP = values.short ? { holdings: 15, heaps: 15 } : { holdings: 100, heaps: 300 };
const NAMES = Object.keys(instruments);
const LANGUAGES = 4;

const random = new Random(Number(values.seed));
const errors: string[] = [];
let finished = false;
const done = { changes: 0, inputs: 0, signalS: 0 };
const cursorOf = (page: Page) => page.locator(".overview-cursor");
const positionOf = async (page: Page) => Number(await cursorOf(page).getAttribute("aria-valuenow"));

async function goTo(page: Page, name: string): Promise<void> {
  const leaving = await page.$(".app");
  await page.evaluate((hash) => location.replace(hash), `#/${name}`);
  if (leaving)
    await page.waitForFunction((element) => !element.isConnected, leaving).then((handle) => handle.dispose());
  await leaving?.dispose();
  if (name) await cursorOf(page).waitFor();
}

/** Signal time is what the instrument on the panel has been wound or played through before the visitor starts on it. */
async function visit(page: Page): Promise<void> {
  // The front page clears every instrument, so each round has new ones, which stay open side by side.
  if (done.changes % NAMES.length === 0) await goTo(page, "");
  const name = NAMES[done.changes++ % NAMES.length];
  await goTo(page, name);
  await page.waitForFunction(() => document.querySelector(".overview-cursor")?.getAttribute("aria-valuenow") !== "0");
  done.signalS += await positionOf(page);
  for (let input = 0; input < PLAN.inputs / PLAN.changes; input++, done.inputs++) await fidget(page, random);
  await page.keyboard.press("Escape");
  if (done.changes % 50 === 0) console.error(`${done.changes} visits`);
}

async function seeEverything(page: Page): Promise<void> {
  for (const name of NAMES) {
    await goTo(page, name);
    for (const tab of await page.locator('.desk-tabs [role="tab"]').all()) await tab.click();
  }
  await goTo(page, "");
  for (let language = LANGUAGES - 1; language >= 0; language--) await chooseLanguage(page, language);
}

async function chooseLanguage(page: Page, index: number): Promise<void> {
  const item = page.locator(".menu button[lang]").nth(index);
  await page.locator("button[popovertarget]").last().click();
  const code = await item.getAttribute("lang");
  await item.click();
  await page.locator(`html[lang="${code}"]`).waitFor();
}

/** Both counts are taken in the same state: in English, on the front page, after one untouched instrument. */
async function settle(page: Page): Promise<void> {
  await goTo(page, "");
  await chooseLanguage(page, 0);
  await goTo(page, NAMES[0]);
  await goTo(page, "");
  await page.waitForTimeout(2000);
}

function growth(before: Record<string, number>, after: Record<string, number>): Figure[] {
  return Object.keys(before).map((name) => {
    const [from, to] = [before[name], after[name]].map((value) => significant(value, 4));
    return atMost(`${name}, ${from} to ${to}, as a ratio`, after[name] / before[name], 1.1);
  });
}

await withApp(async (browser, url) => {
  const page = await newPage(browser, 1366, 768);
  const fail = (what: string) => {
    errors.push(what);
    console.error(`after ${done.changes} changes and ${done.inputs} inputs, at ${page.url()}: ${what}`);
  };
  await page.route("**/kiosk.json", (route) => route.fulfill({ json: { version: 1, idle_s: 86_400 } }));
  // The browser's own notices come as error events that throw nothing. They are printed, to explain any reload.
  await page.exposeFunction("printNotice", (text: string) => console.error(`after ${done.changes} changes: ${text}`));
  await page.addInitScript(`addEventListener("error", ({ error, message }) => error || printNotice(message))`);
  await page.goto(`${url}?kiosk`);
  page.on("pageerror", (error) => fail(error.stack ?? error.message));
  page.on("console", (message) => message.type() === "error" && fail(message.text()));
  page.on("load", () => fail("the page was loaded anew"));
  page.on("download", () => fail("a download"));
  page.on("filechooser", () => fail("a file dialog"));
  page.on("popup", () => fail("another window"));
  page.on("worker", (worker) => worker.on("close", () => finished || fail("the worker died")));

  await seeEverything(page);
  async function countAfter(name: string, changes: number, signalS = 0) {
    while (done.changes < changes || done.signalS < signalS) await visit(page);
    await settle(page);
    return census(browser, page, values.snapshots && join(values.snapshots, name));
  }
  const early = await countAfter("early", WARM_UP.holdings);
  const warm = WARM_UP.heaps > WARM_UP.holdings ? await countAfter("warm", WARM_UP.heaps) : early;
  Object.assign(done, { changes: 0, inputs: 0, signalS: 0 });
  const end = await countAfter("end", PLAN.changes, PLAN.days * 86_400);

  report([
    atLeast("instrument changes", done.changes, PLAN.changes),
    atLeast("random inputs", done.inputs, PLAN.inputs),
    atLeast("days of signal", done.signalS / 86_400, PLAN.days),
    atMost("errors", errors.length, 0),
    ...growth(warm.heaps, end.heaps),
    ...growth(early.holdings, end.holdings),
  ]);
  finished = true;
});
