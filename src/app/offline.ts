// The service worker keeps the app and its shelf for use without a network. A new version downloads in the background
// and waits, so that it never changes the page under a visitor.

/** The first visit's own downloads come first. */
const REGISTER_AFTER_MS = 3000;
const CHECK_EVERY_MS = 3_600_000;

let registration: ServiceWorkerRegistration | undefined;

export function keepOffline(): void {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  setTimeout(async () => {
    // Private windows and sandboxed frames refuse. The app then works as long as the network does.
    registration = await navigator.serviceWorker.register(new URL("sw.js", document.baseURI)).catch(() => undefined);
    setInterval(() => registration?.update().catch(() => {}), CHECK_EVERY_MS);
  }, REGISTER_AFTER_MS);
}

/** For a page that is never closed: changes to a version that is waiting. Call it only when nobody is there. */
export function applyUpdate(): void {
  if (!registration?.waiting) return;
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload(), { once: true });
  registration.waiting.postMessage({ type: "SKIP_WAITING" });
}
