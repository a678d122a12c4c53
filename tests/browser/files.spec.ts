import { expect } from "@playwright/test";
import { control, drop, exported, shelfFile, test } from "./harness.ts";

const [night, stages] = [shelfFile("night.edf"), shelfFile("night-stages.edf")];
const text = (name, contents) => ({ name, bytes: Buffer.from(contents) });
const shelf = (page) => page.getByRole("combobox", { name: "Signal" }).locator("option:checked");
const frequency = (page) => control(page, "frequency");

/** Two minutes at 128 Hz, with a sine of the given frequencies in each column. */
function table(heading, columns, separator = ",") {
  const value = (frequencies, i) =>
    frequencies.reduce((sum, hz) => sum + 30 * Math.sin((2 * Math.PI * hz * i) / 128 + 0.2), 0).toFixed(2);
  const rows = Array.from({ length: 120 * 128 }, (_, i) =>
    columns.map((column) => (column === "time" ? i / 128 : value(column, i))).join(separator),
  );
  return [heading, ...rows].join("\r\n");
}

function withHeaderField(at, field) {
  const bytes = Buffer.from(night.bytes.subarray(0, 100_000));
  bytes.write(field, at, "ascii");
  return { name: "lying.edf", bytes };
}

test.beforeEach(async ({ page }) => {
  await page.goto("#/hypnogrammer");
  await expect(page.getByRole("button", { name: "Pause" })).toBeVisible();
});

test("a bad file gives a message that names the cause, and the panel plays on as it was", async ({ page }) => {
  await control(page, "required").press("ArrowUp");
  const bad = [
    [text("empty.edf", ""), /empty\.edf is empty/],
    [text("letter.edf", "%PDF-1.7\n\u0000\u0001"), /letter\.edf.*PDF/],
    [withHeaderField(252, "9999"), /lying\.edf.*9999/],
    [text("100.hea", "100 1 360 650000\n100.dat 212 200 11 1024 995 0 0 MLII\n"), /100\.dat/],
  ];
  for (const [file, cause] of bad) {
    await drop(page, file);
    await expect(page.getByRole("alert").filter({ hasText: cause })).toBeVisible();
  }
  await expect(shelf(page)).toHaveText(/^Synthetic: /);
  await expect(page.getByRole("button", { name: "Pause" })).toBeVisible();
  await expect(control(page, "required")).toHaveAttribute("aria-valuenow", "3");
});

test("a truncated file gives its whole records and a warning", async ({ page }) => {
  // A record is 30 s of two-byte samples and 16 bytes of annotations, after a header of three blocks.
  await drop(page, { name: "cut.edf", bytes: night.bytes.subarray(0, 768 + 120.5 * (30 * 128 * 2 + 16)) });
  await expect(page.locator(".message").filter({ hasText: /Warning.*120/ })).toBeVisible();
  await expect(page.getByRole("row", { name: /Time in bed/ })).toContainText("1:00");
});

test("a scoring can come before or after its recording, and be shifted", async ({ page }) => {
  await drop(page, stages);
  await expect(page.getByText(/Added night-stages\.edf/)).toBeVisible();
  await drop(page, night);
  await expect(page.getByText("Rows: Expert.")).toBeVisible();
  const kappa = page.locator('[data-figure="kappa"]');
  const before = Number(await kappa.textContent());

  await page.getByRole("button", { name: /^Channel/ }).click();
  await page.getByLabel("Offset, s").fill("1800");
  await page.getByRole("button", { name: "Use this channel" }).click();
  await expect.poll(async () => Number(await kappa.textContent())).toBeLessThan(before - 0.4);

  await page.getByRole("button", { name: /^Channel/ }).click();
  await page.getByRole("button", { name: "Remove night-stages.edf" }).click();
  await page.getByRole("button", { name: "Use this channel" }).click();
  await expect(page.getByText(/No expert's scoring yet/)).toBeVisible();
  await drop(page, text("stages.txt", "W\n".repeat(900)));
  await expect(kappa).toHaveText("0.00");
});

test("a table without a rate gets one question, and then the choice of a channel and a derivation", async ({
  page,
}) => {
  await drop(page, text("export.csv", table("left;right;both", [[6], [11], [4, 11]], ";").replaceAll(".", ",")));
  await expect(page.getByRole("dialog")).toContainText("left;right;both");
  await page.getByLabel("Answer").fill("128");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText("table · 0:02:00 long · 3 channels");
  await page.getByRole("radio", { name: /both/ }).check();
  await page.getByLabel("Minus").selectOption("right");
  await page.getByRole("button", { name: "Use this channel" }).click();
  await expect(page.getByRole("button", { name: "Channel: both − right" })).toBeVisible();
  await expect(frequency(page)).toHaveAccessibleName(/4\.0/);
});

test("a clear channel is taken without a question, and cancelling the dialog changes nothing", async ({ page }) => {
  await drop(page, text("psg.csv", table("time (s),ECG (mV),C3-A2 (uV)", ["time", [1], [9]])));
  await expect(frequency(page)).toHaveAccessibleName(/9\.0/);
  await page.getByRole("button", { name: "Channel: C3-A2" }).click();
  await page.getByRole("radio", { name: /ECG/ }).check();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Channel: C3-A2" })).toBeFocused();
});

test("the overview strip seeks and chooses a stretch", async ({ page }) => {
  await page.getByRole("button", { name: "Whole recording" }).click();
  const cursor = page.getByRole("slider", { name: "Position" });
  const { width } = await cursor.boundingBox();
  await cursor.click({ position: { x: 0.8 * width, y: 20 } });
  await expect(cursor).toHaveAttribute("aria-valuetext", /^(5:59|6:00)/);
  await page.getByRole("slider", { name: "End of the analysed stretch" }).press("PageDown");
  await page.getByRole("tab", { name: "Then and now" }).click();
  await expect(page.getByRole("row", { name: /Time in bed/ })).toContainText("6:40");
});

test("exports hold the result, open again, and say nothing of the patient", async ({ page }) => {
  const bytes = Buffer.from(night.bytes);
  bytes.write("MRN-77 F 01-JAN-1970 Patient_Name", 8, "ascii");
  await drop(page, { name: "Patient_Name.edf", bytes });
  await expect(page.getByText(/No expert's scoring yet/)).toBeVisible();
  const files = {};
  for (const title of [
    "Result table",
    "Sleep figures",
    "Hypnogram (EDF+",
    "Signal with its events",
    "(SVG)",
    "(PNG)",
  ]) {
    files[title] = await exported(page, title);
    expect(files[title].name + files[title].bytes.toString("latin1")).not.toMatch(/Patient_Name|MRN-77/);
    if (title !== "(PNG)")
      expect(files[title].bytes.toString("latin1").replaceAll("_", " ")).toContain("not a medical device");
  }
  expect(page.url()).not.toContain("Patient");
  expect(files["Result table"].bytes.toString().trim().split("\n").length).toBe(1 + 900);
  expect(files["(PNG)"].bytes.toString("latin1", 1, 4)).toBe("PNG");

  await drop(page, files["Signal with its events"], files["Hypnogram (EDF+"]);
  await expect(page.locator('[data-figure="kappa"]')).toHaveText(/1\.00|0\.99/);
});
