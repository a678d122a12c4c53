import { expect } from "@playwright/test";
import { control, test } from "./harness.ts";

async function sharedLink(page) {
  await page.getByRole("button", { name: "Share" }).click();
  return page.getByRole("textbox", { name: "Link", exact: true }).inputValue();
}

test("a shared link restores the settings and the stretch in another tab", async ({ page, context }) => {
  await page.goto("#/hypnogrammer");
  await page.getByRole("slider", { name: "End of the analysed stretch" }).press("PageDown");
  // The stretch counts once the worker has taken it, and the address shows that.
  await expect(page).toHaveURL(/24000/);
  await control(page, "rule-2").press("Home");
  const link = await sharedLink(page);
  await page.close();
  const other = await context.newPage();
  await other.goto(link);
  await expect(control(other, "rule-2")).toHaveAttribute("aria-valuetext", "off");
  await expect(other.getByRole("slider", { name: "End of the analysed stretch" })).toHaveAttribute(
    "aria-valuetext",
    "6:40:00",
  );
});

test("a link starts an experiment, also in embed mode, which has no surrounding page", async ({ page }) => {
  await page.goto("#/hypnogrammer?experiment=sweat");
  await expect(page.getByRole("heading", { name: /Let sweat fake/ })).toBeVisible();
  await page.goto((await sharedLink(page)).replace("#", "?embed#"));
  await expect(page.getByRole("heading", { name: /Let sweat fake/ })).toBeVisible();
  await page.getByRole("button", { name: "Leave the experiment" }).click();
  await expect(control(page, "delta")).toBeVisible();
  await expect(page.getByRole("banner")).toHaveCount(0);
  await expect(page.getByText(/Not a medical device/)).toBeVisible();
});

test("a link to what is not there says so and shows something that is", async ({ page }) => {
  await page.goto("#/hypnogrammer?signal=gone&experiment=gone");
  await expect(page.locator(".message")).toHaveCount(2);
  await expect(control(page, "transport-play")).toHaveText("Pause");
  await page.goto("#/theremin");
  await expect(page.getByText(/no instrument that is here/)).toBeVisible();
  await expect(page.locator('main a[href="#/hypnogrammer"]').first()).toBeVisible();
});

test("reset and undo work from the top bar and the keyboard", async ({ page }) => {
  await page.goto("#/hypnogrammer");
  await expect(control(page, "transport-play")).toBeVisible();
  await control(page, "allowed").press("End");
  await page.getByRole("button", { name: "Reset the settings" }).click();
  await expect(control(page, "allowed")).toHaveAttribute("aria-valuenow", "1");
  await page.keyboard.press("Control+z");
  await expect(control(page, "allowed")).toHaveAttribute("aria-valuenow", "10");
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(control(page, "allowed")).toHaveAttribute("aria-valuenow", "1");
});
