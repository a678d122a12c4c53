import { useEffect, useRef, useState } from "react";
import type { Notice } from "../../engine/notice.ts";
import { useRig } from "../../faces/hooks.ts";
import { noticeOf } from "../../state/messages.ts";
import { openMicrophone } from "../../state/microphone-device.ts";
import { LONGEST_TAKE_S } from "../../state/rig/microphone.ts";
import { translate, useText } from "../../text/catalogue.ts";
import { Dialog } from "../files/Dialog.tsx";
import type { InputDialogProps } from "./props.ts";
import { words } from "./text/index.ts";

export function MicrophoneDialog({ settings, onClose }: InputDialogProps) {
  const t = useText(words);
  const { listening } = useRig();
  const [problem, setProblem] = useState<Notice>();
  const wanted = useRef(false);
  useEffect(
    () => () => {
      wanted.current = false;
    },
    [],
  );
  async function listen() {
    if (wanted.current) return;
    wanted.current = true;
    try {
      const microphone = await openMicrophone();
      // The dialog may have been cancelled while the browser was asking.
      if (!wanted.current) return microphone.close();
      listening.start(microphone, t("microphone"), settings);
      onClose();
    } catch (error) {
      wanted.current = false;
      setProblem(noticeOf(error));
    }
  }
  return (
    <Dialog title={t("microphone")} confirm={t("microphone.start")} onConfirm={listen} onCancel={onClose}>
      <p className="input-words">{t("microphone.hint", { seconds: LONGEST_TAKE_S })}</p>
      {problem && (
        <p className="input-words entry-problem" role="alert">
          {translate(problem)}
        </p>
      )}
    </Dialog>
  );
}
