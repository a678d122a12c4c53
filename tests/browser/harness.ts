import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

/** Like Playwright's own, but any uncaught error or console error fails the test. */
export const test = base.extend({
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

export const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Expects axe to find nothing, by the rules with these tags or else by all its usual ones. `where` labels a failure. */
export async function expectAccessible(page, { where = "", within = "", tags = [] } = {}) {
  const axe = new AxeBuilder({ page });
  if (within) axe.include(within);
  if (tags.length > 0) axe.withTags(tags);
  const { violations } = await axe.analyze();
  expect(violations.map(({ id, nodes }) => [where, id, nodes.map((node) => node.target)])).toEqual([]);
}

export async function expectRunning(page) {
  await expect(control(page, "transport-play")).toHaveText("Pause");
  const cursor = page.getByRole("slider", { name: "Position" });
  await expect(cursor).not.toHaveAttribute("aria-valuetext", await cursor.getAttribute("aria-valuetext"));
}

export async function killWorker(page) {
  await page.workers()[0].evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByText(/stopped and was restarted/)).toBeVisible();
}

export const shelfFile = (name) => ({
  name,
  bytes: readFileSync(new URL(`../../public/signals/${name}`, import.meta.url)),
});

/** Readies files `{name, bytes}` in the page, and gives the function that drops them on it. */
async function dragIn(page, ...files) {
  const sent = files.map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString("base64") }));
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const { name, base64 } of all) {
      const text = atob(base64);
      const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
      transfer.items.add(new File([bytes], name));
    }
    return transfer;
  }, sent);
  await page.dispatchEvent("body", "dragenter", { dataTransfer });
  return () => page.dispatchEvent("body", "drop", { dataTransfer });
}

export const drop = async (page, ...files) => (await dragIn(page, ...files))();

/** Chooses an item of the export menu, and gives the file's name and bytes. */
export async function exported(page, title) {
  await page.getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: title }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}
