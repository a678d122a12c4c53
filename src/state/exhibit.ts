/** How the page is shown: `?kiosk` for an unattended screen, `?embed` inside another page. */
export type Mode = "page" | "kiosk" | "embed";

const asked = new URLSearchParams(globalThis.location?.search);

export const MODE: Mode = asked.has("kiosk") ? "kiosk" : asked.has("embed") ? "embed" : "page";

export interface Exhibit {
  /** The instruments and languages on offer, where a kiosk's configuration limits them. */
  readonly instruments?: readonly string[];
  readonly languages?: readonly string[];
  /** The kiosk is demonstrating by itself, until someone touches it. */
  readonly attracting: boolean;
}
