import { useRef, useState } from "react";
import { FilePicker } from "../../controls/FilePicker.tsx";
import { useWorkbench } from "../../faces/hooks.ts";
import type { Workbench } from "../../state/workbench.ts";
import { useText } from "../../text/catalogue.ts";
import { Dialog } from "../files/Dialog.tsx";
import { useDroppedFiles } from "../files/use-dropped-files.ts";
import { goTo, titleOf } from "../navigation.ts";
import { aboutOf, words } from "./text/index.ts";

async function openOn(workbench: Workbench, instrument: string, files: readonly File[]): Promise<void> {
  await goTo(workbench, { instrument });
  // The user may have gone elsewhere while the panel loaded.
  if (workbench.rig?.instrument.name === instrument) await workbench.openFiles(files);
}

/** Takes files, chosen or dropped, and asks which instrument is to read them. */
export function OwnRecording({ names }: { names: readonly string[] }) {
  const t = useText(words);
  const workbench = useWorkbench();
  const picker = useRef<HTMLInputElement>(null);
  const [files, setFiles] = useState<readonly File[]>([]);
  const [chosen, setChosen] = useState<string>();
  useDroppedFiles(setFiles);
  return (
    <div className="gallery-own">
      <p>{t("own")}</p>
      <button type="button" className="button" onClick={() => picker.current?.click()}>
        {t("own.open")}
      </button>
      <FilePicker ref={picker} multiple onFiles={setFiles} />
      {files.length > 0 && (
        <Dialog
          title={t("own.which", { files: files.map(({ name }) => name).join(", ") })}
          confirm={t("own.confirm")}
          canConfirm={chosen !== undefined}
          onCancel={() => setFiles([])}
          onConfirm={() => {
            setFiles([]);
            if (chosen) void openOn(workbench, chosen, files);
          }}
        >
          {names.map((name) => (
            <label key={name} className="gallery-choice">
              <input type="radio" name="instrument" checked={name === chosen} onChange={() => setChosen(name)} />
              <b>{titleOf(name)}</b> {aboutOf(name, "takes")}
            </label>
          ))}
        </Dialog>
      )}
    </div>
  );
}
