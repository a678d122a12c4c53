// The user's recordings: those that are open, and those from before a reload, which need their files again.

import { useRef, useState } from "react";
import { createPortal } from "react-dom";
import { useStore } from "zustand";
import { FilePicker } from "../../controls/FilePicker.tsx";
import { usePlugged, useRig, useWorkbench } from "../../faces/hooks.ts";
import type { OpenRecording } from "../../state/recordings.ts";
import type { SavedRecording } from "../../state/saved-work.ts";
import { formatClock, useText } from "../../text/catalogue.ts";
import { words } from "../text/index.ts";
import { Dialog } from "./Dialog.tsx";
import { chooseFolder } from "./folders.ts";
import "./recording-list.css";

/** Their titles, with a count after each that an earlier one has too. */
export const distinctTitles = (list: readonly OpenRecording[]): string[] =>
  list.map(({ title }, at) => {
    const earlier = list.slice(0, at).filter((each) => each.title === title).length;
    return earlier ? `${title} (${earlier + 1})` : title;
  });

const namesOf = ({ files, added }: SavedRecording) => [...files, ...added].map(({ name }) => name).join(", ");

/** A page cannot read a file again by itself, so the user chooses it. */
function ReopenButton({ saved, onChosen }: { saved: SavedRecording; onChosen?(): void }) {
  const t = useText(words);
  const workbench = useWorkbench();
  const picker = useRef<HTMLInputElement>(null);
  function open(files: File[]) {
    onChosen?.();
    void workbench.openFiles(files);
  }
  return (
    <>
      <button
        type="button"
        className="button primary"
        aria-label={t("list.reopenNamed", { name: saved.name })}
        onClick={() => picker.current?.click()}
      >
        {t("list.reopen")}
      </button>
      <FilePicker ref={picker} multiple onFiles={open} />
    </>
  );
}

function FolderButton({ onChosen }: { onChosen?(): void }) {
  const t = useText(words);
  const workbench = useWorkbench();
  function open(files: File[]) {
    onChosen?.();
    void workbench.openFiles(files);
  }
  return (
    <button type="button" className="button" onClick={() => chooseFolder(open)}>
      {t("open.folder")}
    </button>
  );
}

/** After a reload, offers the file that the instrument on screen was working on. */
export function ReopenOffer() {
  const t = useText(words);
  const { store, services } = useWorkbench();
  const { page, guide } = useStore(store);
  const { waiting } = useStore(services.saved.store);
  const isWorking = useStore(services.recordings.store, ({ list }) => list.length > 0);
  const [declined, setDeclined] = useState(false);
  if (typeof page !== "object" || guide || declined) return null;
  const { name } = page.rig.instrument;
  const used = waiting.filter(({ uses }) => Object.hasOwn(uses, name));
  const saved = used.findLast(({ uses }) => uses[name].plugged) ?? (isWorking ? undefined : used.at(-1));
  const isMember = (each: SavedRecording) => each.uses[name].counts !== undefined;
  const total = saved && isMember(saved) ? used.filter(isMember).length : 1;
  return (
    saved && (
      <div className="message reopen-offer" data-kind="note">
        <p>{total > 1 ? t("list.offerGroup", { total }) : t("list.offer", { files: namesOf(saved) })}</p>
        {total > 1 && <FolderButton />}
        <ReopenButton saved={saved} />
        <button type="button" className="button" aria-label={t("dismiss")} onClick={() => setDeclined(true)}>
          ✕
        </button>
      </div>
    )
  );
}

function OpenRow({ recording, title, onUse }: { recording: OpenRecording; title: string; onUse(): void }) {
  const t = useText(words);
  const workbench = useWorkbench();
  const isPlugged = usePlugged()?.recording === recording;
  const { added } = useStore(recording.marks);
  const facts = [
    workbench.services.recordings.sourceOf(recording.id),
    t("recording.length", { length: formatClock(recording.summary.durationS) }),
    ...added.map(({ addition }) => addition.name),
  ];
  return (
    <li aria-current={isPlugged || undefined}>
      <div>
        {title}
        <p className="hint">{facts.join(" · ")}</p>
      </div>
      <button
        type="button"
        className="button"
        aria-label={isPlugged ? undefined : t("list.useNamed", { name: title })}
        disabled={isPlugged}
        onClick={onUse}
      >
        {t(isPlugged ? "list.inUse" : "list.use")}
      </button>
      <button
        type="button"
        className="button"
        aria-label={t("list.closeNamed", { name: title })}
        onClick={() => void workbench.close(recording)}
      >
        {t("close")}
      </button>
    </li>
  );
}

export function RecordingList({ onClose }: { onClose(): void }) {
  const t = useText(words);
  const { opening, services } = useRig();
  const { list } = useStore(services.recordings.store);
  const { waiting } = useStore(services.saved.store);
  function use(recording: OpenRecording) {
    onClose();
    void opening.use(recording);
  }
  // Out of the top bar, whose landmark must not hold the dialog's.
  return createPortal(
    <Dialog title={t("list.title")} cancel={t("list.done")} onCancel={onClose}>
      <p className="hint">{t(list.length + waiting.length > 0 ? "list.hint" : "list.empty")}</p>
      <ul className="recording-list">
        {distinctTitles(list).map((title, at) => (
          <OpenRow key={list[at].id} recording={list[at]} title={title} onUse={() => use(list[at])} />
        ))}
        {[...waiting.entries()].map(([at, saved]) => (
          <li key={`waiting ${at}`}>
            <div>
              {saved.name}
              <p className="hint">{t("list.waiting", { files: namesOf(saved) })}</p>
            </div>
            <ReopenButton saved={saved} onChosen={onClose} />
            <button
              type="button"
              className="button"
              aria-label={t("list.forgetNamed", { name: saved.name })}
              onClick={() => services.saved.forget(saved)}
            >
              {t("list.forget")}
            </button>
          </li>
        ))}
      </ul>
      <FolderButton onChosen={onClose} />
    </Dialog>,
    document.body,
  );
}
