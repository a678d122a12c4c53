// The entry point of a sweep's further threads.
import { parentPort, workerData } from "node:worker_threads";
import { work } from "./work.ts";

await work(workerData, (report) => parentPort?.postMessage(report));
