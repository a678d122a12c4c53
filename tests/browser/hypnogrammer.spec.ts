import { expect } from "@playwright/test";
import { control, drop, killWorker, shelfFile, tab, test } from "./harness.ts";

const [night, stages] = [shelfFile("night.edf"), shelfFile("night-stages.edf")];
const figure = (page, name) => page.locator(`[data-figure="${name}"]`);
const number = async (locator) => Number(await locator.textContent());
const shown = async (page, name) =>
  Number((await control(page, name).getAttribute("aria-label")).replace(/[^\d.]/g, ""));
const picture = (page, index) =>
  page
    .locator(".night-hypnogram canvas")
    .nth(index)
    .evaluate((canvas) => canvas.toDataURL());

async function dragKnob(page, name, upPx, steps = 10) {
  const { x, y, width, height } = await control(page, name).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 - upPx, { steps });
  await page.mouse.up();
}

test.beforeEach(async ({ page }) => {
  await page.goto("#/hypnogrammer");
  await expect(page.getByRole("img", { name: "X-Y plotter" })).toHaveAccessibleDescription(/Hypnogram of/);
});

test("opens running on the synthetic night, and the lamp lights in its deep sleep", async ({ page }) => {
  await expect(page.getByRole("button", { name: "Pause" })).toBeVisible();
  await expect(control(page, "delta")).toHaveAttribute("data-lit", "false");
  await page.getByRole("combobox", { name: "Speed" }).selectOption("64");
  await expect(control(page, "delta")).toHaveAttribute("data-lit", "true");
  await expect(page.getByRole("heading", { name: "Deep sleep" })).toBeVisible();
});

test("a dropped night and its scoring give both hypnograms and their kappa, and the threshold redraws them", async ({
  page,
}) => {
  await drop(page, stages, night);
  await expect(page.getByRole("button", { name: "Whole recording" })).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("img", { name: "The expert's hypnogram" })).toBeInViewport();
  await expect(page.getByText("Rows: Expert.")).toBeVisible();
  expect(await number(figure(page, "kappa"))).toBeGreaterThanOrEqual(0.72);
  expect(await number(figure(page, "deep-kappa"))).toBeGreaterThanOrEqual(0.85);

  const [ours, theirs] = [await picture(page, 0), await picture(page, 1)];
  await dragKnob(page, "coefficient", 60);
  await expect.poll(() => number(figure(page, "deep-kappa"))).toBeLessThan(0.5);
  await expect.poll(() => picture(page, 0)).not.toBe(ours);
  expect(await picture(page, 1)).toBe(theirs);
  await control(page, "coefficient").dblclick();
  await expect.poll(() => number(figure(page, "deep-kappa"))).toBeGreaterThanOrEqual(0.85);
});

test("the trend plots move the boundaries, choose the waking stretch and show an epoch", async ({ page }) => {
  await tab(page, "Then and now");
  const kappa = await number(figure(page, "kappa"));
  await page.getByRole("slider", { name: "wake", exact: true }).press("Home");
  await expect.poll(() => number(figure(page, "kappa"))).toBeLessThan(kappa - 0.3);
  await page.getByRole("button", { name: /Reset the lines/ }).click();
  await expect(figure(page, "kappa")).toHaveText(kappa.toFixed(2));

  // The first deep sleep lies from about 0:45 to 1:10 of the 7:30.
  const trend = page.getByRole("slider", { name: /Parameter I:/ });
  await trend.scrollIntoViewIfNeeded();
  const { x, y, width } = await trend.boundingBox();
  await page.mouse.move(x + (0.8 / 7.5) * width, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + (1.1 / 7.5) * width, y + 10, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByText(/looks like sleep/)).toBeVisible();
  await page.getByRole("button", { name: /Reset the lines/ }).click();

  await trend.click({ position: { x: (1 / 7.5) * width, y: 10 } });
  await expect(page.getByRole("heading", { name: /Epoch at (0:59|1:00):\d0: stage 4/ })).toBeVisible();
  await expect(control(page, "delta")).toHaveAttribute("data-lit", "true");
});

test("switching off loses the memory and the calibration", async ({ page }) => {
  await control(page, "stop").click();
  await expect.poll(() => shown(page, "stored")).toBeGreaterThan(250);
  await control(page, "power").click();
  await expect(page.getByRole("heading", { name: "The power is off" })).toBeVisible();
  await control(page, "power").click();
  await expect(page.getByRole("heading", { name: "Waiting to calibrate" })).toBeVisible();
  await expect.poll(() => shown(page, "stored")).toBe(0);
  await control(page, "start").click();
  await expect(page.getByRole("heading", { name: "Measuring the waking rhythm" })).toBeVisible();
});

test("the address restores the settings, and a bad one is named and passed over", async ({ page }) => {
  await control(page, "required").press("ArrowUp");
  await expect(page).toHaveURL(/#\/hypnogrammer\?signal=night&required=3&v=1$/);
  await page.goto("about:blank");
  await page.goto("#/hypnogrammer?signal=night&required=7&epoch=5");
  await expect(control(page, "required")).toHaveAttribute("aria-valuenow", "7");
  await expect(control(page, "epoch")).toHaveAttribute("aria-valuenow", "30");
  await expect(page.getByText(/epoch cannot be "5"/)).toBeVisible();
});

test("when the worker dies the page says so, and goes on with the same file and settings", async ({ page }) => {
  await drop(page, night, stages);
  await expect(page.getByText("Rows: Expert.")).toBeVisible();
  await control(page, "allowed").press("ArrowUp");
  await killWorker(page);
  await expect(control(page, "allowed")).toHaveAttribute("aria-valuenow", "2");
  await control(page, "coefficient").press("End");
  await expect.poll(() => number(figure(page, "deep-kappa"))).toBeLessThan(0.3);
  await expect.poll(() => shown(page, "stored")).toBe(900);
});

test("every block of the signal path shows what goes in and what comes out", async ({ page }) => {
  await tab(page, "Signal path");
  const blocks = await page.locator(".diagram button").all();
  expect(blocks.length).toBe(10);
  const pictures = new Set();
  await control(page, "stop").click();
  for (const block of blocks) {
    await block.click();
    await expect(page.locator(".path-probes canvas")).toHaveCount(2);
    pictures.add((await page.locator(".path-probes").screenshot()).toString("base64"));
  }
  expect(pictures.size).toBe(10);
});
