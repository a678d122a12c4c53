// Keeps the app and its shelf for use without a network. offline.ts registers it.
import { clientsClaim } from "workbox-core";
import { addRoute, createHandlerBoundToURL, type PrecacheEntry, precache } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { NetworkFirst } from "workbox-strategies";
import { kioskQuery, SERVING_PATH, type Serving } from "../cli/serve/serving.ts";

declare const self: Window & { __WB_MANIFEST: PrecacheEntry[]; skipWaiting(): Promise<void> };

const urlOf = (path: string) => new URL(path, self.location.href).href;
const isAmong = (paths: string[], { origin, pathname }: URL) => paths.map(urlOf).includes(origin + pathname);

/** An operator changes these after the build, so the network has the first word. */
const CONFIGURATION = ["kiosk.json", "signals/manifest.json", SERVING_PATH];
const configuration = new NetworkFirst({ cacheName: "afterglow-config", networkTimeoutSeconds: 3 });

/** Renews the kept copy of the configuration. The event lasts until that is done. */
function refresh(event: Event): Record<string, Promise<Response | undefined>> {
  const ask = (path: string) => configuration.handle({ event, request: urlOf(path) }).catch(() => undefined);
  return Object.fromEntries(CONFIGURATION.map((path) => [path, ask(path)]));
}

precache(self.__WB_MANIFEST);
const sendPage = createHandlerBoundToURL("index.html");

// The page comes from the cache, so a kiosk server never gets to redirect it. This does so in the server's place,
// by what the server says now, or said last if it is out of reach.
registerRoute(
  ({ request, url }) => request.mode === "navigate" && isAmong(["./", "index.html"], url),
  async (visit) => {
    const replies = refresh(visit.event);
    const query = kioskQuery(visit.url);
    if (!query) return sendPage(visit);
    const serving: Serving | undefined = await (await replies[SERVING_PATH])?.json().catch(() => undefined);
    if (!serving?.kiosk) return sendPage(visit);
    return Response.redirect(new URL(query + visit.url.hash, visit.url));
  },
);
registerRoute(({ url }) => isAmong(CONFIGURATION, url), configuration);
addRoute({ ignoreURLParametersMatching: [/./], cleanURLs: false });

// The first visit read its configuration before there was a service worker to keep a copy.
self.addEventListener("install", refresh);
self.addEventListener("message", ({ data }) => data?.type === "SKIP_WAITING" && self.skipWaiting());
clientsClaim();
