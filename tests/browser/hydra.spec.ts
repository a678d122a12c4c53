import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { control, drop, exported, tab, test } from "./harness.ts";

const RI = "v1_s1-d7a_r1-d7b_d7-c7a";
const jack = (page, id) => control(page, `jack-${id}`);
const shown = async (page) => Number(await control(page, "display").getAttribute("data-value"));
const card = (page) => page.getByRole("region", { name: "What is happening" });

async function open(page, query = "") {
  await page.goto(`./#/hydra${query}`);
  await expect(control(page, "display")).toHaveAttribute("data-value", /\d/);
}

async function openTable(page, at) {
  if (!page.url().includes("hydra")) await open(page);
  const rows = Array.from({ length: 5000 }, (_, i) => `${i / 250},${at(i / 250).toFixed(3)}`);
  await drop(page, { name: "flow.csv", bytes: Buffer.from(["time (s),velocity (cm/s)", ...rows].join("\n")) });
  await expect(page.getByRole("tab", { name: "Then and now" })).toHaveAttribute("aria-selected", "true");
  await tab(page, "Patch board");
}
/** MAX 100 and MIN 20, so D/MAX is 0.8. */
const pulse = (t) => 60 + 40 * Math.sin(2 * Math.PI * 1.25 * t);

async function drag(page, from, to) {
  await jack(page, from).hover();
  await page.mouse.down();
  const { x, y, width, height } = await (typeof to === "string" ? jack(page, to) : to).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 5 });
  await page.mouse.up();
}

test("three dragged cords put the resistance index in counter 7", async ({ page }) => {
  await openTable(page, pulse);
  await drag(page, "s1", "d7a");
  await drag(page, "d7b", "r1");
  await drag(page, "d7", "c7a");
  await expect(control(page, "display")).toHaveAccessibleName(/^D\/MAX/);
  await expect.poll(() => shown(page)).toBeCloseTo(0.8, 2);
  await expect(page).toHaveURL(new RegExp(`patch=${RI}`));
  const table = String((await exported(page, /^Result|table/i)).bytes);
  expect(table).toContain("f_per_min,c7,");

  await drag(page, "d7b", "d8b");
  await expect(page).toHaveURL(/r1-d8b/);
  await expect(control(page, "display-note")).toHaveText("not wired");
  await drag(page, "d8b", control(page, "display"));
  await expect(page).toHaveURL(/patch=v1_s1-d7a_d7-c7a/);
  await control(page, "patch-standard").click();
  await expect(page).not.toHaveURL(/patch=/);
});

test("the keyboard moves cords, and a loop or a wrong jack is refused with the reason", async ({ page }) => {
  await open(page);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await jack(page, "s1").focus();
  await keys("Enter", "ArrowDown", "Enter");
  await expect(jack(page, "a1a")).toHaveAccessibleName(/cord to S1/);
  await keys("Delete");
  await expect(jack(page, "a1a")).toHaveAccessibleName(/free/);
  await keys("Enter", "ArrowDown", "ArrowDown", "Enter");
  await expect(card(page)).toContainText("loop, A1 → A1");
  await jack(page, "s1").click();
  await jack(page, "c7a").click();
  await expect(card(page)).toContainText("C7A takes a time interval");
  await expect(page).not.toHaveURL(/patch=/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });
  test("taps move cords", async ({ page }) => {
    await open(page);
    for (const id of ["s1", "d7a", "r1", "d7b", "d7", "c7a"]) await jack(page, id).tap();
    await expect(page).toHaveURL(new RegExp(`patch=${RI}`));
  });
});

test("overrange, a mean near zero and a lost pulse blank the display and say why", async ({ page }) => {
  await openTable(page, pulse);
  await control(page, "parameter-max").click();
  await expect.poll(() => shown(page)).toBeCloseTo(100, -0.5);
  await control(page, "range").press("ArrowUp");
  await expect(control(page, "display")).toHaveAttribute("data-value", "OL");
  await expect(control(page, "lamp-over")).toHaveAttribute("data-lit", "true");

  await openTable(page, (t) => pulse(t) - 60);
  await control(page, "parameter-pi").click();
  await expect(control(page, "lamp-zero")).toHaveAttribute("data-lit", "true");
  await expect(control(page, "display")).toHaveAttribute("data-value", "----");

  await openTable(page, (t) => pulse(Math.min(t, 15)));
  await expect(card(page)).toContainText("Flat line");
  await expect(control(page, "lamp-lost")).toHaveAttribute("data-lit", "true");
});

test("the ward types its log, reports a clash and saves the log", async ({ page }) => {
  await open(page, "?speed=4");
  await tab(page, "Ward");
  await expect(page.getByRole("log")).toContainText(/0:00:30 +004 +\d/);
  await control(page, "address-3-1").click();
  await expect(control(page, "lamp-clash")).toHaveAttribute("data-lit", "true");
  await expect(page.getByRole("log")).toContainText("002  ADDRESS CLASH: BEDS 2, 3");
  const [download] = await Promise.all([page.waitForEvent("download"), control(page, "save-log").click()]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(/^HYDRA LOG 1\n[\s\S]*0:00:05 +001 +\d+\.\d +-\d/);
});

test("slow motion ends on the displayed number", async ({ page }) => {
  await openTable(page, pulse);
  await control(page, "parameter-f").click();
  await tab(page, "Slow motion");
  await control(page, "slow-wind").press("End");
  await expect(control(page, "slow-b")).toHaveAttribute("data-value", "0075");
  await control(page, "slow-wind").press("Home");
  await expect(control(page, "slow-count")).toHaveAttribute("data-value", "0");
});
