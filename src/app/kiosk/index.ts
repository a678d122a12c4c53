// Kiosk mode: an unattended screen that resets for each visitor and recovers from any fault by itself.

import { decodeText } from "../../engine/formats/decode-text.ts";
import { type KioskConfig, parseKioskConfig } from "../../engine/formats/kiosk-config.ts";
import { UserError } from "../../engine/notice.ts";
import { panels } from "../../panels/registry.ts";
import type { Workbench } from "../../state/workbench.ts";
import { setLanguage } from "../../text/languages.ts";
import { goTo } from "../navigation.ts";
import { applyUpdate } from "../offline.ts";
import { attractLoop } from "./attract.ts";
import { confine, holdScreen } from "./confine.ts";
import { restartSoon } from "./restart.ts";

/** A configuration that is missing or wrong must not stop the exhibit. Its fault is shown once the page is up. */
async function loadConfig(): Promise<{ config: KioskConfig; fault?: UserError }> {
  const parse = (text = '{"version": 1}') => parseKioskConfig(text, Object.keys(panels));
  const reply = await fetch(new URL("kiosk.json", document.baseURI)).catch(() => undefined);
  const bytes = reply?.ok ? await reply.arrayBuffer().catch(() => undefined) : undefined;
  try {
    return { config: parse(bytes && decodeText(new Uint8Array(bytes))) };
  } catch (fault) {
    if (!(fault instanceof UserError)) throw fault;
    return { config: parse(), fault };
  }
}

/** Faults of the program, as opposed to a visitor's mistake. */
const FAULTS = ["state:fault", "state:worker.gaveUp", "state:shelf.unreachable"];
const CONFIG_FAULT_AFTER_MS = 1000;

export async function startKiosk(workbench: Workbench): Promise<void> {
  const { exhibit, services } = workbench;
  confine();
  holdScreen();
  // The browser also raises an error when it merely puts off a resize to the next frame.
  addEventListener("error", ({ message }) => message?.startsWith("ResizeObserver loop") || restartSoon());
  addEventListener("unhandledrejection", restartSoon);
  services.messages.store.subscribe(
    ({ messages }) => messages.some(({ notice }) => FAULTS.includes(notice.key)) && restartSoon(),
  );

  const { config, fault } = await loadConfig();
  exhibit.setState({ instruments: config.instruments, languages: config.languages });
  await setLanguage(config.language);
  if (fault) setTimeout(() => services.messages.tell("error", fault.notice), CONFIG_FAULT_AFTER_MS);

  const attract = attractLoop(workbench, config, applyUpdate);
  let loop: AbortController | undefined;
  let idle: ReturnType<typeof setTimeout> | undefined;

  async function onIdle(): Promise<void> {
    loop = new AbortController();
    const stopped = loop.signal;
    exhibit.setState({ attracting: true });
    await setLanguage(config.language);
    if (!stopped.aborted) await attract(stopped);
  }

  function onActivity(event?: Event): void {
    if (event && !event.isTrusted) return;
    // A mouse that is only jogged does not stop the attract loop.
    if (loop && event?.type === "pointermove") return;
    clearTimeout(idle);
    idle = setTimeout(onIdle, 1000 * config.idle_s);
    if (!loop) return;
    loop.abort();
    loop = undefined;
    exhibit.setState({ attracting: false });
    // The instrument that drew the visitor stays, as new. On the front page the touch does what it would anyway.
    const instrument = workbench.rig?.instrument.name;
    if (!instrument) return;
    workbench.clear();
    void goTo(workbench, { instrument }, "replace");
  }
  for (const type of ["pointerdown", "pointermove", "keydown", "wheel"]) {
    addEventListener(type, onActivity, { capture: true, passive: true });
  }
  onActivity();
}
