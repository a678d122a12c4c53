import { fileURLToPath } from "node:url";
import { afterglow } from "./program.ts";

// Built, this file is lib/main.js. From the sources it lies one folder deeper, and Node can start no thread on them.
const isBuilt = !import.meta.url.endsWith(".ts");
const beside = (path: string) => new URL(path, import.meta.url);

process.exitCode = await afterglow(process.argv.slice(2), {
  stdout: process.stdout,
  stderr: process.stderr,
  appFolder: fileURLToPath(beside(isBuilt ? "../dist" : "../../dist")),
  threadFile: isBuilt ? beside("thread.js") : undefined,
  interrupts: process,
});
