// Samples from the worker, for as long as they are of the signal that is plugged in.

import { useEffect, useMemo, useState } from "react";
import { useStore } from "zustand";
import type { Notice } from "../../../engine/notice.ts";
import type { Trace, TraceRequest } from "../../../engine/run/trace.ts";
import { noticeOf } from "../../../state/messages.ts";
import type { Plugged } from "../../../state/rig/plugging.ts";
import type { Rig } from "../../../state/rig/rig.ts";
import { Cancelled } from "../../../worker/jobs.ts";
import { usePlugged, useRig } from "../../hooks.ts";

/** Traces with the requests that they answer, so that they are never drawn as another page's. */
export interface Answer<Request> {
  readonly requests: readonly Request[];
  readonly traces: readonly Trace[];
  readonly problem?: Notice;
}

export async function readTraces<Request extends TraceRequest>(
  rig: Rig,
  { connection }: Plugged,
  requests: readonly Request[],
): Promise<Answer<Request>> {
  if (requests.length === 0) return { requests, traces: [] };
  const call = rig.services.worker.call((session, job) => session.traces(job, connection, requests), {
    priority: "shown",
  });
  return { requests, traces: await call };
}

/** One request is in flight, and only the latest waits behind it, so a key that is held down still turns pages. */
function inTurn(): (work: (() => Promise<void>) | undefined) => Promise<void> {
  let next: (() => Promise<void>) | undefined;
  let isBusy = false;
  return async (work) => {
    next = work;
    if (isBusy) return;
    for (isBusy = true; next; ) {
      const due = next;
      next = undefined;
      await due();
    }
    isBusy = false;
  };
}

/** Until the new answer comes it gives the one before, so that nothing flashes. */
export function useTraces<Request extends TraceRequest>(requests: readonly Request[]): Answer<Request> | undefined {
  const rig = useRig();
  const plugged = usePlugged();
  const ready = useStore(rig.plugging.store, (state) => state.ready);
  const [latest, setLatest] = useState<{ of: Plugged; answer: Answer<Request> }>();
  const queue = useMemo(inTurn, []);
  const asked = JSON.stringify(requests);
  useEffect(() => {
    if (!plugged || !ready) return;
    const requests: Request[] = JSON.parse(asked);
    void queue(async () => {
      try {
        setLatest({ of: plugged, answer: await readTraces(rig, plugged, requests) });
      } catch (error) {
        if (error instanceof Cancelled) return;
        setLatest({ of: plugged, answer: { requests, traces: [], problem: noticeOf(error) } });
      }
    });
    return () => void queue(undefined);
  }, [rig, plugged, ready, queue, asked]);
  return latest?.of === plugged ? latest?.answer : undefined;
}
