import { accessSync, constants, existsSync, readFileSync, statSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { parseShelf, SHELF_VERSION, type ShelfEntry } from "../../engine/formats/shelf.ts";
import { UserError } from "../../engine/notice.ts";
import type { Terminal } from "../terminal.ts";
import { say } from "../text/index.ts";
import { confined, isLoopback, isOwnHost, pathOf } from "./confine.ts";
import { readKioskConfig } from "./kiosk.ts";
import { listen } from "./listen.ts";
import { POLICY } from "./policy.ts";
import { scanSignals } from "./scan.ts";
import { sendRange } from "./send-range.ts";
import { kioskQuery, SERVING_PATH, type Serving } from "./serving.ts";

const MANIFEST = "signals/manifest.json";
/** The user's recordings appear under this path, relative to the manifest. It also keeps their ids apart. */
const OWN = "own/";

export interface ServeOptions {
  readonly appFolder: string;
  readonly host: string;
  readonly port?: number;
  readonly signals?: string;
  readonly kiosk?: boolean;
  /** A file to serve as the kiosk's configuration. It implies `kiosk`. */
  readonly kioskConfig?: string;
  readonly signal?: AbortSignal;
}

function entryOf(files: readonly string[]): ShelfEntry {
  const urls = files.map((path) => OWN + path.split("/").map(encodeURIComponent).join("/"));
  return { id: OWN + files[0], title: files[0].replace(/\.[^./]*$/, ""), files: urls };
}

/** Read at each request, so that a rebuilt app shows without a restart. */
function manifestWith(own: readonly ShelfEntry[], appFolder: string): string {
  const path = confined(appFolder, MANIFEST);
  const shipped = path ? parseShelf(JSON.parse(readFileSync(path, "utf8"))) : [];
  return JSON.stringify({ version: SHELF_VERSION, signals: [...shipped, ...own] });
}

export async function serve(options: ServeOptions, terminal: Terminal) {
  const { appFolder, host, port, signals, signal, kioskConfig, kiosk = kioskConfig !== undefined } = options;
  const config = kioskConfig === undefined ? undefined : await readKioskConfig(kioskConfig);
  if (!existsSync(join(appFolder, "index.html"))) throw new UserError(say("serve.unbuilt", { path: appFolder }));
  const groups = signals === undefined ? [] : await scanSignals(signals, terminal);
  // Of the user's folder, only what is on the shelf can be fetched.
  const shelved = new Map(groups.flat().map((path) => [`signals/${OWN}${path}`, path]));
  const sendApp = sirv(appFolder, { dev: true, etag: true, extensions: [] });
  let isLocal = true;

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    response.setHeader("X-Content-Type-Options", "nosniff");
    // The page carries the same policy itself, but only a header reaches its workers.
    response.setHeader("Content-Security-Policy", POLICY);
    response.setHeader("Cache-Control", "no-cache");
    if (isLocal && !isOwnHost(request.headers.host, host)) return response.writeHead(403).end();
    if (request.method !== "GET" && request.method !== "HEAD")
      return response.writeHead(405, { Allow: "GET, HEAD" }).end();
    const asked = pathOf(request.url ?? "");
    if (asked === undefined) return response.writeHead(404).end();
    const path = asked || "index.html";
    const query = kiosk && path === "index.html" && kioskQuery(new URL(request.url ?? "", "http://localhost"));
    if (query) return response.writeHead(302, { Location: query }).end();
    const sendJson = (json: string) => response.writeHead(200, { "Content-Type": "application/json" }).end(json);
    if (path === SERVING_PATH) return sendJson(JSON.stringify({ kiosk } satisfies Serving));
    if (config && path === "kiosk.json") return sendJson(config);
    if (path === MANIFEST) return sendJson(manifestWith(groups.map(entryOf), appFolder));
    const own = shelved.get(path);
    const file = own && signals !== undefined ? confined(signals, own) : confined(appFolder, path);
    if (!file || !statSync(file).isFile()) return response.writeHead(404).end();
    if (path.startsWith("signals/")) return sendRange(request, response, file);
    // sirv gets exactly the path that was checked, and nothing that makes it throw.
    accessSync(file, constants.R_OK);
    request.url = `/${encodeURI(path)}`;
    request.headers.range = undefined;
    return sendApp(request, response);
  }

  const server = createServer((request, response) => {
    respond(request, response).catch(() => (response.headersSent ? response.destroy() : response.writeHead(500).end()));
  });
  const { address, port: bound } = await listen(server, host, port);
  isLocal = isLoopback(address);
  signal?.addEventListener("abort", () => server.close().closeAllConnections());
  if (!isLocal && signals !== undefined) terminal.warn([say("serve.exposed", { host, path: signals })]);
  // The address that stands for every interface is not one that a browser can open.
  const shown = address === "0.0.0.0" || address === "::" ? "127.0.0.1" : address;
  await terminal.print(`http://${shown.includes(":") ? `[${shown}]` : shown}:${bound}/${kiosk ? "?kiosk" : ""}\n`);
}
