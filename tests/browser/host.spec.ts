import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { expectAccessible, SCREENS, test } from "./harness.ts";
import { command, key, openHost, press, screenOf } from "./host.ts";

test("the host programs the instrument, acquires an exam and recalls it after a reload", async ({ page }) => {
  await openHost(page);
  await press(page, "k1 Remote");
  await command(page, "set coefficient 0.7");
  const knob = page.locator("[data-control=coefficient]");
  await expect(knob).toHaveAttribute("aria-valuenow", "0.7");
  await expect(knob).toHaveAttribute("aria-disabled", "true");

  await command(page, "set speed 64");
  await expect(page.getByRole("log")).toContainText("EP T=");
  await press(page, "k3 Acquire", "k1 Start");
  await expect(screenOf(page)).toContainText(/([5-9]|\d\d) epochs/);
  await press(page, "k1 Stop");
  await expect(key(page, "k1 Start")).toBeVisible();
  await command(page, "local");
  await expect(key(page, "k1 Remote")).toBeVisible();
  await press(page, "k3 Store");
  await expect(screenOf(page)).toContainText("exam 1");
  const trace = page.locator("[data-trace=frequency]");
  const drawn = await trace.getAttribute("d");
  expect(drawn).toMatch(/^M\d/);

  await page.reload();
  await openHost(page);
  await press(page, "k4 Tape", "k2 Recall");
  await expect(trace).toHaveAttribute("d", drawn ?? "");

  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export")]);
  const text = await readFile(await download.path(), "utf8");
  expect(text).toContain("not a medical device");
  expect(JSON.parse(text).settings.coefficient).toBe(0.7);
});

test("delta flashes the screen, but not under reduced motion", async ({ page }) => {
  await openHost(page);
  // With a threshold of 40 Hz, every epoch is delta.
  for (const text of ["remote", "set reference 40", "set coefficient 1"]) await command(page, text);
  const zone = screenOf(page).getByText("delta sleep");
  await expect(zone).toHaveCSS("animation-name", "host-flash");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(zone).toHaveCSS("animation-name", "none");
});

test("on every screen the host is accessible and its keys are large enough", async ({ page }) => {
  await openHost(page);
  await press(page, "k1 Remote", "k2 Program");
  await expect(key(page, "k2 More")).toBeEnabled();
  const misfits = (buttons) =>
    buttons.flatMap((button) => {
      const { width, height, right } = button.getBoundingClientRect();
      return Math.min(width, height) >= 44 && right <= innerWidth ? [] : [button.textContent];
    });
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    await expect.poll(() => page.locator(".host button").evaluateAll(misfits), `at ${screen.width}`).toEqual([]);
    await expectAccessible(page, { where: `at ${screen.width}`, within: ".host" });
  }
});
