// What a kiosk meets in months of running. Through each, an exam that was stored before stays whole.
import { expect } from "@playwright/test";
import { control, expectRunning, INSTRUMENTS, killWorker, test } from "./harness.ts";
import { command, key, openHost, press, screenOf } from "./host.ts";

const traceOf = (page) => page.locator("[data-trace=frequency]").getAttribute("d");

async function acquire(page) {
  await openHost(page);
  await press(page, "k1 Remote");
  await command(page, "set speed 64");
  await press(page, "k3 Acquire", "k1 Start");
  await expect(screenOf(page)).toContainText(/([3-9]|\d\d) epochs/);
  await press(page, "k1 Stop");
  await expect(key(page, "k1 Start")).toBeVisible();
}

/** Stores an exam, and gives the check that closes the page and has a new one recall the very same. */
async function storeExam(page) {
  await acquire(page);
  await press(page, "k3 Store");
  await expect(screenOf(page)).toContainText("exam 1");
  const drawn = await traceOf(page);
  return async () => {
    await page.close();
    const later = await page.context().newPage();
    await openHost(later);
    await press(later, "k4 Tape", "k2 Recall");
    await expect.poll(() => traceOf(later)).toBe(drawn);
  };
}

for (const instrument of INSTRUMENTS) {
  test(`${instrument} plays on after its worker is killed`, async ({ page }) => {
    await page.goto(`#/${instrument}`);
    await expectRunning(page);
    await killWorker(page);
    await expectRunning(page);
    await expect.poll(() => page.workers().length).toBe(1);
  });
}

test("storage that is full or blocked is explained, and loses neither exam", async ({ page, context }) => {
  const expectRecalled = await storeExam(page);
  await page.close();
  for (const [fault, said] of [
    ["QuotaExceededError", /storage is full/],
    ["SecurityError", /blocks the cassette/],
  ]) {
    const broken = await context.newPage();
    await broken.addInitScript((name) => {
      const refuse = () => {
        throw new DOMException("refused", name);
      };
      IDBObjectStore.prototype.add = Storage.prototype.setItem = refuse;
      if (name === "SecurityError") IDBFactory.prototype.open = Storage.prototype.getItem = refuse;
    }, fault);
    await acquire(broken);
    const drawn = await traceOf(broken);
    await press(broken, "k3 Store");
    await expect(broken.getByText(said)).toBeVisible();
    expect(await traceOf(broken)).toBe(drawn);
    await broken.getByRole("button", { name: /Language/ }).click();
    await broken.getByRole("button", { name: "Italiano" }).click();
    await expect(broken.locator("html")).toHaveAttribute("lang", "it");
    await broken.close();
  }
  await expectRecalled();
});

test("after an hour in a hidden tab the tape goes on where it was, and a killed worker spares the cassette", async ({
  page,
}) => {
  const expectRecalled = await storeExam(page);
  await command(page, "set speed 1");
  await control(page, "transport-play").click();
  await expectRunning(page);
  const positionS = async () =>
    Number(await page.getByRole("slider", { name: "Position" }).getAttribute("aria-valuenow"));
  const beforeS = await positionS();
  await page.evaluate(() => {
    const [request, now] = [requestAnimationFrame, performance.now.bind(performance)];
    performance.now = () => now() + 3_600_000;
    globalThis.requestAnimationFrame = (callback) => request((ms) => callback(ms + 3_600_000));
  });
  const client = await page.context().newCDPSession(page);
  for (const state of ["frozen", "active"]) await client.send("Page.setWebLifecycleState", { state });
  await expectRunning(page);
  expect((await positionS()) - beforeS).toBeLessThan(60);
  await expect(page.locator(".message")).toHaveCount(0);
  await killWorker(page);
  await expectRecalled();
});
