import { expect } from "@playwright/test";
import { pause, tab, test } from "./harness.ts";

const isInked = (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);

test("a panel brings all that its charts need, so none is lost with the network", async ({ page }) => {
  await page.goto("#/hypnogrammer");
  await pause(page);
  await expect(page.locator(".chart-host")).toHaveCount(0);
  await page.route("**/*.js", (route) => route.abort());
  for (const view of ["Signal path", "Then and now"]) {
    await tab(page, view);
    const charts = page.locator(".chart-host");
    await expect(charts.first()).toBeVisible();
    for (const chart of await charts.all())
      await expect.poll(() => chart.locator("canvas").evaluate(isInked)).toBe(true);
  }
});
