// The explore face on synthetic groups. Figures are held against the library's `run` on the same bytes.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { hypnogrammer, openRecording, run, scoringEvents, sourceOfBytes, writeEdf } from "../../lib/engine.js";
import { synthesiseEcg } from "../../src/engine/synth/ecg.ts";
import { synthesiseNight } from "../../src/engine/synth/night.ts";
import { control, dropOnPage, expectAccessible, exported, INSTRUMENTS, openInstrument, test } from "./harness.ts";

const filled = (page, chart) => expect(control(page, chart)).toHaveAttribute("data-filling", "done");
const rowOf = (page, name) => page.getByRole("row").filter({ hasText: name });
const overflow = (page) =>
  page.evaluate(() => [
    document.documentElement.scrollWidth - innerWidth,
    document.documentElement.scrollHeight - innerHeight,
  ]);

test("a group of nights gets a row each, a curve, a pin and a report without the files' names", async ({ page }) => {
  const nights = [1, 2].map((seed) => ({
    name: `patient-${seed}`,
    ...synthesiseNight({ seed, hours: 1.5, rateHz: 100 }),
  }));
  const files = nights.flatMap(({ name, samples, rateHz, scoring }) => [
    { name: `${name}.edf`, bytes: writeEdf({ signals: [{ label: "EEG C3", unit: "uV", rateHz, samples }] }) },
    { name: `${name}-stages.edf`, bytes: writeEdf({ signals: [], events: scoringEvents(scoring) }) },
  ]);
  await page.goto("#/hypnogrammer?face=explore&figure=kappa&vary=coefficient");
  await expect(control(page, "figure")).toHaveValue("kappa");
  await dropOnPage(page, ...files, { name: "broken.edf", bytes: files[0].bytes.subarray(0, 300) });

  const recording = await openRecording([sourceOfBytes("night.edf", files[2].bytes)]);
  const { expert } = await run(hypnogrammer, recording, { expert: { scoring: nights[1].scoring } });
  await expect(rowOf(page, "patient-2.edf").locator('[data-figure="kappa"]')).toHaveText(expert.kappa.toFixed(2));
  await expect(rowOf(page, "broken.edf")).toContainText("header");
  await control(page, "figure").selectOption("lamp_min");
  await filled(page, "curve");

  await control(page, "pin").click();
  await control(page, "curve").press("End");
  await expect(page.getByText(/^Since the pin: threshold 0.65 → .*epoch/)).toBeVisible();
  expect(await overflow(page)).toEqual([0, 0]);
  await expectAccessible(page);

  const curve = (await exported(page, "Curve (CSV)")).bytes.toString();
  const sources = new Set(
    curve
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",")[0]),
  );
  expect(sources.size).toBe(2);
  await page.getByRole("button", { name: "Report", exact: true }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Report (SVG)" }).click(),
  ]);
  const report = readFileSync(await download.path(), "utf8");
  expect(report).toContain("median of 2");
  expect(curve + report).not.toMatch(/patient|broken/);
});

test("the M-220 walks through a group's missed beats on ECG paper", async ({ page }) => {
  const timesS = Array.from({ length: 40 }, (_, beat) => 1 + 0.8 * beat);
  // The expert has marked two beats that the second recording does not hold.
  const files = [[], [10, 20]].map((absent, at) => {
    const { samples } = synthesiseEcg({
      rateHz: 250,
      durationS: 34,
      beats: timesS.filter((_, beat) => !absent.includes(beat)),
    });
    const events = timesS.map((onsetS) => ({ onsetS, durationS: 0, text: "N" }));
    return {
      name: `heart-${at}.edf`,
      bytes: writeEdf({ signals: [{ label: "ECG II", unit: "mV", rateHz: 250, samples }], events }),
    };
  });
  await page.goto("#/m220");
  await expect(control(page, "face-explore")).toBeVisible();
  await dropOnPage(page, ...files);
  await expect(rowOf(page, "heart-1.edf").locator('[data-figure="sensitivity"]')).toHaveText("0.9500");
  await expect(control(page, "figure")).toHaveValue("sensitivity");
  await expect(control(page, "vary")).toHaveValue("l");
  await filled(page, "curve");

  await page.getByRole("button", { name: "heart-1.edf", exact: true }).click();
  await expect(page.locator('.explore-figures [data-figure="sensitivity"] td').first()).toHaveText("0.9500");
  await page.locator(".review-place").click();
  await page.getByRole("button", { name: /^Missed/ }).click();
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Next disagreement" }).click();
  await expect(page.getByText(/^[12] of 2$/)).toBeVisible();
  await expect(page.getByRole("combobox", { name: "Time base" })).toHaveText(/25 mm\/s/);
});

test("a user's own night opens with its hypnogram and warnings in view, on a small screen", async ({ page }) => {
  const { samples, rateHz } = synthesiseNight({ seed: 1, hours: 1, rateHz: 100 });
  const signals = [{ label: "EEG C3", unit: "uV", rateHz, samples: samples.fill(0, 200_000, 230_000) }];
  await page.setViewportSize({ width: 1024, height: 768 });
  await openInstrument(page, "hypnogrammer");
  await dropOnPage(page, { name: "night.edf", bytes: writeEdf({ signals }) });
  await expect(page.locator(".explore-notes .caution").first()).toBeInViewport();
  await expect(page.getByRole("slider", { name: /^Timeline/ })).toBeInViewport({ ratio: 1 });
});

test("every instrument's explore face fits a laptop, and a phone's width", async ({ page }) => {
  for (const instrument of INSTRUMENTS) {
    await page.setViewportSize({ width: 1366, height: 768 });
    await page.goto(`#/${instrument}?face=explore`);
    await expect(page.locator(`nav a[href="#/${instrument}"]`)).toHaveAttribute("aria-current");
    await expect(page.locator('.explore-figures td[data-role="now"]').first()).toHaveText(/\d/);
    expect(await overflow(page), instrument).toEqual([0, 0]);
    await page.setViewportSize({ width: 390, height: 844 });
    await expect.poll(async () => (await overflow(page))[0], instrument).toBe(0);
  }
});
