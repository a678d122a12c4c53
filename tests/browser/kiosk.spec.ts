import { expect } from "@playwright/test";
import { control, drop, INSTRUMENTS, openInstrument, shelfFile, test } from "./harness.ts";

const configure = (page, config) =>
  page.route("**/kiosk.json", (route) => route.fulfill({ json: { version: 1, ...config } }));
const running = (page) => expect(control(page, "transport-play")).toBeVisible();
const frontPage = (page) => expect(page.locator('main a[href^="#/"]').first()).toBeVisible();

test("offers only its own instruments and languages, and goes full screen at the first touch", async ({ page }) => {
  await configure(page, { instruments: ["hypnogrammer"], languages: ["en"] });
  await page.goto("?kiosk#/elda");
  await frontPage(page);
  await expect(page.locator('a[href^="#/elda"]')).toHaveCount(0);
  await page.locator('a[href="#/hypnogrammer"]').first().click();
  await running(page);
  await expect(page.getByRole("button", { name: /Language/ })).toHaveCount(0);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
});

test("no instrument has a file dialog, a download or a way out", async ({ page }) => {
  for (const instrument of INSTRUMENTS) {
    await openInstrument(page, instrument, "?kiosk");
    await control(page, "transport-play").click();
    const shelf = page.getByRole("combobox", { name: "Signal" });
    const signal = await shelf.inputValue();
    await drop(page, shelfFile("night-stages.edf"));
    await expect(shelf).toHaveValue(signal);
    await expect(page.locator(".message")).toHaveCount(0);
    expect(await shelf.textContent()).not.toMatch(/microphone/i);
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await expect(
        page.getByRole("button", { name: /open file|export|import|download|share|photograph|print the|save/i }),
        instrument,
      ).toHaveCount(0);
      await expect(page.locator('a[href]:not([href^="#"])'), instrument).toHaveCount(0);
    }
  }
});

test("when idle it resets, turns the knobs by itself, and hands over a clean instrument", async ({ page }) => {
  await configure(page, { instruments: ["hypnogrammer"], idle_s: 600, gallery_s: 1, reading_s: 0 });
  await page.clock.install();
  await page.goto("?kiosk#/hypnogrammer");
  await running(page);
  await control(page, "required").press("End");
  await control(page, "jack-eeg").click();
  await page.clock.fastForward(600_000);
  await expect(page.getByText("Touch the screen")).toBeVisible();
  await expect(page.getByRole("region", { name: "Guided experiment" })).toBeVisible();
  await expect(control(page, "speed")).toHaveAttribute("aria-valuetext", "64×");
  await page.mouse.click(5, 500);
  await expect(page.getByText("Touch the screen")).toHaveCount(0);
  await expect(control(page, "speed")).toHaveAttribute("aria-valuetext", "32×");
  await expect(control(page, "required")).toHaveAttribute("aria-valuenow", "2");
  await expect(control(page, "jack-eeg")).toBeChecked();
});

test("a wrong configuration is named, and the exhibit runs all the same", async ({ page }) => {
  await configure(page, { idle_s: "soon" });
  await page.goto("?kiosk");
  await frontPage(page);
  await expect(page.getByRole("alert")).toContainText("idle_s");
});

test("after any fault it starts again by itself, but a resize that is put off is no fault", async ({ context }) => {
  const page = await context.newPage();
  await page.clock.install();
  await page.goto("?kiosk#/hydra");
  await running(page);
  // A restart begins by asking the server for the page. The window's name outlasts it.
  await page.evaluate(() => {
    const ask = fetch;
    window.fetch = (url, options) => {
      if (String(url).endsWith("?kiosk")) window.name = "restarted";
      return ask(url, options);
    };
  });
  const notice = await page.evaluate(() => {
    const box = document.body.appendChild(document.createElement("div"));
    new ResizeObserver(() => box.style.setProperty("height", "2px")).observe(box);
    return new Promise((resolve) => addEventListener("error", ({ message }) => resolve(message)));
  });
  expect(notice).toMatch(/^ResizeObserver loop/);
  await page.clock.fastForward(5000);
  expect(await page.evaluate(() => window.name)).toBe("");
  await expect(page).toHaveURL(/#\/hydra/);

  const loaded = page.waitForEvent("load");
  await page.evaluate(() => queueMicrotask(() => null.fault));
  await page.clock.fastForward(5000);
  await loaded;
  await frontPage(page);
  expect(await page.evaluate(() => window.name)).toBe("restarted");
});
