// Plays guided experiments, by any of the three ways that a visitor has.
import { expect } from "@playwright/test";

export const guideOf = (page) => page.getByRole("region", { name: "Guided experiment" });

/** Presses Tab until a control has the focus. */
export async function tabTo(page, locator) {
  await expect(locator).toBeVisible();
  for (let presses = 0; presses < 40; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reached ${locator}`);
}

const button = (page, name) => guideOf(page).getByRole("button", { name });
const isWaiting = async (page) => (await guideOf(page).getAttribute("data-state")) === "waiting";
const turnOf = async (page) => ((await isWaiting(page)) ? guideOf(page).getAttribute("data-turn") : null);
const isSlider = async (page) => (await page.locator("[data-pointed]").getAttribute("role")) === "slider";

export const byShowMe = {
  press: (page, name) => button(page, name).click(),
  act: (page) => button(page, "Show me").click(),
};

export const byKeyboard = {
  async press(page, name) {
    await tabTo(page, button(page, name));
    await page.keyboard.press("Enter");
  },
  async act(page) {
    await this.press(page, "Go to the control");
    if (!(await isSlider(page))) return page.keyboard.press("Enter");
    const turn = await turnOf(page);
    expect(turn, "the guide says which way to turn").not.toBeNull();
    for (let presses = 0; presses < 300 && (await turnOf(page)) === turn; presses++) {
      await page.keyboard.press(turn === "up" ? "ArrowUp" : "ArrowDown");
    }
  },
};

export const byTouch = {
  press: (page, name) => button(page, name).tap(),
  async act(page) {
    const pointed = page.locator("[data-pointed]");
    if (!(await isSlider(page))) return pointed.tap();
    await pointed.hover();
    const box = await pointed.boundingBox();
    const client = await page.context().newCDPSession(page);
    const [x, start] = [box.x + box.width / 2, box.y + box.height / 2];
    const touch = (type, y) => client.send("Input.dispatchTouchEvent", { type, touchPoints: y ? [{ x, y }] : [] });
    const turn = await turnOf(page);
    for (let stroke = 0; stroke < 6 && (await turnOf(page)) === turn; stroke++) {
      await touch("touchStart", start);
      for (let px = 4; px < Math.min(start, 120) && (await turnOf(page)) === turn; px += 4) {
        await touch("touchMove", start + (turn === "up" ? -px : px));
      }
      await touch("touchEnd");
    }
  },
};

/** Does every step of the running experiment, and gives what the guide said after each. */
export async function playThrough(page, hand) {
  const guide = guideOf(page);
  const steps = Number(/of (\d+)/.exec(await guide.locator(".card-heading").textContent())[1]);
  const said = [];
  for (let step = 1; step <= steps; step++) {
    await expect(guide).toContainText(`Step ${step} of`);
    await expect(guide).toHaveAttribute("data-state", /waiting|done/);
    if (await button(page, "Show me").count()) {
      await expect(page.locator("[data-pointed]")).toBeVisible();
      await hand.act(page);
    }
    await expect(guide).toHaveAttribute("data-state", "done");
    said.push(await guide.locator("p").textContent());
    await hand.press(page, step === steps ? "Finish" : "Next");
  }
  await expect(guide).toHaveCount(0);
  return said;
}
