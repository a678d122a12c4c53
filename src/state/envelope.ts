import { useEffect, useState } from "react";
import type { Stretch } from "../engine/formats/recording.ts";
import type { Notice } from "../engine/notice.ts";
import type { Envelope } from "../engine/run/envelope.ts";
import type { Selection } from "../engine/run/selection.ts";
import { Cancelled } from "../worker/jobs.ts";
import { startJob } from "./link.ts";
import { noticeOf } from "./messages.ts";

/** A stretch of an open recording's channel, reduced to columns by the worker; or why that cannot be had. */
export function useEnvelope(
  recording: number,
  { channel, minus }: Selection,
  { fromS, toS }: Stretch,
  columns: number,
): { envelope?: Envelope; problem?: Notice } {
  const [answer, setAnswer] = useState({});
  useEffect(() => {
    const job = startJob((session, id) => session.envelope(id, recording, { channel, minus }, { fromS, toS }, columns));
    job.done.then(
      (envelope) => setAnswer({ envelope }),
      (error) => error instanceof Cancelled || setAnswer({ problem: noticeOf(error) }),
    );
    return () => {
      job.cancel();
      setAnswer({});
    };
  }, [recording, channel, minus, fromS, toS, columns]);
  return answer;
}
