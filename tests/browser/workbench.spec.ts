// What only a browser shows of the workbench: its list, a reload, and leaving the page.
import { expect } from "@playwright/test";
import { writeEdf } from "../../src/engine/formats/edf/write.ts";
import { control, drop, expectAccessible, openInstrument, pause, test, WCAG } from "./harness.ts";

function sine(name, hz) {
  const samples = Float64Array.from({ length: 128 * 120 }, (_, i) => 40 * Math.sin((2 * Math.PI * hz * i) / 128));
  return { name, bytes: Buffer.from(writeEdf({ signals: [{ label: "EEG", unit: "uV", rateHz: 128, samples }] })) };
}
const plugged = (page) => control(page, "shelf").locator("option:checked");

test("files stay in the list with their settings, and are offered again after a reload", async ({ page }) => {
  const [first, threshold] = [sine("first.edf", 10), control(page, "coefficient")];
  await openInstrument(page, "hypnogrammer");
  await drop(page, first);
  await expect(plugged(page)).toHaveText("first.edf");
  await threshold.press("End");
  await drop(page, sine("second.edf", 6));
  await expect(plugged(page)).toHaveText("second.edf");
  await threshold.press("Home");
  await expect(page).toHaveURL(/coefficient=0\.3/);
  const outdated = page.url();

  await control(page, "shelf").selectOption({ label: "Close or reopen…" });
  await expectAccessible(page, { within: "dialog", tags: WCAG });
  await page.getByRole("button", { name: "Close second.edf" }).click();
  await page.keyboard.press("Escape");
  await expect(plugged(page)).toHaveText("first.edf");
  await expect(threshold).toHaveAttribute("aria-valuetext", /^1(\.00)? /);

  // This is what Chromium comes back to when the reload starts just before the address follows the knob.
  await expect(page).toHaveURL(/coefficient=1/);
  await page.evaluate((address) => history.replaceState(null, "", address), outdated);
  await page.reload();
  await expect(threshold).toHaveAttribute("aria-valuetext", /^1(\.00)? /);
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Reopen first.edf" }).click();
  await (await chooser).setFiles({ name: first.name, mimeType: "application/octet-stream", buffer: first.bytes });
  await expect(plugged(page)).toHaveText("first.edf");
  await expect(page.getByRole("button", { name: "Reopen first.edf" })).toHaveCount(0);
});

test("leaving with an unsaved tape asks first", async ({ page }) => {
  await openInstrument(page, "elda");
  await pause(page);
  await control(page, "dump").click();
  await expect(page.getByText(/1 file/).first()).toBeVisible();
  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
  await expect(control(page, "dump")).toBeVisible();
});
