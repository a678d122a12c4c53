// Measures the built command as a process, Node included.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../bin/afterglow.js", import.meta.url));

/** Gives what it wrote to a fourth pipe. */
function call([program, ...args]: readonly string[]): string {
  const { status, stderr, output } = spawnSync(program, args, {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`afterglow failed: ${stderr}`);
  return output[3] ?? "";
}

/** The peak resident memory of all its threads, as the process itself reports it on leaving. */
export function peakMegabytes(args: readonly string[]): number {
  const report = `import{writeSync}from"node:fs";import{isMainThread}from"node:worker_threads";
    if(isMainThread)process.on("exit",()=>writeSync(3,String(process.resourceUsage().maxRSS)))`;
  const preload = `data:text/javascript,${encodeURIComponent(report)}`;
  return (Number(call([process.execPath, "--import", preload, COMMAND, ...args])) * 1024) / 1e6;
}

/** By the clock. Where `taskset` can, it also keeps Node's compiler and collector to those cores. */
export function secondsOnCores(cores: number, args: readonly string[]): number {
  const confined = ["taskset", "-c", `0-${cores - 1}`];
  const prefix = spawnSync(confined[0], [...confined.slice(1), "true"]).status === 0 ? confined : [];
  const startMs = performance.now();
  call([...prefix, process.execPath, COMMAND, ...args, "--jobs", `${cores}`]);
  return (performance.now() - startMs) / 1000;
}
