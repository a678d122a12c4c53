import { expect } from "@playwright/test";
import {
  control,
  drop,
  expectAccessible,
  expectAtRest,
  expectRunning,
  exported,
  killWorker,
  shelfFile,
  test,
} from "./harness.ts";

const tally = async (page) => Number(await control(page, "tally").getAttribute("data-value"));
const tube = (page) => page.locator(".elda-screen .scope-reading");
const trouble = (page) => page.locator(".elda-trouble");
const figure = (page, name) => page.getByRole("row", { name }).getByRole("cell");
const button = (page, name) => page.getByRole("button", { name, exact: true });
const builtIn = (page, name) => control(page, "shelf").selectOption({ label: `${name}…` });

/** The cursor's amplitude and time on the tube. NaN while the page is still empty. */
async function cursor(page) {
  const [, size = "?", ms] = /Cursor: (\S+).* at (\S+) ms/.exec(await tube(page).textContent()) ?? [];
  return { size: Number(size.replace("−", "-")), ms: Number(ms) };
}

async function averaged(page) {
  await page.goto("#/elda?signal=flash&speed=64");
  await expect(control(page, "tally")).toHaveAttribute("data-value", /^0*128$/);
}

test("the flash response rises to its true peak, 9 µV at 120 ms, and is plotted, punched and taped", async ({
  page,
}) => {
  await averaged(page);
  // A new worker winds to the same place. Had the recording begun again, it would hold fewer sweeps there.
  await button(page, "Pause").click();
  const { size, ms } = await cursor(page);
  expect(Math.abs(size - 9)).toBeLessThan(2);
  expect(Math.abs(ms - 120)).toBeLessThan(10);
  await expect(page.locator(".plotter .scope-reading")).toHaveText("Page 1 · average of 128 sweeps");
  await control(page, "punch").click();
  await control(page, "dump").click();
  await expect(control(page, "tape-summary")).toContainText("1 file, 128 data");
  const rows = (await exported(page, "Paper tape")).bytes.subarray(6 + 2 * 3).map((row) => row & 63);
  const [{ data }] = JSON.parse((await exported(page, "Digital tape")).bytes).files;
  const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  expect(rows).toHaveLength(3 * 128);
  expect([...rows].map((six) => letters[six]).join("")).toBe(data);

  await killWorker(page);
  await page.getByRole("button", { name: "Dismiss" }).click();
  await control(page, "dump").click();
  await expect(control(page, "tape-summary")).toContainText("2 files");
  const { files } = JSON.parse((await exported(page, "Digital tape")).bytes);
  expect(files.map((file) => file.data)).toEqual([data, data]);
});

test("pages outlast a set-up, another signal and the worker's death, until the user clears them", async ({ page }) => {
  await averaged(page);
  await control(page, "set-up-amplitude").click();
  await expect(tube(page)).toContainText(/Page 2 · \d+ amplitudes/);
  await control(page, "page").press("Home");
  await expect(trouble(page)).toHaveText("Another result is in the way");
  await control(page, "shelf").selectOption("retina");
  await expect(tube(page)).toContainText("Page 3 · latencies");
  await killWorker(page);
  await control(page, "display").press("ArrowUp");
  await expect(tube(page)).toContainText(/average of 128 sweeps; Page 2 · \d+ amplitudes; Page 3/);
  await control(page, "stop").click();
  await control(page, "clear-all").click();
  await expect(tube(page)).toHaveText("Page 3 is empty");
});

test("a user's own file is averaged whole, and a knob recomputes it", async ({ page }) => {
  await averaged(page);
  await drop(page, { ...shelfFile("elda-flash.edf"), name: "mine.edf" });
  await expect.poll(() => tally(page)).toBeGreaterThan(500);
  await control(page, "view-thenAndNow").click();
  // The tally passes 500 on its way, so the final count is taken from the result.
  const heading = await page.getByText(/^Whole recording, 5\d\d sweeps/).textContent();
  const sweeps = Number(/\d+/.exec(heading)[0]);
  const difference = async () => Number.parseFloat(await figure(page, "ELDA − exact").textContent());
  await expect.poll(() => tally(page)).toBe(sweeps);
  const fine = await difference();
  await control(page, "bits").press("Home");
  await expect.poll(difference).toBeGreaterThan(20 * fine);
  await control(page, "clear").click();
  await expect.poll(() => tally(page)).toBe(sweeps);
});

for (const [link, words] of [
  ["signal=flash&gain=10", "The input is clipped"],
  ["signal=flash&mode=d", "This set-up cannot run"],
  ["signal=vowel&mode=b", "No sync pulses"],
  ["signal=vowel&tape=flywheel&clock=10000", "Tape overrun"],
]) {
  test(`says "${words}" on the panel`, async ({ page }) => {
    await page.goto(`#/elda?${link}`);
    await expect(page.getByRole("main")).toContainText(words);
    await expect(trouble(page)).not.toBeEmpty();
  });
}

test("says so, and lights a lamp, when a word overflows", async ({ page }) => {
  await page.goto("#/elda?signal=flash&speed=64&mode=c&instruction=count&clock=30000&bits=1");
  await expect(trouble(page)).toContainText("Overflow");
  await expect(control(page, "overflow-lamp")).toHaveAttribute("data-lit", "true");
});

test("the computer centre finds the 24 ms between two tracks taped on one clock", async ({ page }) => {
  await page.goto("#/elda?signal=tracks");
  await expect(control(page, "transport-play")).toBeVisible();
  await control(page, "view-centre").click();
  await control(page, "tape-record").click();
  await expect.poll(() => tally(page)).toBeGreaterThan(9990);
  await control(page, "tape-next").click();
  await expect(page.getByRole("option", { name: /2: EEG P3/ })).toBeAttached();
  await control(page, "analysis-cross-correlation").click();
  await expect(figure(page, "Peak at")).toHaveText("24 ms");
});

test("the oscillator's sine averages to its amplitude, also in a new worker", async ({ page }) => {
  await averaged(page);
  await builtIn(page, "Oscillator");
  await page.getByLabel("Frequency").fill("9000");
  await button(page, "Connect").click();
  await expect(page.getByText(/cannot be 9000/)).toBeVisible();
  await page.getByLabel("Frequency").fill("2");
  await page.getByLabel("Amplitude (V)").fill("3");
  await button(page, "Connect").click();
  await expect(tube(page)).toContainText("Page 3 · average");
  await killWorker(page);
  const sweeps = await tally(page);
  await expect.poll(() => tally(page)).toBeGreaterThan(sweeps + 1);
  expect((await cursor(page)).size).toBeCloseTo(3, 1);
});

test("the follower takes a curve by pointer, by keyboard and from a picture", async ({ page }) => {
  await page.goto("#/elda?signal=flash");
  await expect(control(page, "transport-play")).toBeVisible();
  const stylus = control(page, "stylus");
  async function peaksAt(share, draw) {
    await builtIn(page, "Curve follower");
    await button(page, "Wipe the sheet").click();
    await page.getByLabel("Added noise").fill("0");
    await draw();
    await button(page, "Connect").click();
    await expect(tube(page)).toContainText("Page 4");
    await expect.poll(async () => Math.abs((await cursor(page)).ms - 420 * share)).toBeLessThan(8);
  }
  await peaksAt(0.5, async () => {
    const { x, y, width, height } = await stylus.boundingBox();
    await page.mouse.move(x + 0.4 * width, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + 0.5 * width, y + 10);
    await page.mouse.move(x + 0.6 * width, y + height / 2);
    await page.mouse.up();
  });
  await peaksAt(0.25, async () => {
    for (let i = 0; i < 8; i++) await stylus.press("ArrowUp");
    await expectAccessible(page, { within: "dialog" });
  });
  await peaksAt(0.75, async () => {
    const picker = page.locator('dialog input[type="file"]');
    await picker.setInputFiles({ name: "notes.png", mimeType: "image/png", buffer: Buffer.from("no picture") });
    await expect(page.getByText("notes.png is not a picture")).toBeVisible();
    const png = await page.evaluate(() => {
      const context = document.createElement("canvas").getContext("2d");
      context.lineWidth = 2;
      context.stroke(new Path2D("M0 110H200L225 20 250 110H300"));
      return context.canvas.toDataURL().split(",")[1];
    });
    await picker.setInputFiles({ name: "trace.png", mimeType: "image/png", buffer: Buffer.from(png, "base64") });
    await expect(button(page, "Connect")).toBeEnabled();
  });
});

test("the microphone goes to tape live, outlasts the worker, and stays as a recording", async ({ page, context }) => {
  await context.grantPermissions(["microphone"]);
  await averaged(page);
  await builtIn(page, "Microphone");
  await button(page, "Listen").click();
  const taped = async () => Number(/(\d+) data/.exec(await control(page, "tape-summary").textContent())?.[1]);
  await expect.poll(taped).toBeGreaterThan(30_000);
  await killWorker(page);
  await expect.poll(taped).toBeGreaterThan(60_000);
  await button(page, "Stop listening").click();
  await expect(button(page, "Stop listening")).toBeHidden();
  await control(page, "view-centre").click();
  await control(page, "tape-record").click();
  await control(page, "analysis-frequency").click();
  // Chromium's fake microphone beeps at 400 Hz.
  await expect
    .poll(async () => Math.abs(Number.parseFloat(await figure(page, "Median").textContent()) - 400))
    .toBeLessThan(10);
});

test("a refused microphone is explained, and the signal plays on", async ({ page }) => {
  await page.goto("#/elda?signal=flash");
  await expectRunning(page);
  await builtIn(page, "Microphone");
  await button(page, "Listen").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("not allowed to use the microphone");
  await button(page, "Cancel").click();
  await expect(control(page, "shelf")).toHaveValue("flash");
});

test("a paused panel comes to rest", async ({ page }) => {
  await averaged(page);
  await button(page, "Pause").click();
  await expectAtRest(page);
});

test("spikes are silent until asked for, and the next visitor finds the sound off", async ({ page }) => {
  await page.addInitScript(() => {
    window.clicks = 0;
    AudioBufferSourceNode.prototype.start = () => window.clicks++;
  });
  await page.goto("./#/elda?signal=retina");
  await expect(
    page
      .getByRole("img", { name: /latenc/i })
      .or(page.getByText(/Page 2 ·/))
      .first(),
  ).toBeAttached();
  expect(await page.evaluate(() => window.clicks)).toBe(0);
  await control(page, "sound").click();
  await expect.poll(() => page.evaluate(() => window.clicks)).toBeGreaterThan(10);
  await page.getByRole("tab", { name: "About" }).click();
  await page.goto("./#/elda?experiment=cells");
  await expect(control(page, "sound")).not.toBeChecked();
  await expect(page.getByRole("tab", { name: "Outputs" })).toHaveAttribute("aria-selected", "true");
});

test("the interval set-up turns to spikes that point down", async ({ page }) => {
  const rows = Array.from(
    { length: 20_000 },
    (_, i) => `${i / 10_000},${-Math.exp(-((((i % 250) - 125) / 4) ** 2)).toFixed(4)}`,
  );
  await page.goto("#/elda");
  await expect(page.getByRole("button", { name: "Channel: EEG Oz" })).toBeVisible();
  await drop(page, { name: "nerve.csv", bytes: Buffer.from(["time (s),nerve (mV)", ...rows].join("\n")) });
  await expect(page.getByRole("button", { name: "Channel: nerve" })).toBeVisible();
  await expect(page.getByRole("button", { name: "Export" })).toBeEnabled();
  await page.getByRole("button", { name: "count intervals" }).click();
  await expect(page.getByText("pulses: down")).toBeVisible();
  await expect.poll(() => tally(page)).toBe(79);
});
