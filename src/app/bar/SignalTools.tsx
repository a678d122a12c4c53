import { useRef, useState } from "react";
import { useStore } from "zustand";
import { FilePicker } from "../../controls/FilePicker.tsx";
import type { BuiltIn } from "../../engine/built-ins/index.ts";
import type { Panel } from "../../faces/define-panel.ts";
import { usePlugged, useRig, useWorkbench } from "../../faces/hooks.ts";
import { MODE } from "../../state/exhibit.ts";
import { offeredOn, titleOf } from "../../state/shelf.ts";
import { useText } from "../../text/catalogue.ts";
import { InputDialog, InputOptions, kindOfOption, StopListening } from "../built-ins/InputDialog.tsx";
import { chooseFolder } from "../files/folders.ts";
import { distinctTitles, RecordingList } from "../files/RecordingList.tsx";
import { words } from "../text/index.ts";

type Offers = Pick<Panel, "builtIns">;

/** Values of options, which no shelf entry's id is likely to be. */
const LIST = "open recordings";
const FOLDER = "open a folder";
const optionOf = (id: number) => `open recording: ${id}`;

/** The list of signals: the user's open recordings, the shelf and the built-in inputs. */
function SignalPicker({ builtIns }: Offers) {
  const t = useText(words);
  const { instrument, opening, services } = useRig();
  const workbench = useWorkbench();
  const entries = offeredOn(instrument.name, useStore(services.shelf.store).entries);
  const { list } = useStore(services.recordings.store);
  const { waiting } = useStore(services.saved.store);
  const recording = usePlugged()?.recording;
  const [dialog, setDialog] = useState<BuiltIn["kind"] | typeof LIST>();
  const close = () => setDialog(undefined);
  const listed = list.find(({ id }) => id === recording?.id);
  const value = recording?.shelf?.id ?? (listed ? optionOf(listed.id) : "");
  function choose(option: string) {
    if (option === FOLDER) chooseFolder((files) => void workbench.openFiles(files));
    setDialog(option === LIST ? LIST : kindOfOption(option));
    const [entry, own] = [entries.find(({ id }) => id === option), list.find(({ id }) => optionOf(id) === option)];
    if (entry) void opening.openFromShelf(entry);
    else if (own) void opening.use(own);
  }
  return (
    <>
      <select
        className="field top-shelf"
        data-control="shelf"
        aria-label={t("shelf.label")}
        value={value}
        onChange={(event) => choose(event.target.value)}
      >
        {!value && <option value="">{recording?.title ?? t("shelf.none")}</option>}
        {MODE !== "kiosk" && <option value={FOLDER}>{t("open.folder")}</option>}
        {list.length + waiting.length > 0 && (
          <optgroup label={t("list.title")}>
            {distinctTitles(list).map((title, at) => (
              <option key={list[at].id} value={optionOf(list[at].id)}>
                {title}
              </option>
            ))}
            <option value={LIST}>{t("list.open")}</option>
          </optgroup>
        )}
        <optgroup label={t("shelf.group")}>
          {entries.map((entry) => (
            <option key={entry.id} value={entry.id}>
              {entry.synthetic ? t("shelf.synthetic", { title: titleOf(entry) }) : titleOf(entry)}
            </option>
          ))}
        </optgroup>
        {builtIns && <InputOptions offered={builtIns} />}
      </select>
      {dialog === LIST && <RecordingList onClose={close} />}
      {dialog && dialog !== LIST && <InputDialog kind={dialog} settings={builtIns?.[dialog]} onClose={close} />}
      <StopListening />
    </>
  );
}

function OpenButton() {
  const t = useText(words);
  const workbench = useWorkbench();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" onClick={() => picker.current?.click()}>
        {t("open.button")}
      </button>
      <FilePicker ref={picker} multiple aria-label={t("open.picker")} onFiles={(files) => workbench.openFiles(files)} />
    </>
  );
}

/** Chooses what the instrument is fed. A kiosk offers only its shelf. */
export function SignalTools({ builtIns }: Offers) {
  const t = useText(words);
  const { opening } = useRig();
  const label = usePlugged()?.signal.label;
  if (MODE === "kiosk") return <SignalPicker builtIns={builtIns} />;
  return (
    <>
      <SignalPicker builtIns={builtIns} />
      {label !== undefined && (
        <button type="button" className="button top-channel" aria-haspopup="dialog" onClick={() => opening.review()}>
          {t("channel.button", { label })}
        </button>
      )}
      <OpenButton />
    </>
  );
}
