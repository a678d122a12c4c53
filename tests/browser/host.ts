import { expect } from "@playwright/test";
import { control } from "./harness.ts";

export const key = (page, name) => page.locator(".host").getByRole("button", { name, exact: true });
export const screenOf = (page) => page.getByRole("region", { name: "Host screen" });

export async function press(page, ...names) {
  for (const name of names) await key(page, name).click();
}

export async function command(page, text) {
  await page.getByLabel("Command to send").fill(text);
  await page.keyboard.press("Enter");
}

export async function openHost(page) {
  await page.goto("./#/hypnogrammer");
  await expect(control(page, "transport-play")).toHaveText("Pause");
  await page.getByRole("tab", { name: "HP-85 host" }).click();
}
