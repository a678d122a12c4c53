import { expect } from "@playwright/test";
import { INSTRUMENTS } from "./guide.ts";
import { expectRunning, test } from "./harness.ts";

test.use({ serviceWorkers: "allow" });

const keptFiles = (page) => page.evaluate(async () => (await (await caches.open("afterglow-config")).keys()).length);

test("after one visit all five instruments run with the network cut, and nothing goes to another origin", async ({
  page,
  context,
  baseURL,
}) => {
  const origins = new Set();
  context.on("request", (request) => request.url().startsWith("http") && origins.add(new URL(request.url()).origin));
  await page.goto("");
  await expect.poll(() => keptFiles(page), { timeout: 60_000 }).toBe(2);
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

test("the build can be installed, and carries a policy that admits only its own origin", async ({ page, request }) => {
  await page.goto("");
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  expect(policy).toContain("default-src 'self';");
  expect(policy).not.toMatch(/https?:|\*|unsafe/);
  const manifest = await (await request.get(await page.locator("link[rel=manifest]").getAttribute("href"))).json();
  expect(manifest).toMatchObject({ display: "standalone", start_url: "./" });
  for (const { src } of manifest.icons) expect((await request.get(src)).ok()).toBe(true);
});
