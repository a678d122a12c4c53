// Every view of every instrument, in the language with the longest text, at the four screen sizes.
import { expect } from "@playwright/test";
import { control, expectAccessible, expectAtRest, INSTRUMENTS, pause, SCREENS, test, WCAG } from "./harness.ts";

/** How far the page scrolls, and the pairs of controls that lie over one another. */
function layoutOf(page) {
  return page.evaluate(() => {
    const controls = [
      ...document.querySelectorAll(
        ".control, .top-tools > :is(button, select), .top a, .desk-tabs button, .transport > *",
      ),
    ]
      .map((element) => ({ element, box: element.getBoundingClientRect() }))
      .filter(({ box }) => box.width > 0);
    const shared = (a, b) =>
      Math.min(
        Math.min(a.right, b.right) - Math.max(a.left, b.left),
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
      );
    const overlaps = controls.flatMap((a, i) =>
      controls
        .slice(i + 1)
        .filter((b) => !a.element.contains(b.element) && shared(a.box, b.box) > 3)
        .map((b) => `${a.element.textContent} / ${b.element.textContent}`),
    );
    const { scrollWidth, scrollHeight } = document.documentElement;
    return { sideways: scrollWidth - innerWidth, down: scrollHeight - innerHeight, overlaps };
  });
}

/** Fills the views that are empty on arrival. */
const OPENINGS = {
  async elda(page) {
    await page.goto("?lang=uk#/elda?signal=flash&speed=64");
    await expect(control(page, "tally")).toHaveAttribute("data-value", /^0*128$/);
    await control(page, "dump").click();
  },
};

/** The instruments whose every view but About shows without scrolling. Of the others, only the first view must. */
const COMPACT = ["elda", "hydra"];

// Pens and reels would go on moving for seconds after a pause.
test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const instrument of INSTRUMENTS) {
  test(`${instrument} in Ukrainian fits each screen, with no overlap or WCAG violation`, async ({ page }) => {
    await (OPENINGS[instrument]?.(page) ?? page.goto(`?lang=uk#/${instrument}`));
    await expect(page.getByRole("banner").getByRole("button", { name: "Експорт" })).toBeEnabled();
    await pause(page);
    const views = await page.getByRole("tab").evaluateAll((tabs) => tabs.map((tab) => tab.dataset.control));
    expect(views.length).toBeGreaterThan(3);
    for (const { width, height } of SCREENS) {
      await page.setViewportSize({ width, height });
      for (const view of views) {
        const where = `${view} at ${width}`;
        await control(page, view).click();
        await expectAtRest(page, 2);
        const fits = width > 1300 && (view === views[0] || (COMPACT.includes(instrument) && view !== "view-about"));
        await expect
          .poll(() => layoutOf(page), where)
          .toMatchObject({ sideways: 0, overlaps: [], ...(fits && { down: 0 }) });
        if (width === 1366) await expectAccessible(page, { where });
      }
    }
  });
}

test("the dialogs, the menus and the guide have no WCAG violation", async ({ page }) => {
  await page.goto("#/hydra");
  await pause(page);
  for (const name of [/^Channel/, "Share", "Export", /^Language/, "Experiments"]) {
    await page.getByRole("banner").getByRole("button", { name }).click();
    await expectAccessible(page, { where: name, within: ":popover-open, dialog[open]", tags: WCAG });
    await page.keyboard.press("Escape");
  }
  await page.goto("#/hypnogrammer?experiment=sweat");
  await expect(page.locator("[data-pointed]")).toBeVisible();
  await expectAccessible(page, { where: "guide" });
});
