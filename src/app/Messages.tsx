import { useEffect } from "react";
import { useStore } from "zustand";
import { useWorkbench } from "../faces/hooks.ts";
import type { Message } from "../state/messages.ts";
import { translate, useText } from "../text/catalogue.ts";
import { ReopenOffer } from "./files/RecordingList.tsx";
import { words } from "./text/index.ts";

/** A note leaves by itself. Errors and warnings stay until they are dismissed or another recording opens. */
const NOTE_MS = 9000;

function Told({ id, kind, notice }: Message) {
  const t = useText(words);
  const { messages } = useWorkbench().services;
  useEffect(() => {
    if (kind !== "note") return;
    const timer = setTimeout(() => messages.dismiss(id), NOTE_MS);
    return () => clearTimeout(timer);
  }, [messages, id, kind]);
  return (
    <div className="message" data-kind={kind} role={kind === "error" ? "alert" : undefined}>
      <p>
        <b>{t(`message.${kind}`)}</b> {translate(notice)}
      </p>
      <button type="button" className="button" aria-label={t("dismiss")} onClick={() => messages.dismiss(id)}>
        ✕
      </button>
    </div>
  );
}

export function Messages() {
  const t = useText(words);
  const { messages, tasks } = useStore(useWorkbench().services.messages.store);
  return (
    <div className="messages" aria-live="polite">
      <ReopenOffer />
      {tasks.map((task) => (
        <div key={task.id} className="message" data-kind="note">
          <label>
            {translate(task.title)}
            <progress value={task.share} />
          </label>
          <button type="button" className="button" onClick={task.cancel}>
            {t("cancel")}
          </button>
        </div>
      ))}
      {messages.map((message) => (
        <Told key={message.id} {...message} />
      ))}
    </div>
  );
}
