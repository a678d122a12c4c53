import { act, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { TrackPicker } from "../../../src/app/files/ChannelPickers.tsx";
import { hypnogrammer } from "../../../src/engine/instruments/hypnogrammer/index.ts";
import { Desk } from "../../../src/faces/Desk.tsx";
import { SettingField, SettingKnob, SettingSwitch, SettingToggle } from "../../../src/faces/SettingControls.tsx";
import { changeSettings, chooseInstrument, useSettings } from "../../../src/state/settings.ts";

vi.mock("../../../src/worker/spawn.ts", () => ({
  spawn: () => ({ cancel() {}, events: async () => [1, 2].map((onsetS) => ({ onsetS, durationS: 0, text: "Flash" })) }),
}));

const values = () => useSettings.getState().values;

beforeEach(() => chooseInstrument(hypnogrammer));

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
    act(() => changeSettings({ "low-pass": 15 }));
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
  const onShow = vi.fn();
  render(
    <Desk views={["a", "b", "c"].map((id) => ({ id, title: id, content: `view ${id}` }))} shown="a" onShow={onShow} />,
  );
  expect(screen.getByRole("tabpanel", { name: "a" }).textContent).toBe("view a");
  await userEvent.tab();
  await userEvent.keyboard("{ArrowLeft}{ArrowRight}");
  expect(onShow.mock.calls).toEqual([["c"], ["b"]]);
});

test("a sync can be a channel or an annotation", async () => {
  const onChange = vi.fn();
  const opened = { id: 1, summary: { channels: [{ label: "Oz" }, { label: "Trigger" }] } };
  render(<TrackPicker label="Sync" opened={opened} added={[]} track={undefined} onChange={onChange} />);
  await userEvent.selectOptions(
    screen.getByLabelText("Sync"),
    await screen.findByRole("option", { name: /Flash.*2×/ }),
  );
  await userEvent.selectOptions(screen.getByLabelText("Sync"), "Trigger");
  expect(onChange.mock.calls).toEqual([[{ event: "Flash" }], [{ channel: 1 }]]);
});
