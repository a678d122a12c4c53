import type { KeyboardEvent } from "react";
import { useStore } from "zustand";
import { translate, useText } from "../../../text/catalogue.ts";
import type { Computer } from "./computer.ts";
import { ComputerContext, useComputer } from "./context.ts";
import { Fitted } from "./Fitted.tsx";
import { Keyboard, SoftKeyRow } from "./Keyboard.tsx";
import { pressing, workOf } from "./keys.ts";
import { LineMonitor } from "./LineMonitor.tsx";
import { hintOf } from "./menus.ts";
import { Screen } from "./Screen.tsx";
import { words } from "./text/index.ts";
import "@fontsource/vt323/400.css";
import "./bay.css";
import "./host.css";

/** The thermal printer carries what is too long for the screen: the last message, or else what to do next. */
function Printer() {
  const t = useText(words);
  const printed = useStore(useComputer().store, (state) => state.printed);
  const hint = useStore(useComputer().store, hintOf);
  return (
    <div className="host-printer">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long message scrolls, so the keyboard must reach it */}
      <p className="host-paper" role="status" aria-label={t("printer")} data-kind={printed?.kind} tabIndex={0}>
        <span key={printed?.notice.text ?? hint}>{printed ? translate(printed.notice) : t(hint)}</span>
      </p>
    </div>
  );
}

function Drive() {
  const t = useText(words);
  const busy = useStore(useComputer().store, (state) => state.tapeJobs > 0);
  return (
    <div className="host-drive" role="img" aria-label={t(busy ? "drive.busy" : "drive.idle")} data-busy={busy}>
      <span className="host-slot">
        <span className="host-cartridge">
          <span>{t("drive.label")}</span>
        </span>
      </span>
      <span className="host-drive-lamp" />
    </div>
  );
}

function onKeyDown(host: Computer, event: KeyboardEvent): void {
  const work = event.ctrlKey || event.metaKey || event.altKey ? undefined : workOf(host, event.key);
  if (!work) return;
  event.preventDefault();
  pressing(host, work);
}

/** The host computer and a monitor on its line. It fills its parent. */
export function Host({ computer }: { computer: Computer }) {
  const t = useText(words);
  return (
    <ComputerContext value={computer}>
      <Fitted className="host">
        <div className="host-desk">
          <section
            className="host-computer"
            aria-label={t("computer")}
            tabIndex={-1}
            onKeyDown={(event) => onKeyDown(computer, event)}
          >
            <Screen />
            <SoftKeyRow />
            <div className="host-bay">
              <Printer />
              <p className="host-badge" aria-hidden>
                <b>{t("badge.model")}</b> {t("badge.name")}
              </p>
              <Drive />
            </div>
            <Keyboard />
          </section>
          <LineMonitor />
        </div>
      </Fitted>
    </ComputerContext>
  );
}
