// The page in Chromium at 1920×1080: frames while a knob is dragged, rest when paused, and the front page's weight.
import { gzipSync } from "node:zlib";
import type { Browser, Page } from "@playwright/test";
import { quantile, rounded } from "../src/engine/dsp/statistics.ts";
import { newPage, withApp } from "./browser/app.ts";
import { atMost, type Figure } from "./figure.ts";

/** The knob that is dragged on each panel. Each makes its instrument compute. */
const KNOBS = { elda: "gain", hydra: "range", hypnogrammer: "coefficient", m220: "gain", fmtape: "depth" };
const WATCH_MS = 6000;
/** Long enough for the plotter to finish the sheet that a panel opens with. */
const SETTLE_MS = 6500;
const LONGEST_FADE_MS = 90_000;

/** The intervals between animation frames, and the tasks over 50 ms among them. */
function watch(page: Page, ms: number): Promise<{ intervals: number[]; long: number[] }> {
  return page.evaluate(async (lengthMs) => {
    const [intervals, long]: number[][] = [[], []];
    const observer = new PerformanceObserver((list) => long.push(...list.getEntries().map((task) => task.duration)));
    observer.observe({ type: "longtask" });
    const frame = () => new Promise<number>((resolve) => requestAnimationFrame(resolve));
    const startMs = await frame();
    for (let lastMs = startMs; lastMs - startMs < lengthMs; ) {
      const nowMs = await frame();
      intervals.push(nowMs - lastMs);
      lastMs = nowMs;
    }
    observer.disconnect();
    return { intervals, long };
  }, ms);
}

async function watchDragging(page: Page, knob: string) {
  const box = await page.locator(`[data-control="${knob}"]`).boundingBox();
  if (!box) throw new Error(`no knob "${knob}"`);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const startMs = performance.now();
  const watching = watch(page, WATCH_MS);
  for (let ms = 0; ms < WATCH_MS; ms = performance.now() - startMs)
    await page.mouse.move(x, y - 25 * (1 - Math.cos(ms / 300)));
  await page.mouse.up();
  return watching;
}

/** Animation frames asked for and CSS animations running, in the first quiet second or else in the last one. */
async function drawingAtRest(page: Page): Promise<number> {
  const button = page.locator('[data-control="transport-play"]');
  if ((await button.textContent()) === "Pause") await button.click();
  return page.evaluate(async (mostMs) => {
    let asked = 0;
    const request = requestAnimationFrame;
    globalThis.requestAnimationFrame = (callback) => {
      asked++;
      return request(callback);
    };
    for (let ms = 0; ; ms += 1000) {
      asked = 0;
      await new Promise((resolve) => setTimeout(resolve, 1000));
      const drawing = asked + document.getAnimations().filter(({ playState }) => playState === "running").length;
      if (drawing === 0 || ms > mostMs) return drawing;
    }
  }, LONGEST_FADE_MS);
}

async function benchPanel(browser: Browser, url: string, name: keyof typeof KNOBS, empty: number[]): Promise<Figure[]> {
  const page = await newPage(browser, 1920, 1080);
  await page.goto(`${url}#/${name}`);
  const speed = page.getByRole("combobox", { name: "Speed" });
  await speed.waitFor();
  await page.waitForTimeout(SETTLE_MS);
  await speed.selectOption({ index: (await speed.locator("option").count()) - 1 });
  const client = await page.context().newCDPSession(page);
  const figures: Figure[] = [];
  for (const rate of [1, 4]) {
    await client.send("Emulation.setCPUThrottlingRate", { rate });
    const { intervals, long } = await watchDragging(page, KNOBS[name]);
    // The browser gives times to a tenth of a millisecond, and subtracting them leaves rounding dust.
    const over = (p: number) => rounded(quantile(intervals, p) / quantile(empty, p), 6);
    const late = intervals.filter((ms) => ms > 1.5 * quantile(empty, 0.5));
    const title = rate === 1 ? name : `${name}, processor slowed ${rate} times`;
    const measured = [
      atMost(`${title}: median frame interval over an empty page's`, over(0.5), 1.1),
      atMost(`${title}: 95th percentile over an empty page's`, over(0.95), 2),
      atMost(`${title}: main-thread tasks over 50 ms`, long.length, 0),
      { name: `${title}: per cent of frames late`, value: (100 * late.length) / intervals.length },
    ];
    figures.push(...(rate === 1 ? measured : measured.map(({ name, value }) => ({ name, value }))));
  }
  await client.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  figures.push(atMost(`${name}: frames drawn in a second, paused and faded`, await drawingAtRest(page), 0));
  await page.context().close();
  return figures;
}

export function benchPanels(): Promise<Figure[]> {
  return withApp(async (browser, url) => {
    const blank = await newPage(browser, 1920, 1080);
    await blank.goto("data:text/html,");
    const { intervals } = await watch(blank, WATCH_MS / 2);
    await blank.context().close();
    const figures: Figure[] = [];
    for (const name of (Object.keys(KNOBS) as (keyof typeof KNOBS)[]).filter((each) =>
      each.includes(process.env.AFTERGLOW_PANEL ?? ""),
    ))
      figures.push(...(await benchPanel(browser, url, name, intervals)));
    return figures;
  });
}

/** Each turn of a knob that is on neither axis starts the curve and the map anew, so they are filling throughout. */
export function benchExplore(): Promise<Figure[]> {
  return withApp(async (browser, url) => {
    const page = await newPage(browser, 1920, 1080);
    await page.goto("data:text/html,");
    const empty = (await watch(page, WATCH_MS / 2)).intervals;
    await page.goto(`${url}#/hypnogrammer?face=explore&vary=epoch,required`);
    await page.locator('[data-control="map"][data-filling="filling"]').waitFor();
    const { intervals } = await watchDragging(page, "coefficient");
    const over = (p: number) => rounded(quantile(intervals, p) / quantile(empty, p), 6);
    const late = intervals.filter((ms) => ms > 1.5 * quantile(empty, 0.5));
    const title = "Explore, a knob dragged while a map fills";
    return [
      atMost(`${title}: median frame interval over an empty page's`, over(0.5), 1.1),
      atMost(`${title}: 95th percentile over an empty page's`, over(0.95), 2),
      { name: `${title}: per cent of frames late`, value: (100 * late.length) / intervals.length },
    ];
  });
}

export function benchFrontPage(): Promise<Figure[]> {
  return withApp(async (browser, url) => {
    const page = await newPage(browser, 1920, 1080);
    const scripts: Promise<Buffer>[] = [];
    page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.body()));
    await page.goto(url, { waitUntil: "networkidle" });
    const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
    return [atMost("Front page: kB of gzipped script", bytes / 1000, 200)];
  });
}
