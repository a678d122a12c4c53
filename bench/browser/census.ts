import { writeFile } from "node:fs/promises";
import type { Browser, Page } from "@playwright/test";

/** A DevTools session with a page or a worker. */
interface Target {
  call(method: string): Promise<unknown>;
  /** The pieces of a heap snapshot, as they come. */
  readonly chunks: string[];
}

/** Playwright has no session for a worker, so all go through the browser's. */
async function withTargets<Value>(browser: Browser, type: string, use: (target: Target) => Promise<Value>) {
  const client = await browser.newBrowserCDPSession();
  const values: Value[] = [];
  let lastId = 0;
  for (const info of (await client.send("Target.getTargets")).targetInfos.filter((each) => each.type === type)) {
    const { sessionId } = await client.send("Target.attachToTarget", { targetId: info.targetId, flatten: false });
    const chunks: string[] = [];
    let answer: ((reply: { result?: unknown; error?: Error }) => void) | undefined;
    client.on("Target.receivedMessageFromTarget", (event) => {
      if (event.sessionId !== sessionId) return;
      const reply = JSON.parse(event.message);
      if (reply.id === lastId) answer?.(reply);
      else if (reply.method === "HeapProfiler.addHeapSnapshotChunk") chunks.push(reply.params.chunk);
    });
    const call = (method: string) =>
      new Promise((resolve, reject) => {
        answer = ({ result, error }) => (error ? reject(new Error(error.message)) : resolve(result));
        const message = JSON.stringify({ id: ++lastId, method });
        client.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
      });
    values.push(await use({ call, chunks }));
  }
  await client.detach();
  return values;
}

/** In MB, after garbage collection: the whole heap with its typed arrays, and that without the compiled code in it. */
async function heapOf({ call, chunks }: Target, file?: string): Promise<{ whole: number; data: number }> {
  for (let pass = 0; pass < 3; pass++) await call("HeapProfiler.collectGarbage");
  // The snapshot comes first, since a first one leaves tables of its own on the heap.
  await call("HeapProfiler.takeHeapSnapshot");
  await call("HeapProfiler.collectGarbage");
  const usage = (await call("Runtime.getHeapUsage")) as { usedSize: number; backingStorageSize: number };
  if (file) await writeFile(file, chunks);
  const { snapshot, nodes } = JSON.parse(chunks.join(""));
  const fields: string[] = snapshot.meta.node_fields;
  const [type, size] = [fields.indexOf("type"), fields.indexOf("self_size")];
  const code = snapshot.meta.node_types[type].indexOf("code");
  let codeBytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) if (nodes[at + type] === code) codeBytes += nodes[at + size];
  const bytes = usage.usedSize + usage.backingStorageSize;
  return { whole: bytes / 1e6, data: (bytes - codeBytes) / 1e6 };
}

/** What the browser's only page holds. The heap snapshots are kept if `stem` gives the start of a path for them. */
export async function census(browser: Browser, page: Page, stem?: string) {
  const heapsOf = (type: string) =>
    withTargets(browser, type, (target) => heapOf(target, stem && `${stem}-${type}.heapsnapshot`));
  const [heap] = await heapsOf("page");
  const workers = await heapsOf("worker");
  const client = await page.context().newCDPSession(page);
  const { nodes, jsEventListeners } = await client.send("Memory.getDOMCounters");
  await client.detach();
  const ofWorkers = (part: "whole" | "data") => workers.reduce((sum, each) => sum + each[part], 0);
  return {
    heaps: { "page heap, MB": heap.whole, "worker heap, MB": ofWorkers("whole") },
    holdings: {
      "page heap without compiled code, MB": heap.data,
      "worker heap without compiled code, MB": ofWorkers("data"),
      "DOM nodes": nodes,
      listeners: jsEventListeners,
      workers: workers.length,
    },
  };
}
