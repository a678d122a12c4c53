import { expect } from "@playwright/test";
import { writeEdf } from "../../src/engine/formats/edf/write.ts";
import { control, drop, expectAtRest, exported, tab, test } from "./harness.ts";

const now = (page) => page.getByRole("region", { name: "What is happening" });
const figures = (page, name) => control(page, name).locator(".fm-figures");
const hurry = (page) => page.getByLabel("Speed", { exact: true }).and(page.locator("select")).selectOption("8");

async function arrive(page) {
  await page.goto("./#/fmtape");
  await expect(now(page)).toContainText("Recording on tape");
}

function sineFile(seconds, rateHz) {
  const samples = Float64Array.from(
    { length: seconds * rateHz },
    (_, i) => 50 * Math.sin((2 * Math.PI * 3 * i) / rateHz),
  );
  return { name: "own.edf", bytes: writeEdf({ signals: [{ label: "EEG O1", unit: "uV", rateHz, samples }] }) };
}

test("a visitor arrives to turning reels, then rewinds, reads the tape in and saves the words", async ({ page }) => {
  await arrive(page);
  const reel = page.locator(".fm-flange").first();
  await expect(reel).not.toHaveAttribute("style", await reel.getAttribute("style"));

  await control(page, "rewind").click();
  await expect(now(page)).toContainText("At the start of the tape");
  await expect(figures(page, "metres")).toHaveText("0000.0");
  await control(page, "input").press("Enter");
  await expect(control(page, "relay")).toHaveAttribute("data-lit", "true");
  await expect(now(page)).toContainText("Reading the tape in");
  await hurry(page);
  await expect(now(page)).toContainText("The input has ended");

  const { bytes } = await exported(page, "Words now in memory");
  const lines = bytes.toString().trim().split("\n");
  expect(lines.length - 3).toBe(Number(await figures(page, "words").textContent()));
  expect(lines.length).toBeGreaterThan(6 * 400);
  expect(lines.at(-1)).toBe(`sum     ${await figures(page, "checksum").textContent()}`);
});

test("overmodulation, a direct recording and a blank tape are said in words", async ({ page }) => {
  await arrive(page);
  await control(page, "gain").press("End");
  await expect(now(page)).toContainText("Overmodulation");
  await expect(control(page, "over")).toHaveAttribute("data-lit", "true");
  await control(page, "recording").click();
  await expect(now(page)).toContainText("A direct recording");
  await control(page, "reel").click();
  await control(page, "play").click();
  await expect(now(page)).toContainText("The tape is blank here");
});

test("a user's file is counted whole, and its tape plays past the file's own end", async ({ page }) => {
  await arrive(page);
  await drop(page, sineFile(3, 200));
  await expect(page.getByRole("row", { name: /^Amplitude \d/ })).toContainText(/(3\.9|4\.0)\s*4\.0/);
  await expect(page.locator(".fm-likeness dd").last()).toHaveText(/0\.99\d/);
  const rows = (await exported(page, "Words of the whole recording")).bytes.toString().trim().split("\n");
  expect(Math.abs(rows.length - 3 - 1200)).toBeLessThanOrEqual(6);

  await tab(page, "Outputs");
  await control(page, "rewind").click();
  await expect(now(page)).toContainText("At the start of the tape");
  await control(page, "input").click();
  await hurry(page);
  await expect(now(page)).toContainText("The input has ended");
  // The file has a reel to itself: three seconds at 400 words a second, and no more than its two of leader.
  const words = Number(await figures(page, "words").textContent());
  expect([words > 0.98 * 1200, words < 5 * 400]).toEqual([true, true]);
});

test("a long file stops at the end of the reel, and says so", async ({ page }) => {
  await arrive(page);
  await drop(page, sineFile(8 * 3600, 16));
  await expect(page.getByText(/The reel of 1000 m ran out at 1310/)).toBeVisible();
  await expect(figures(page, "metres")).toHaveText("1000.0");
});

test("the loudspeaker is silent until asked for, and then follows the carrier", async ({ page }) => {
  await page.addInitScript(() => {
    const tones = [];
    Object.assign(window, { tones });
    window.OscillatorNode = class extends OscillatorNode {
      start() {
        tones.push(this);
        super.start();
      }
    };
  });
  await arrive(page);
  expect(await page.evaluate("tones.length")).toBe(0);
  await control(page, "sound").press("End");
  await expect
    .poll(async () => Math.abs((await page.evaluate("tones.at(-1)?.frequency.value")) - 10_000))
    .toBeLessThan(5000);
});

test("a paused panel comes to rest", async ({ page }) => {
  await arrive(page);
  await page.getByRole("button", { name: "Pause" }).click();
  await expectAtRest(page);
});

test("the oscillator can be recorded", async ({ page }) => {
  await arrive(page);
  await control(page, "shelf").selectOption({ label: "Oscillator…" });
  await page.getByRole("button", { name: "Connect" }).click();
  await expect(control(page, "shelf")).toHaveValue("");
  await tab(page, "Then and now");
  await expect(page.locator(".fm-then")).toContainText(/0\.99\d|1\.000/);
});
