// The build on a server that knows nothing of it: plain files under a sub-path, with no ranges and no fallback page.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { expect } from "@playwright/test";
import { INSTRUMENTS } from "./guide.ts";
import { expectRunning, test } from "./harness.ts";

const FOLDER = "/museum/hall%202/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

test.use({ serviceWorkers: "allow" });

test("all five instruments run from a sub-path of a plain static server, and then without it", async ({ page }) => {
  const missed = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.startsWith(FOLDER) ? pathname.slice(FOLDER.length) || "index.html" : "none";
    const body = await readFile(new URL(`../../dist/${name}`, import.meta.url)).catch(() => undefined);
    if (!body) missed.push(pathname);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "application/octet-stream" });
    response.end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  try {
    await page.goto(url);
    for (const instrument of INSTRUMENTS) {
      await page.locator(`a[href="#/${instrument}"]`).first().click();
      await expect(page.locator(`nav a[href="#/${instrument}"]`)).toHaveAttribute("aria-current");
      await expectRunning(page);
    }
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)).toBe(url);
    expect(missed).toEqual([]);
  } finally {
    server.close().closeAllConnections();
  }
  await page.reload();
  await expectRunning(page);
});
