// The build on a server that knows nothing of it: plain files under a sub-path, with no ranges and no fallback page.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { expect } from "@playwright/test";
import { test as base, expectKeptOffline, expectRunning, INSTRUMENTS } from "./harness.ts";

const FOLDER = "/museum/hall%202/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

const built = (name) => readFile(new URL(`../../dist/${name}`, import.meta.url));

/** `site.files` take the place of the build's own, and `site.missed` lists what was asked for in vain. */
const test = base.extend({
  serviceWorkers: "allow",
  site: async ({ page: _ }, use) => {
    const [files, missed] = [{}, []];
    const server = createServer(async (request, response) => {
      const { pathname } = new URL(request.url, "http://localhost");
      const name = pathname.startsWith(FOLDER) ? pathname.slice(FOLDER.length) || "index.html" : "none";
      const body = files[name] ?? (await built(name).catch(() => undefined));
      if (!body) missed.push(pathname);
      response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "application/octet-stream" });
      response.end(body);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const close = () => server.close().closeAllConnections();
    await use({ url: `http://127.0.0.1:${server.address().port}${FOLDER}`, files, missed, close });
    close();
  },
});

test("all the instruments run from a sub-path of a plain static server, and then without it", async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  for (const instrument of INSTRUMENTS) {
    await page.locator(`a[href="#/${instrument}"]`).first().click();
    await expect(page.locator(`nav a[href="#/${instrument}"]`)).toHaveAttribute("aria-current");
    await expectRunning(page);
  }
  await expectKeptOffline(page);
  expect(site.missed).toEqual([]);
  site.close();
  await page.reload();
  await expectRunning(page);
});

test("a kiosk changes to a new version only once its visitor has left", async ({ page, site }) => {
  site.files["kiosk.json"] = JSON.stringify({ version: 1, idle_s: 600 });
  await page.clock.install();
  await page.goto(`${site.url}?kiosk`);
  await expectKeptOffline(page);

  site.files["index.html"] = String(await built("index.html")).replace("<html", "<html data-new");
  site.files["sw.js"] = String(await built("sw.js")).replace(/(?=","url":"index\.html")/, "new");
  await page.evaluate(async () => void (await navigator.serviceWorker.ready).update());
  await expect.poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting !== null)).toBe(true);
  await page.locator('a[href="#/hydra"]').first().click();
  await expectRunning(page);
  await expect(page.locator("html")).not.toHaveAttribute("data-new");

  await page.clock.fastForward(600_000);
  await expect(page.locator("html")).toHaveAttribute("data-new");
  await expect(page.locator('main a[href="#/hydra"]')).toBeVisible();
});
