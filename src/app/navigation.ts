// Follows the address: shows the front page, or puts an instrument on the bench and starts a shelf recording.

import { flushSync } from "react-dom";
import { create } from "zustand";
import { type PanelModule, panels } from "../panels/registry.ts";
import { useExhibit } from "../state/exhibit.ts";
import { beginExperiment, endExperiment } from "../state/guide.ts";
import { hashOf, parseRoute, type Route } from "../state/link-format.ts";
import { dismiss, report, tell } from "../state/messages.ts";
import { abandon } from "../state/opening.ts";
import { resetPanelStores } from "../state/panel-store.ts";
import { reselect, unplug } from "../state/plugging.ts";
import { useRecording } from "../state/recording.ts";
import { chooseInstrument, useSettings } from "../state/settings.ts";
import { loadShelf, openFromShelf } from "../state/shelf.ts";
import { say } from "../state/text/index.ts";
import { applySettings, ignoreInLink, mirrorFrom } from "../state/url.ts";
import { translate } from "../text/catalogue.ts";
import { loadText } from "../text/languages.ts";

interface PageState {
  readonly page: PanelModule | "gallery" | "loading";
  readonly fault: unknown;
}

export const usePage = create<PageState>(() => ({ page: "loading", fault: undefined }));

/** The instruments that this page offers, oldest first. */
export function offered(limit = useExhibit.getState().instruments): string[] {
  return Object.keys(panels)
    .filter((name) => limit?.includes(name) ?? true)
    .sort((a, b) => panels[a].miniature.year - panels[b].miniature.year);
}

/** An instrument's name, which is translated only where it is a description, as "FM tape" is. */
export const titleOf = (name: string): string =>
  translate({ key: `gallery:${name}.title`, params: {}, text: panels[name].title });

/** The panel that is leaving must never see the next instrument's settings or frames. */
function clearBench(): void {
  flushSync(() => usePage.setState({ page: "loading" }));
  abandon();
  dismiss();
  unplug();
  chooseInstrument(undefined);
  resetPanelStores();
  scrollTo(0, 0);
}

let visits = 0;

async function visit(hash: string, afresh: boolean): Promise<void> {
  const turn = ++visits;
  const route = parseRoute(hash);
  const name = route.instrument;
  const known = offered().includes(name);
  const [panel, shelf] = await Promise.all([
    known ? panels[name].load() : undefined,
    known ? loadShelf(name) : [],
    known && loadText("instruments"),
  ]);
  if (turn !== visits) return;
  endExperiment();
  const experiment = panel?.experiments.list.find(({ id }) => id === route.experiment);
  if (afresh || experiment || useSettings.getState().instrument !== panel?.instrument) {
    clearBench();
    chooseInstrument(panel?.instrument);
  }
  if (!panel) {
    if (name) tell("warning", say("link.instrument", { name }));
    return usePage.setState({ page: "gallery" });
  }

  const opened = useRecording.getState().plugged?.opened;
  const signal = experiment?.signal ?? route.signal;
  const named = shelf.find(({ id }) => id === signal);
  const entry = named ?? (opened ? opened.shelf : shelf[0]);
  applySettings({ ...route, signal }, entry);
  usePage.setState({ page: panel });
  if (entry && entry.id !== opened?.shelf?.id) await openFromShelf(entry, true);
  if (turn !== visits) return;
  if (signal !== undefined && !named) tell("warning", say("link.signal", { name: signal }));
  if (route.experiment !== undefined && !experiment)
    tell("warning", say("link.experiment", { name: route.experiment }));
  if (named && route.selection) await reselect(route.selection).catch(ignoreInLink).catch(report);
  if (named && experiment && useRecording.getState().plugged) beginExperiment(experiment);
  mirrorFrom(hash);
}

const follow = (afresh: boolean) => visit(location.hash, afresh).catch((fault) => usePage.setState({ fault }));

/** Goes somewhere with a clean bench, even if the address is already that. */
export function goTo(route: Omit<Route, "settings">, entry: "push" | "replace" = "push"): Promise<void> {
  const plain = route.instrument && !route.experiment && !route.signal;
  history[`${entry}State`](null, "", plain ? `#/${route.instrument}` : hashOf({ ...route, settings: [] }));
  return follow(true);
}

export function followAddress(): () => void {
  const onChange = () => void follow(false);
  onChange();
  addEventListener("hashchange", onChange);
  return () => {
    visits++;
    removeEventListener("hashchange", onChange);
  };
}
