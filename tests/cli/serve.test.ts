import { rmSync, symlinkSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "../../src/cli/serve/listen.ts";
import { openFiles } from "../../src/engine/formats/open.ts";
import { parseShelf } from "../../src/engine/formats/shelf.ts";
import { sourceOfUrl } from "../../src/worker/sources.ts";
import { call, folderOf, RECORD, sineEdf } from "./harness.ts";

const NIGHT = sineEdf(60);
const SECRET = "not for visitors";
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
const SITE = {
  "secret.txt": SECRET,
  "app-secret/secret.txt": SECRET,
  "outside.edf": NIGHT,
  ...inFolder("app", {
    "index.html": "<title>Afterglow</title>",
    "assets/page.js": "export {};",
    ".env": SECRET,
    "signals/demo.edf": NIGHT,
    "signals/manifest.json": JSON.stringify({
      version: 1,
      signals: [{ id: "demo", title: "Demo", files: ["demo.edf"] }],
    }),
  }),
};

async function serve(recordings = { "night.edf": NIGHT }, links = {}) {
  const root = folderOf({ ...SITE, ...inFolder("own", recordings) });
  for (const [name, target] of Object.entries(links)) symlinkSync(join(root, target), join(root, name));
  const { stdout, stderr } = await call(["--port", "0", "--signals", join(root, "own")], join(root, "app"));
  const url = stdout.trim();
  // Unlike fetch, this sends the path as it is written.
  const get = (path, headers = {}, method = "GET") =>
    new Promise((resolve, reject) => {
      const answer = async (reply) =>
        resolve({ status: reply.statusCode, headers: reply.headers, body: await buffer(reply) });
      request(url, { path, headers, method, agent: false }, answer).on("error", reject).end();
    });
  const shelf = async () => parseShelf(JSON.parse((await get("/signals/manifest.json")).body));
  return { root, url, stderr, get, shelf };
}

test("the app is served on loopback, at the address printed", async () => {
  const { url, get, stderr } = await serve();
  expect([url, stderr]).toEqual([expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+\/$/), ""]);
  expect(`${(await get("/?from=link")).body}`).toBe("<title>Afterglow</title>");
  expect((await get("/assets/page.js", { Range: "bytes=9-2" })).headers["content-type"]).toBe("text/javascript");
  expect((await get("/", {}, "PUT")).status).toBe(405);
});

test("a folder's recordings join the shelf, each with the files that go with it", async () => {
  const { shelf, stderr } = await serve({
    "night.edf": NIGHT,
    "night-Hypnogram.txt": "W\nN2\n",
    "night-2.edf": NIGHT,
    "night-2_stages.txt": "0\n2\n",
    "SC4001E0-PSG.edf": NIGHT,
    "SC4001EC-Hypnogram.txt": "W\nN2\n",
    "SC4002EC-Hypnogram.txt": "W\nN2\n",
    "faulty.hea": "faulty 2 360\nfaulty.dat 16",
    "bare.csv": "flow\n7.5\n8.25\n9.5\n",
    "broken.edf": NIGHT.subarray(0, 300),
    ".hidden.edf": NIGHT,
    ...inFolder("ward", { ...RECORD, "whole.hea": "whole/2 3 4\nr 4\nr 4", "r.atr": "" }),
    ...inFolder("heart", RECORD),
  });
  expect((await shelf()).map(({ files }) => files.join(" ").replaceAll("own/", ""))).toEqual([
    "demo.edf",
    "bare.csv",
    "night-2.edf night-2_stages.txt",
    "night.edf night-Hypnogram.txt",
    "SC4001E0-PSG.edf SC4001EC-Hypnogram.txt",
    "heart/r.hea heart/r.atr heart/r.dat",
    "ward/whole.hea ward/r.dat ward/r.hea",
  ]);
  expect(stderr.match(/[^/\n]+(?= is left off)/g).sort()).toEqual([
    "SC4002EC-Hypnogram.txt",
    "broken.edf",
    "faulty.hea",
  ]);
});

test("the page can open what is on the shelf, whatever its name", async () => {
  const { url, shelf } = await serve({ "Noc č. 1 #2 100%?.edf": NIGHT, "Noc č. 1 #2 100%? stages.txt": "W\nN2\n" });
  const { title, files } = (await shelf())[1];
  const { recording, additions } = await openFiles(
    await Promise.all(files.map((file) => sourceOfUrl(`${url}signals/${file}`))),
  );
  expect([title, recording.name, recording.durationS, additions.length]).toEqual([
    "Noc č. 1 #2 100%?",
    `${title}.edf`,
    60,
    1,
  ]);
});

// RFC 9110, section 14.
test.each([
  ["bytes=0-0", 206, 0, 1],
  ["bytes=10-19", 206, 10, 20],
  ["bytes=12500-", 206, 12_500, 12_512],
  ["bytes=-5", 206, 12_507, 12_512],
  ["bytes=12510-99999", 206, 12_510, 12_512],
  ["bytes=12512-", 416, 0, 0],
  ["bytes=-0", 416, 0, 0],
  ["bytes=9-2", 200, 0, 12_512],
  ["bytes=0-1,5-6", 200, 0, 12_512],
])("Range: %s", async (range, status, from, to) => {
  const { get } = await serve();
  for (const path of ["/signals/own/night.edf", "/signals/demo.edf"]) {
    const reply = await get(path, { Range: range });
    expect([reply.status, reply.body.equals(NIGHT.subarray(from, to))]).toEqual([status, true]);
    expect(reply.headers["content-range"]).toBe({ 206: `bytes ${from}-${to - 1}/12512`, 416: "bytes */12512" }[status]);
  }
});

test("an unchanged recording is not sent twice, and a range of a changed one is not sent at all", async () => {
  const { get } = await serve();
  const { headers, body } = await get("/signals/demo.edf", {}, "HEAD");
  expect([headers["content-length"], body.length]).toEqual(["12512", 0]);
  expect((await get("/signals/demo.edf", { "If-None-Match": headers.etag })).status).toBe(304);
  expect((await get("/signals/demo.edf", { "If-Range": '"older"', Range: "bytes=0-1" })).status).toBe(200);
});

test("nothing outside the app and the shelf is reachable", async () => {
  const { get, shelf } = await serve(
    { "night.edf": NIGHT, ".private.edf": NIGHT, "notes.pdf": `%PDF-${SECRET}` },
    {
      "app/link.txt": "secret.txt",
      "app/up": "",
      "own/out.edf": "outside.edf",
      "own/up": "",
      "own/shown.edf": "own/.private.edf",
      "own/twin.edf": "own/night.edf",
    },
  );
  expect((await shelf()).map(({ title }) => title)).toEqual(["Demo", "night", "twin"]);
  const climbs = ["../", "%2e%2e/", "..%2f", "%252e%252e/", "..\\", "..%5c"];
  const paths = [
    ...climbs.flatMap((up) => [`/${up}secret.txt`, `/${up}app-secret/secret.txt`, `/signals/own/${up}secret.txt`]),
    ...[
      "/.env",
      "/%2eenv",
      "/link.txt",
      "/up/secret.txt",
      "/assets",
      "/assets/",
      "/index.html%00",
      "/%",
      "//secret.txt",
    ],
    ...["", ".private.edf", "notes.pdf", "out.edf", "shown.edf", "up/secret.txt"].map((name) => `/signals/own/${name}`),
  ];
  for (const path of paths) expect([path, (await get(path)).status]).toEqual([path, 404]);
});

test("a recording that is deleted, or swapped for a link, is gone, and the server goes on", async () => {
  const { root, get } = await serve();
  rmSync(join(root, "own/night.edf"));
  expect((await get("/signals/own/night.edf")).status).toBe(404);
  symlinkSync(join(root, "secret.txt"), join(root, "own/night.edf"));
  expect([(await get("/signals/own/night.edf")).status, (await get("/")).status]).toEqual([404, 200]);
});

test("on loopback, only requests that name this machine are answered", async () => {
  const { get } = await serve();
  const hosts = {
    "localhost:1": 200,
    "[::1]:1": 200,
    "site.example": 403,
    "127.0.0.1.example": 403,
    "localhost.example": 403,
  };
  for (const [Host, status] of Object.entries(hosts))
    expect([Host, (await get("/", { Host })).status]).toEqual([Host, status]);
});

test("a busy port is an error when it was asked for, and passed over when not", async () => {
  const { root, url } = await serve();
  const { port } = new URL(url);
  expect(await call(["serve", "--port", port], join(root, "app"))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
  const server = createServer();
  onTestFinished(() => void server.close());
  expect((await listen(server, "127.0.0.1", undefined, Number(port))).port).toBeGreaterThan(Number(port));
});

test.each([
  ["nowhere", [], /no built app/],
  ["app", ["--host", ""], /--host is empty/],
  ["app", ["--signals", "no such folder"], /does not exist/],
  ["app", ["--signals", "package.json"], /is not a folder/],
])("serving %s with %j is refused", async (app, args, message) => {
  expect(await call(["--port", "0", ...args], join(folderOf(SITE), app))).toEqual({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("a kiosk is served at its own address, with its configuration and the content security policy", async () => {
  const root = folderOf({
    ...SITE,
    "museum.json": '\uFEFF{"version": 1, "language": "cs"}',
    "wrong.json": '{"version": 1, "language": "de"}',
  });
  const { stdout } = await call(["--port", "0", "--kiosk-config", join(root, "museum.json")], join(root, "app"));
  const url = stdout.trim();
  expect(url).toMatch(/\/\?kiosk$/);
  const front = await fetch(new URL("/", url));
  expect([front.url, front.headers.get("content-security-policy")]).toEqual([
    url,
    expect.stringContaining("default-src 'self'"),
  ]);
  for (const [asked, reached] of [
    ["/index.html", "/index.html?kiosk"],
    ["/?lang=it", "/?lang=it&kiosk"],
    ["/?kiosks", "/?kiosks&kiosk"],
    ["/?kiosk&lang=it", "/?kiosk&lang=it"],
  ]) {
    expect((await fetch(new URL(asked, url))).url).toBe(new URL(reached, url).href);
  }
  expect(await (await fetch(new URL("serving.json", url))).json()).toEqual({ kiosk: true });
  expect(await (await fetch(new URL("kiosk.json", url))).json()).toMatchObject({ language: "cs", idle_s: 120 });
  const wrong = await call(["--port", "0", "--kiosk-config", join(root, "wrong.json")], join(root, "app"));
  expect([wrong.code, wrong.stderr]).toEqual([1, expect.stringContaining("en, it, cs, uk")]);
});
