import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { instruments } from "../../src/engine/instruments/registry.ts";

export const INSTRUMENTS = Object.keys(instruments);

/** A desktop, a laptop, a tablet and a phone. On the first two, a whole instrument shows without scrolling. */
export const SCREENS = [
  { width: 1920, height: 1080 },
  { width: 1366, height: 768 },
  { width: 1024, height: 768 },
  { width: 390, height: 844 },
];

/** Runs in the page. The instruments keep their pace at any frame rate, and drawing frames is most of a test's cost. */
function limitFrameRate(periodMs) {
  const request = requestAnimationFrame;
  const pending = new Set();
  let lastMs = 0;
  window.cancelAnimationFrame = (id) => void pending.delete(id);
  window.requestAnimationFrame = (callback) => {
    const id = request(function whenDue(nowMs) {
      if (!pending.has(id)) return;
      if (nowMs - lastMs >= periodMs) lastMs = nowMs;
      if (nowMs !== lastMs) return request(whenDue);
      pending.delete(id);
      callback(nowMs);
    });
    pending.add(id);
    return id;
  };
}

/** Like Playwright's own, but pages get 15 animation frames a second, and any uncaught or console error fails it. */
export const test = base.extend({
  context: async ({ context }, use) => {
    await context.addInitScript(limitFrameRate, 60);
    await use(context);
  },
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export const control = (page, name) => page.locator(`[data-control="${name}"]`);

export const tab = (page, name) => page.getByRole("tab", { name }).click();

/** Goes to an instrument, also from another, and waits until it has a recording. */
export async function openInstrument(page, instrument, query = "") {
  await page.goto(`${query}#/${instrument}`);
  await expect(page.locator(`nav a[href="#/${instrument}"]`)).toHaveAttribute("aria-current");
  await expect(control(page, "transport-play")).toBeVisible();
}

/** Pauses an instrument once it plays, in any language. A playing panel takes the processor from all else. */
export async function pause(page) {
  await expectMoving(page);
  await control(page, "transport-play").click();
}

async function expectMoving(page) {
  const cursor = page.locator(".overview-cursor[aria-valuetext]");
  await expect(cursor).not.toHaveAttribute("aria-valuetext", await cursor.getAttribute("aria-valuetext"));
}

export async function expectRunning(page) {
  await expect(control(page, "transport-play")).toHaveText("Pause");
  await expectMoving(page);
}

/** Lets some animation frames pass, and gives how many the page itself asked for meanwhile. */
export const passFrames = (page, count) =>
  page.evaluate(async (frames) => {
    const request = requestAnimationFrame;
    let asked = 0;
    window.requestAnimationFrame = (callback) => ++asked && request(callback);
    for (let frame = 0; frame < frames; frame++) await new Promise(request);
    window.requestAnimationFrame = request;
    return asked;
  }, count);

/** Waits until the page asks for no animation frame for so many frames on end. */
export const expectAtRest = (page, frames = 15) =>
  expect.poll(() => passFrames(page, frames), { intervals: [0] }).toBe(0);

/** Waits until the service worker has its copy of the app, and answers for the page. */
export const expectKeptOffline = (page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null), { intervals: [100] }).toBe(true);

export const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/**
 * Expects axe to find nothing by the rules with these tags: WCAG 2.2 AA and its best practices, unless told.
 * `where` labels a failure.
 */
export async function expectAccessible(page, { where = "", within = "", tags = [...WCAG, "best-practice"] } = {}) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${axe.source};0`);
  const found = await page.evaluate(
    async ([selector, runOnly]) => {
      const { violations } = await window.axe.run(selector || document, { runOnly, resultTypes: ["violations"] });
      return violations.map(({ id, nodes }) => [id, nodes.map((node) => node.target)]);
    },
    [within, tags],
  );
  expect(found, String(where)).toEqual([]);
}

export async function killWorker(page) {
  await expect.poll(() => page.workers().length).toBe(1);
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByText(/stopped and was restarted/)).toBeVisible();
}

export const shelfFile = (name) => ({
  name,
  bytes: readFileSync(new URL(`../../public/signals/${name}`, import.meta.url)),
});

/** Drops files on a panel, having asked to stay there. */
export async function drop(page, ...files) {
  await control(page, "face-panel").evaluateAll((buttons) => buttons[0]?.click());
  await dropOnPage(page, ...files);
}

/** Drops files `{name, bytes}` on the page. They go by way of the disk, as a user's do. */
export async function dropOnPage(page, ...files) {
  const { outputDir } = test.info();
  mkdirSync(outputDir, { recursive: true });
  const folder = mkdtempSync(join(outputDir, "drop-"));
  for (const { name, bytes } of files) writeFileSync(join(folder, name), bytes);
  const picker = await page.evaluateHandle(() => {
    const input = Object.assign(document.createElement("input"), { type: "file", multiple: true, hidden: true });
    return document.body.appendChild(input);
  });
  await picker.setInputFiles(files.map(({ name }) => join(folder, name)));
  const dataTransfer = await picker.evaluateHandle((input) => {
    const transfer = new DataTransfer();
    for (const file of input.files) transfer.items.add(file);
    input.remove();
    return transfer;
  });
  for (const type of ["dragenter", "drop"]) await page.dispatchEvent("body", type, { dataTransfer });
}

/** Chooses an item of the export menu, and gives the file's name and bytes. */
export async function exported(page, title) {
  await page.getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: title }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
