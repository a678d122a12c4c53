import { expect } from "@playwright/test";
import { control, drop, exported, shelfFile, test } from "./harness.ts";

const lines = (page) => control(page, "printer").locator("tbody tr");
const narrator = (page) => page.locator(".now");

test.beforeEach(async ({ page }) => {
  await page.goto("#/m220");
  await expect(narrator(page)).toContainText("beats a minute");
});

test("opens measuring an ECG, and a program key moves the plug to its curve", async ({ page }) => {
  const before = await lines(page).last().textContent();
  await expect(lines(page).last()).not.toHaveText(before);
  await control(page, "program-breath").click();
  await expect(control(page, "socket-6")).toHaveAttribute("aria-pressed", "true");
  await expect(narrator(page)).toContainText("breaths a minute");
});

test("says in words that the curve is of the wrong kind, and that the converter is clipped", async ({ page }) => {
  await control(page, "gain").press("End");
  await expect(control(page, "clipping")).toHaveAttribute("data-lit", "true");
  await expect(narrator(page)).toContainText("The converter was clipped");
  await control(page, "socket-3").click();
  await expect(narrator(page)).toContainText("does not look like an ECG");
});

test("exports a sheet that names it and its synthetic recording, and photographs the frozen tube", async ({ page }) => {
  const sheet = await exported(page, "Plotter sheet (SVG)");
  expect(sheet.bytes.toString()).toMatch(/M-220 · Synthetic: [^<]* · /);
  await control(page, "freeze").click();
  await control(page, "enlarge").press("End");
  await expect(control(page, "screen")).toContainText("frozen");
  await expect(control(page, "screen")).toContainText("0.067 s/div");
  const { name, bytes } = await exported(page, "Photograph of the tube");
  expect([name, bytes.subarray(1, 4).toString()]).toEqual(["m220-tube.png", "PNG"]);
});

test("scores a dropped file against its own marks, and exports its statistics", async ({ page }) => {
  await drop(page, shelfFile("m220-rhythms.edf"));
  await expect(page.getByRole("region", { name: "Against the expert" })).toContainText(/Sensitivity\s*100\.00/);
  const { bytes } = await exported(page, "Statistics");
  expect(bytes.toString()).toMatch(/^\W?quantity,count,mean.*\nrr_s,\d{3},0\.\d+/);
});

test("a dropped breathing curve calls up the breathing program", async ({ page }) => {
  const rows = Array.from({ length: 3000 }, (_, i) => `${i / 25},${Math.sin((2 * Math.PI * i) / 100).toFixed(4)}`);
  await drop(page, { name: "belt.csv", bytes: Buffer.from(["time (s),RESP", ...rows].join("\n")) });
  await expect(control(page, "program-breath")).toHaveAttribute("aria-pressed", "true");
  await page.getByRole("tab", { name: "Outputs" }).click();
  await expect(narrator(page)).toContainText("15 breaths a minute");
});
