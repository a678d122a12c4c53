// Installs the package in empty folders, from `npm pack` and from this repository's last commit, and uses it as its
// documentation says: serves the app, stages a night, and runs and type-checks the example in docs/library.md.
// It also checks that the package makes its users install only what it imports.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "afterglow-package-"));
const example = /```js\n(.*?)```/s.exec(readFileSync(join(root, "docs/library.md"), "utf8"))[1];
/** The shelf's night is 7.5 hours long. */
const EPOCHS = 900;

const call = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 26 });

/** The app in dist/ is bundled whole, so only what lib/ imports is needed at run time. */
function checkDependencies() {
  const read = (...path) => readFileSync(join(root, ...path), "utf8");
  const imported = readdirSync(join(root, "lib"), { recursive: true })
    .filter((name) => /\.(js|d\.ts)$/.test(name))
    .flatMap((name) => [
      ...read("lib", name).matchAll(/(?:^(?:import|export) (?:.* from )?|\bimport\()"([^".][^"]*)"/gm),
    ])
    .filter(([, specifier]) => !isBuiltin(specifier))
    .map(([, specifier]) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  const { dependencies, devDependencies } = JSON.parse(read("package.json"));
  assert.deepEqual(new Set(Object.keys(dependencies)), new Set(imported));
  const lock = read("package-lock.json");
  const locked = JSON.parse(lock).packages[""];
  assert.deepEqual([locked.dependencies, locked.devDependencies], [dependencies, devDependencies]);
  assert.ok(!lock.includes('"resolved":'), "package-lock.json names a registry");
  console.log("the dependencies are those that lib/ imports, and the lock agrees");
}

async function expectServed(folder, command) {
  const server = spawn(command, ["--port", "0"], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const url = String((await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) }))[0]).trim();
    const script = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text())[1];
    for (const path of [script, "signals/manifest.json"]) assert.ok((await fetch(new URL(path, url))).ok, path);
  } finally {
    server.kill();
  }
}

function expectTyped(folder) {
  const wrong =
    "// @ts-expect-error\nnight.epochs[0].phase;\n// @ts-expect-error\nrun(hypnogrammer, recording, { settings: { input: 7 } });\n";
  writeFileSync(join(folder, "example.mts"), example + wrong);
  const options = [
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--types",
    "node",
    "--typeRoots",
    join(root, "node_modules/@types"),
  ];
  call(folder, join(root, "node_modules/.bin/tsc"), ...options, "example.mts");
}

async function check(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  call(folder, "npm", "install", "--no-audit", "--no-fund", source);
  const command = join(folder, "node_modules/.bin/afterglow");
  const night = "node_modules/afterglow-instruments/dist/signals/night.edf";
  await expectServed(folder, command);
  const { epochs } = JSON.parse(call(folder, command, "run", "hypnogrammer", night));
  assert.equal(epochs.length, EPOCHS);
  writeFileSync(join(folder, "example.mjs"), example);
  const [stages] = call(folder, process.execPath, "example.mjs", night).split("\n");
  assert.equal(stages, epochs.map(({ stage }) => stage).join(""));
  expectTyped(folder);
  console.log(`installed from ${name}: serves, stages a night, and imports with types`);
}

try {
  checkDependencies();
  const tarball = call(root, "npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", scratch)
    .trim()
    .split("\n")
    .at(-1);
  await check("pack", join(scratch, tarball));
  await check("git", `git+${pathToFileURL(root)}`);
} finally {
  rmSync(scratch, { recursive: true });
}
