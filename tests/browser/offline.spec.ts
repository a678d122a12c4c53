import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import { expectKeptOffline, expectRunning, INSTRUMENTS, test } from "./harness.ts";

test.use({ serviceWorkers: "allow" });

/** Starts the command's server, and gives its address and the function that stops it. */
async function serve(...options) {
  const command = fileURLToPath(new URL("../../bin/afterglow.js", import.meta.url));
  const server = spawn(process.execPath, [command, "serve", ...options], { stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  const [printed] = await once(server.stdout, "data");
  return { url: new URL(String(printed).trim()), stop: () => server.kill() && ended };
}

test("after one visit all the instruments run with the network cut, and nothing goes to another origin", async ({
  page,
  context,
  baseURL,
}) => {
  const origins = new Set();
  context.on("request", (request) => request.url().startsWith("http") && origins.add(new URL(request.url()).origin));
  await page.goto("");
  await expectKeptOffline(page);
  await context.setOffline(true);
  await context.route("**", (route) => route.abort());

  for (const instrument of INSTRUMENTS) {
    await page.goto(`#/${instrument}`);
    await page.reload();
    await expectRunning(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  await page.goto("?lang=uk");
  await expect(page.locator("html")).toHaveAttribute("lang", "uk");
  expect([...origins]).toEqual([new URL(baseURL).origin]);
});

test("every address of a kiosk server is a kiosk, also offline, until its port serves no kiosk", async ({ page }) => {
  let server = await serve("--kiosk", "--port", "0");
  const { origin, port } = server.url;
  async function expectMode(mode, ...paths) {
    for (const path of paths) {
      await page.goto(origin + path);
      await expect(page.locator("html"), path).toHaveAttribute("data-mode", mode);
    }
  }
  const ADDRESSES = ["/", "/?lang=it", "/index.html"];
  try {
    await expectMode("kiosk", "/?kiosk");
    await expectKeptOffline(page);
    await server.stop();
    await expectMode("kiosk", ...ADDRESSES, "/?lang=it#/hydra");
    await expect(page).toHaveURL(/\/\?lang=it&kiosk#\/hydra/);
    await expectRunning(page);

    server = await serve("--port", port);
    await expectMode("page", ...ADDRESSES);
    await expectMode("kiosk", "/?kiosk");
    await server.stop();
    await expectMode("page", "/");

    server = await serve("--kiosk", "--port", port);
    await expectMode("kiosk", ...ADDRESSES);
  } finally {
    await server.stop();
  }
});

test("the build can be installed, and carries a policy that admits only its own origin", async ({ page, request }) => {
  await page.goto("");
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toMatch(/https?:|\*|unsafe/);
  const manifest = await (await request.get(await page.locator("link[rel=manifest]").getAttribute("href"))).json();
  expect(manifest).toMatchObject({ display: "standalone", start_url: "./" });
  for (const { src } of manifest.icons) expect((await request.get(src)).ok()).toBe(true);
});
