import { act, render as renderBare, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { TrackPicker } from "../../../src/app/files/ChannelPickers.tsx";
import { RigContext } from "../../../src/faces/hooks.ts";
import { Desk } from "../../../src/faces/PanelFace.tsx";
import { SettingField, SettingKnob, SettingSwitch, SettingToggle } from "../../../src/faces/SettingControls.tsx";
import { flashes } from "../../state/files.ts";
import { openPage } from "../../state/page.ts";

let page;
const values = () => page.settings;
const render = (part) => renderBare(<RigContext value={page.rig}>{part}</RigContext>);

beforeEach(async () => {
  page = openPage({ manifestUrl: "http://localhost/no-shelf.json" });
  await page.go("#/hypnogrammer");
});

describe("a control bound to a setting", () => {
  test("takes its name, range, unit and default from the declaration", async () => {
    render(<SettingKnob name="epoch" legend="EPOCA" />);
    const knob = screen.getByRole("slider", { name: "epoch" });
    expect(["min", "max", "text"].map((part) => knob.getAttribute(`aria-value${part}`))).toEqual(["10", "60", "30 s"]);
    act(() => knob.focus());
    await userEvent.keyboard("{End}");
    expect(values().epoch).toBe(60);
    await userEvent.keyboard("{Delete}");
    expect(values().epoch).toBe(30);
  });

  test("on auto stands at the found value, turns from there, and resets to auto", async () => {
    render(<SettingKnob name="reference" legend="VEGLIA" found={10} />);
    const knob = screen.getByRole("slider");
    expect(knob.getAttribute("aria-valuetext")).toBe("auto 10 Hz");
    act(() => knob.focus());
    await userEvent.keyboard("{Shift>}{ArrowUp}{/Shift}");
    expect(values().reference).toBe(10.05);
    await userEvent.keyboard("{Delete}");
    expect(values().reference).toBe("auto");
  });

  test("follows a change from elsewhere", async () => {
    render(
      <>
        <SettingSwitch name="low-pass" legend="PASSA-BASSO" />
        <SettingToggle name="high-pass" legend="1 Hz" />
      </>,
    );
    act(() => page.rig.change({ "low-pass": 15 }));
    expect(screen.getByRole("slider").getAttribute("aria-valuetext")).toBe("15 Hz");
    await userEvent.click(screen.getByRole("switch", { checked: true }));
    expect(values()["high-pass"]).toBe("off");
  });
});

describe("a typed setting", () => {
  test.each([
    ["1:30", 5400],
    ["0:01:30", 90],
    ["90,5", 90.5],
  ])("reads %s as %d s", async (typed, seconds) => {
    render(<SettingField name="lights-off" />);
    await userEvent.type(screen.getByRole("textbox"), `${typed}{Enter}`);
    expect(values()["lights-off"]).toBe(seconds);
    await userEvent.clear(screen.getByRole("textbox"));
    await userEvent.tab();
    expect(values()["lights-off"]).toBe("auto");
  });

  test.each([
    ["fast", /Write a number/],
    ["99", /from 2 to 40/],
  ])("refuses %s in words and keeps the value", async (typed, reason) => {
    render(<SettingField name="reference" />);
    await userEvent.type(screen.getByRole("textbox"), `${typed}{Enter}`);
    expect(screen.getByRole("alert").textContent).toMatch(reason);
    expect(values().reference).toBe("auto");
  });
});

test("the desk's tabs answer the arrow keys, round the end", async () => {
  const views = Object.fromEntries(["a", "b", "c"].map((id) => [id, () => `view ${id}`]));
  page.rig.show("a");
  render(<Desk views={views} runViews={[]} viewTitle={(id) => id} />);
  const shown = (name) => screen.getByRole("tabpanel", { name }).textContent;
  expect(shown("a")).toBe("view a");
  await userEvent.tab();
  await userEvent.keyboard("{ArrowLeft}");
  expect(shown("c")).toBe("view c");
  await userEvent.keyboard("{ArrowRight}{ArrowRight}");
  expect(shown("b")).toBe("view b");
});

test("a sync can be a channel or an annotation", async () => {
  const onChange = vi.fn();
  await page.go("#/elda");
  await page.drop(flashes("flashes.edf", 2));
  render(
    <TrackPicker
      label="Sync"
      recording={page.rig.plugged.recording}
      added={[]}
      track={undefined}
      onChange={onChange}
    />,
  );
  await userEvent.selectOptions(screen.getByLabelText("Sync"), screen.getByRole("option", { name: /Flash.*2×/ }));
  await userEvent.selectOptions(screen.getByLabelText("Sync"), "EEG Pz");
  expect(onChange.mock.calls).toEqual([[{ event: "Flash" }], [{ channel: 1 }]]);
});
