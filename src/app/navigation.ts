// Joins the workbench to the browser: the address, storage, downloads, and leaving the page.

import type { Panel } from "../faces/define-panel.ts";
import { panels } from "../panels/registry.ts";
import { download } from "../scopes/download.ts";
import { screenClock } from "../state/clock.ts";
import { MODE } from "../state/exhibit.ts";
import { hashOf, type Route } from "../state/link-format.ts";
import { createWorkbench, type Workbench } from "../state/workbench.ts";
import { translate } from "../text/catalogue.ts";
import { spawn } from "../worker/spawn.ts";

export const createPageWorkbench = (): Workbench<Panel> =>
  createWorkbench({
    spawn,
    panels,
    download,
    clock: screenClock,
    cores: navigator.hardwareConcurrency || 2,
    mode: MODE,
    manifestUrl: new URL("signals/manifest.json", document.baseURI).href,
    storage: () => sessionStorage,
    confirm: (question) => confirm(translate(question)),
  });

/** The instruments that a page offers, oldest first. */
export function offered(limit: readonly string[] | undefined): string[] {
  return Object.keys(panels)
    .filter((name) => limit?.includes(name) ?? true)
    .sort((a, b) => panels[a].miniature.year - panels[b].miniature.year);
}

/** An instrument's name, which is translated only where it is a description, as "FM tape" is. */
export const titleOf = (name: string): string =>
  translate({ key: `gallery:${name}.title`, params: {}, text: panels[name].title });

/** Marks the entries of the browser's history that the workbench wrote, as opposed to links that the user followed. */
const MIRRORED = "mirrored";

/** A reload that overtakes the mirroring comes back to the address before, and Chromium has then dropped its mark. */
const wasReloaded = (): boolean =>
  performance.getEntriesByType("navigation").some((entry) => (entry as PerformanceNavigationTiming).type === "reload");

export function goTo(workbench: Workbench, route: Omit<Route, "settings">, entry: "push" | "replace" = "push") {
  const plain = route.instrument && !route.experiment && !route.signal;
  history[`${entry}State`](null, "", plain ? `#/${route.instrument}` : hashOf({ ...route, settings: [] }));
  return workbench.visit(location.hash);
}

/** From now on the workbench follows the address, and the address mirrors the workbench. */
export function followAddress(workbench: Workbench): void {
  const follow = (known = false) => void workbench.visit(location.hash, known || history.state === MIRRORED);
  addEventListener("hashchange", () => follow());
  workbench.links.subscribe(({ link, address }) => {
    // Any other address is a new one, which must not be written over.
    if (location.hash !== address) return;
    history.replaceState(MIRRORED, "", link);
    workbench.address = location.hash;
  });
  workbench.store.subscribe((now, before) => now.page !== before.page && scrollTo(0, 0));
  addEventListener("pagehide", () => workbench.save());
  addEventListener("beforeunload", (event) => {
    workbench.save();
    if (workbench.isUnstored) event.preventDefault();
  });
  follow(wasReloaded());
}
