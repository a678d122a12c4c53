import { type FormEvent, type KeyboardEvent, memo, useRef, useState } from "react";
import { useStore } from "zustand";
import { Lamp } from "../../../controls/Lamp.tsx";
import type { LoggedLine } from "../../../engine/instruments/hypnogrammer/remote/line-log.ts";
import { LONGEST_COMMAND } from "../../../engine/instruments/hypnogrammer/remote/protocol.ts";
import type { Sender } from "../../../engine/instruments/hypnogrammer/remote/serial-line.ts";
import { useText } from "../../../text/catalogue.ts";
import { useComputer } from "./context.ts";
import { Fitted } from "./Fitted.tsx";
import { words } from "./text/index.ts";
import "./line-monitor.css";

const MOST_REMEMBERED = 50;

const Row = memo(({ line, mark }: { line: LoggedLine; mark: string }) => (
  <p data-from={line.from}>
    <b>{mark}</b> <span>{line.text}</span>
  </p>
));

function Traffic() {
  const t = useText(words);
  const lines = useStore(useComputer().monitor, (state) => state.lines);
  const marks = { host: t("monitor.host"), instrument: t("monitor.instrument") };
  // Speaking every epoch would drown everything else. Refusals and timeouts are spoken from the printer.
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <div className="host-log" role="log" aria-live="off" aria-label={t("monitor.log")} tabIndex={0}>
      <div>
        {lines.length === 0 && t("monitor.empty")}
        {lines.map((line) => (
          <Row key={line.id} line={line} mark={marks[line.from]} />
        ))}
      </div>
    </div>
  );
}

function Activity({ from }: { from: Sender }) {
  const t = useText(words);
  const lit = useStore(useComputer().monitor, (state) => state[from]);
  const colour = from === "host" ? "amber" : "green";
  return (
    <Lamp legend={t(`monitor.${from}`)} lang="en" label={t(`monitor.${from}.meaning`)} lit={lit} colour={colour} />
  );
}

function CommandLine() {
  const t = useText(words);
  const host = useComputer();
  const [text, setText] = useState("");
  /** The line being written, then the commands sent, latest first. */
  const history = useRef({ lines: [""], at: 0 });

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!text.trim()) return;
    host.send(text);
    const earlier = history.current.lines.slice(1, MOST_REMEMBERED).filter((line) => line !== text);
    history.current = { lines: ["", text, ...earlier], at: 0 };
    setText("");
  }

  function browse(event: KeyboardEvent): void {
    if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
    event.preventDefault();
    const { lines, at } = history.current;
    const next = at + (event.key === "ArrowUp" ? 1 : -1);
    if (next < 0 || next >= lines.length) return;
    if (at === 0) lines[0] = text;
    history.current.at = next;
    setText(lines[next]);
  }

  return (
    <form className="host-command" onSubmit={submit}>
      <input
        aria-label={t("monitor.input")}
        placeholder={t("monitor.hint")}
        value={text}
        // Room to see the instrument refuse a long line, but not to tie the line up with a pasted page.
        maxLength={3 * LONGEST_COMMAND}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        enterKeyHint="send"
        onChange={(event) => setText(event.target.value)}
        onKeyDown={browse}
      />
      <button type="submit" className="host-key" data-kind="enter">
        <span>{t("monitor.send")}</span>
      </button>
    </form>
  );
}

export function LineMonitor() {
  const t = useText(words);
  return (
    <section className="host-monitor" aria-label={t("monitor")}>
      <div className="host-monitor-head">
        <p>
          <b>{t("monitor")}</b> {t("monitor.rate")}
        </p>
        <Activity from="host" />
        <Activity from="instrument" />
      </div>
      <Fitted className="host-window">
        <Traffic />
      </Fitted>
      <CommandLine />
    </section>
  );
}
