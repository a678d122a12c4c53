// What the server and the service worker agree on, so that both answer an address in the same way.

/** Says how the app is being served. The build's own copy, which a static host sends, says that it is no kiosk. */
export const SERVING_PATH = "serving.json";

export interface Serving {
  readonly kiosk: boolean;
}

/** The query that a kiosk sends a visitor on to. Undefined if this one asks for the kiosk already. */
export function kioskQuery({ search, searchParams }: URL): string | undefined {
  if (searchParams.has("kiosk")) return undefined;
  return search ? `${search}&kiosk` : "?kiosk";
}
