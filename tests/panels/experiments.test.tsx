// Every panel on a fake clock: its parts one by one, and its experiments from the first step to the last.
import { fireEvent, render, screen } from "@testing-library/react";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { Room } from "../../src/app/Room.tsx";
import { RigContext, WorkbenchContext } from "../../src/faces/hooks.ts";
import { panels } from "../../src/panels/registry.ts";
import { openPage } from "../state/page.ts";

const loaded = await Promise.all(Object.entries(panels).map(async ([name, { load }]) => [name, await load()]));

let page;
beforeEach(() => {
  // Nothing is drawn here: the screen's clock gets its frames once the panel is gone.
  const [frames, request] = [[], requestAnimationFrame];
  vi.stubGlobal("requestAnimationFrame", (tick) => frames.push(tick));
  onTestFinished(() => {
    for (const tick of frames) request(tick);
  });
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
  page = openPage({ shortNight: false });
});
const show = (part) =>
  render(
    <WorkbenchContext value={page.workbench}>
      <RigContext value={page.rig}>{part}</RigContext>
    </WorkbenchContext>,
  );

describe.each(loaded)("%s", (name, panel) => {
  test("has controls, scopes and views that stand alone, and that change nothing by being shown", async () => {
    await page.go(`#/${name}`);
    page.rig.transport.pause();
    await page.wait();
    const { settings, result } = page;
    for (const kind of ["controls", "scopes", "views"]) {
      for (const [part, Part] of Object.entries(panel[kind])) {
        const { container, unmount } = show(<Part />);
        await page.wait(0.05);
        expect(container.querySelector(kind === "controls" ? `[data-control="${part}"]` : "*"), part).not.toBeNull();
        unmount();
      }
    }
    expect([page.settings === settings, page.result === result, page.told]).toEqual([true, true, []]);
  });

  test.each(panel.experiments.list.map((each) => [each.id, each.steps]))(
    "plays the experiment %s through, and explains each step with a measured number",
    async (id, steps) => {
      await page.go(`#/${name}?experiment=${id}`);
      show(<Room panel={panel} />);
      const guide = document.querySelector(".guide");
      const press = (text) =>
        [...guide.querySelectorAll("button")]
          .filter((each) => each.textContent === text)
          .map((each) => fireEvent.click(each));
      async function until(state, step) {
        for (let frame = 0; frame < 400 && !state.test(guide.dataset.state); frame++) await page.wait(0.25, 0.25);
        expect(guide.dataset.state, step.id).toMatch(state);
      }
      expect([steps.length >= 3, steps.length <= 6]).toEqual([true, true]);
      for (const step of steps) {
        await until(/waiting|done/, step);
        if (guide.dataset.state === "waiting" && (step.press || step.set)) {
          expect(document.querySelector("[data-pointed]"), step.id).not.toBeNull();
          press("Show me");
        }
        await until(/done/, step);
        const said = guide.querySelector("p").textContent;
        expect(said).toMatch(/\d/);
        expect(said).not.toMatch(/NaN|undefined|Infinity|∞|\{\{|\.result$/);
        press(step === steps.at(-1) ? "Finish" : "Next");
      }
      await page.wait();
      expect(screen.queryByRole("region", { name: "Guided experiment" })).toBeNull();
    },
  );
});
