import { useState } from "react";
import { useStore } from "zustand";
import type { Notice } from "../../engine/notice.ts";
import type { Selection } from "../../engine/run/selection.ts";
import { Field } from "../../faces/Field.tsx";
import { usePlugged, useRig } from "../../faces/hooks.ts";
import { noticeOf } from "../../state/messages.ts";
import type { Draft } from "../../state/rig/opening.ts";
import { formatClock, translate, useText } from "../../text/catalogue.ts";
import { Cancelled } from "../../worker/jobs.ts";
import { words } from "../text/index.ts";
import { AddedFiles } from "./AddedFiles.tsx";
import { ChannelList, MinusPicker, TrackPicker } from "./ChannelPickers.tsx";
import { CodePicker } from "./CodePicker.tsx";
import { Dialog } from "./Dialog.tsx";
import { Preview } from "./Preview.tsx";
import "./recording-dialog.css";

/** What was understood of a recording, and the choice of channel, derivation, sync and stretch. */
export function RecordingDialog({ draft }: { draft: Draft }) {
  const t = useText(words);
  const { recording } = draft;
  const { format, name, durationS, channels, gaps, warnings } = recording.summary;
  const { instrument, opening } = useRig();
  const { jacks } = instrument;
  const { events } = useStore(recording.marks);
  const isPlugged = usePlugged()?.recording === recording;
  const [selection, setSelection] = useState(draft.selection);
  const [added, setAdded] = useState(draft.added);
  const [problem, setProblem] = useState<Notice>();
  function choose(changes: Partial<Selection>) {
    setSelection({ ...selection, ...changes });
    setProblem(undefined);
  }
  const gapsS = gaps.reduce((sum, gap) => sum + gap.toS - gap.fromS, 0);
  const facts = [
    format === "table" ? t("recording.table") : format,
    t("recording.length", { length: formatClock(durationS) }),
    t("recording.channels", { count: channels.length }),
    events?.length && t("recording.events", { count: events.length }),
    gaps.length && t("recording.gaps", { count: gaps.length, length: formatClock(gapsS) }),
  ];

  return (
    <Dialog
      title={name}
      confirm={t("recording.use")}
      onConfirm={() =>
        opening
          .accept({ recording, selection, added })
          .catch((error) => error instanceof Cancelled || setProblem(noticeOf(error)))
      }
      onCancel={() => opening.abandon()}
    >
      <p className="hint">{facts.filter(Boolean).join(" · ")}</p>
      {!isPlugged && <p className="recording-ask">{t("recording.unsure")}</p>}
      {warnings.map((warning) => (
        <p key={warning.text} className="caution">
          {translate(warning)}
        </p>
      ))}
      <div className="recording">
        <ChannelList channels={channels} selection={selection} onChange={choose} />
        <div className="recording-side">
          <Preview recording={recording} selection={selection} />
          <div className="entries">
            {channels.length > 1 && <MinusPicker channels={channels} selection={selection} onChange={choose} />}
            {(["sync", "second"] as const).map(
              (jack) =>
                jacks[jack] && (
                  <TrackPicker
                    key={jack}
                    label={translate(jacks[jack])}
                    {...{ recording, added }}
                    track={selection[jack]}
                    onChange={(track) => choose({ [jack]: track })}
                  />
                ),
            )}
            <Field
              label={t("recording.from")}
              kind="time"
              value={selection.fromS}
              placeholder={formatClock(0)}
              onChange={(fromS) => choose({ fromS })}
            />
            <Field
              label={t("recording.to")}
              kind="time"
              value={selection.toS}
              placeholder={formatClock(durationS)}
              onChange={(toS) => choose({ toS })}
            />
          </div>
          <CodePicker recording={recording} selection={selection} onChange={choose} />
        </div>
      </div>
      <AddedFiles added={added} onChange={setAdded} />
      {problem && (
        <p className="entry-problem" role="alert">
          {translate(problem)}
        </p>
      )}
    </Dialog>
  );
}
