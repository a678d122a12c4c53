// One short experiment for each way of input.
import { expect } from "@playwright/test";
import { byKeyboard, byShowMe, byTouch, guideOf, playThrough, tabTo } from "./guide.ts";
import { INSTRUMENTS, openInstrument, test } from "./harness.ts";

test.use({ hasTouch: true });

const menuButton = (page) => page.getByRole("button", { name: "Experiments" });
const menuItems = (page) => page.locator(".menu:popover-open button");

function expectExplained(said) {
  expect(said.length).toBeGreaterThanOrEqual(3);
  expect(said.length).toBeLessThanOrEqual(6);
  for (const text of said) {
    expect(text).toMatch(/\d/);
    expect(text).not.toMatch(/NaN|undefined|Infinity|∞|\{\{|\.result$/);
  }
}

test("an experiment plays through by Show me, and explains each step with a measured number", async ({ page }) => {
  await openInstrument(page, "hydra");
  await menuButton(page).click();
  await menuItems(page).first().click();
  expectExplained(await playThrough(page, byShowMe));
});

test("an experiment can be done by keyboard alone", async ({ page }) => {
  await openInstrument(page, "m220");
  await tabTo(page, menuButton(page));
  for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  expectExplained(await playThrough(page, byKeyboard));
});

test("an experiment can be done by touch alone", async ({ page }) => {
  await openInstrument(page, "hypnogrammer");
  await menuButton(page).tap();
  await menuItems(page)
    .filter({ hasText: /threshold/i })
    .tap();
  expectExplained(await playThrough(page, byTouch));
});

test("each instrument's first experiment points at a visible control", async ({ page }) => {
  for (const instrument of INSTRUMENTS) {
    await openInstrument(page, instrument);
    await menuButton(page).click();
    await expect(menuItems(page).nth(2), `${instrument} has three experiments`).toBeVisible();
    await menuItems(page).first().click();
    await expect(guideOf(page)).toHaveAttribute("data-state", "waiting");
    await expect(page.locator("[data-pointed]"), instrument).toBeInViewport();
  }
});
