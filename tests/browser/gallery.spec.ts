import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import {
  drop,
  expectAccessible,
  expectAtRest,
  INSTRUMENTS,
  passFrames,
  SCREENS,
  shelfFile,
  test,
  WCAG,
} from "./harness.ts";

const exhibits = (page) => page.getByRole("listitem");

async function enter(page, address = "./") {
  await page.goto(address);
  await expect(page.getByRole("heading", { level: 1, name: "Afterglow" })).toBeVisible();
  await page.evaluate(() => document.fonts.ready);
}

/** What the canvases of each miniature hold. */
const pictures = (page) =>
  page
    .getByRole("img")
    .evaluateAll((all) => all.map((one) => [...one.querySelectorAll("canvas")].map((part) => part.toDataURL()).join()));

async function countMoving(page) {
  const before = await pictures(page);
  await passFrames(page, 10);
  return (await pictures(page)).filter((picture, i) => picture !== before[i]).length;
}

/** Words and pictures that leave the window or their own instrument's place, or lie on one another. */
const misplaced = (page) =>
  page.evaluate(() => {
    const parts = [...document.querySelectorAll("h1, h2, p, .miniature, .exhibit-try, .button")].flatMap((element) => {
      const range = document.createRange();
      range.selectNodeContents(element);
      const box = element.getBoundingClientRect();
      const words = element.matches(".miniature") ? box : range.getBoundingClientRect();
      return element.checkVisibility() ? [{ name: element.ariaLabel ?? element.textContent, box, words }] : [];
    });
    const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    return parts
      .filter(
        ({ box, words }, i) =>
          words.left < Math.max(0, box.left - 1) ||
          words.right > Math.min(innerWidth, box.right + 1) ||
          parts.slice(0, i).some((other) => meet(box, other.box)),
      )
      .map(({ name }) => name);
  });

const overflow = (page) =>
  page.evaluate(() => ({
    across: document.documentElement.scrollWidth - innerWidth,
    down: document.documentElement.scrollHeight - innerHeight,
  }));

for (const language of ["en", "uk"]) {
  test(`in ${language} it needs at most 200 kB of gzipped script, no worker and no recording`, async ({ page }) => {
    const replies = [];
    page.on("response", (reply) => replies.push(reply));
    await enter(page, `?lang=${language}`);
    await page.waitForLoadState("networkidle");
    const scripts = await Promise.all(replies.filter((reply) => reply.url().endsWith(".js")).map((js) => js.body()));
    expect(scripts.length).toBeGreaterThan(0);
    expect(scripts.reduce((bytes, script) => bytes + gzipSync(script).length, 0)).toBeLessThanOrEqual(200_000);
    expect(replies.filter((reply) => reply.url().includes("/signals/"))).toEqual([]);
    expect(page.workers()).toEqual([]);
  });
}

test("all the pictures move, until they are paused or motion is reduced", async ({ page }) => {
  await enter(page);
  await expect.poll(() => countMoving(page)).toBe(INSTRUMENTS.length);
  await page.getByRole("button", { name: "Pause the pictures" }).click();
  await expect.poll(() => countMoving(page)).toBe(0);
  await page.getByRole("button", { name: "Let the pictures move" }).click();
  await expect.poll(() => countMoving(page)).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.reload();
  await expect(exhibits(page)).toHaveCount(INSTRUMENTS.length);
  await expect.poll(() => countMoving(page)).toBe(0);
  const inked = (all) =>
    all.map((one) => one.querySelector("canvas").getContext("2d").getImageData(0, 0, 400, 400).data.some(Boolean));
  await expect.poll(() => page.getByRole("img").evaluateAll(inked)).toEqual(INSTRUMENTS.map(() => true));
});

test("a touch on a picture opens its instrument, and the keyboard starts each experiment", async ({ page }) => {
  await enter(page);
  const shown = await exhibits(page).evaluateAll((all) =>
    all.map((one) => ({ name: one.querySelector("a").hash.slice(2), year: Number(/19\d\d/.exec(one.textContent)) })),
  );
  expect(shown.map(({ name }) => name).sort()).toEqual(INSTRUMENTS.toSorted());
  for (const [i, { year }] of shown.entries()) expect(year, "oldest first").toBeGreaterThan(shown[i - 1]?.year ?? 0);
  const { x, y, width, height } = await page.getByRole("img").nth(1).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(page.getByRole("heading", { level: 1, name: "ELDA" })).toBeAttached();
  for (const [i, { name }] of shown.entries()) {
    await enter(page, "#/");
    await exhibits(page).nth(i).getByRole("link").first().focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(new RegExp(`#/${name}\\?.*experiment=`));
    await expect(page.getByRole("region", { name: "Guided experiment" })).toBeVisible();
  }
});

test("a dropped file goes to the instrument that the user chooses", async ({ page }) => {
  await enter(page);
  await drop(page, { ...shelfFile("hydra-leg.edf"), name: "mine.edf" });
  await expect(page.getByRole("dialog")).toContainText("mine.edf");
  await expectAccessible(page, { tags: WCAG });
  await page.getByRole("radio", { name: /HYDRA/ }).check();
  await page.getByRole("button", { name: "Continue" }).click();
  await expect(page.getByRole("heading", { level: 1, name: "HYDRA" })).toBeAttached();
  await expect(page.locator("body")).toContainText("mine.edf");
});

for (const language of ["en", "it", "cs", "uk"]) {
  test(`in ${language} it fits every screen and passes axe`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await enter(page, `?lang=${language}`);
    for (const { width, height } of SCREENS) {
      await page.setViewportSize({ width, height });
      await expect.poll(() => misplaced(page), `at ${width}`).toEqual([]);
      await expect
        .poll(() => overflow(page), `at ${width}`)
        .toMatchObject(width > 1024 ? { across: 0, down: 0 } : { across: 0 });
    }
    await expectAccessible(page);
  });
}

test("a kiosk shows only its instruments, and offers no file", async ({ page }) => {
  for (let count = 1; count <= INSTRUMENTS.length; count++) {
    const json = { version: 1, language: "it", instruments: INSTRUMENTS.slice(-count) };
    await page.route("**/kiosk.json", (route) => route.fulfill({ json }));
    await enter(page, "?kiosk");
    await expect(exhibits(page)).toHaveCount(count);
    await expect(page.getByRole("contentinfo")).toContainText("traduzione automatica");
    await expect(page.getByRole("contentinfo").getByRole("button")).toHaveCount(0);
    expect(await misplaced(page)).toEqual([]);
    expect(await overflow(page)).toEqual({ across: 0, down: 0 });
  }
});

test("entering and leaving leaves no node, listener or animation behind", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await enter(page);
  const devtools = await page.context().newCDPSession(page);
  async function afterVisits(count) {
    await page.evaluate(async (visits) => {
      const until = async (done) => {
        while (!done()) await new Promise(requestAnimationFrame);
      };
      for (let i = 0; i < visits; i++) {
        location.hash = "#/hypnogrammer";
        await until(() => !document.querySelector(".gallery"));
        location.hash = "#/";
        await until(() => document.querySelector(".gallery"));
      }
    }, count);
    // A loop left from any of those visits would go on asking for frames.
    await page.getByRole("button", { name: "Pause the pictures" }).click();
    await expectAtRest(page, 8);
    await devtools.send("HeapProfiler.collectGarbage");
    const counters = await devtools.send("Memory.getDOMCounters");
    await page.getByRole("button", { name: "Let the pictures move" }).click();
    return counters;
  }
  const [before, after] = [await afterVisits(3), await afterVisits(12)];
  expect(after.nodes).toBeLessThanOrEqual(before.nodes);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners);
});
