import { useRef, useState } from "react";
import { FilePicker } from "../../controls/FilePicker.tsx";
import type { PanelModule } from "../../panels/registry.ts";
import { MODE } from "../../state/exhibit.ts";
import { openUserFiles, reviewRecording } from "../../state/opening.ts";
import { useRecording } from "../../state/recording.ts";
import { openFromShelf, titleOf, useShelf } from "../../state/shelf.ts";
import { useText } from "../../text/catalogue.ts";
import { InputDialog, type InputKind, InputOptions, kindOfOption, StopListening } from "../built-ins/InputDialog.tsx";
import { words } from "../text/index.ts";

function ShelfPicker({ inputs }: Pick<PanelModule, "inputs">) {
  const t = useText(words);
  const entries = useShelf((state) => state.entries);
  const opened = useRecording((state) => state.plugged?.opened);
  const [kind, setKind] = useState<InputKind>();
  function choose(id: string) {
    setKind(kindOfOption(id));
    const entry = entries.find((each) => each.id === id);
    if (entry) void openFromShelf(entry);
  }
  return (
    <>
      <select
        className="field top-shelf"
        data-control="shelf"
        aria-label={t("shelf.label")}
        value={opened?.shelf?.id ?? ""}
        onChange={(event) => choose(event.target.value)}
      >
        {!opened?.shelf?.id && <option value="">{opened?.summary.name ?? t("shelf.none")}</option>}
        {entries.map((entry) => (
          <option key={entry.id} value={entry.id}>
            {entry.synthetic ? t("shelf.synthetic", { title: titleOf(entry) }) : titleOf(entry)}
          </option>
        ))}
        {inputs && <InputOptions offered={inputs} />}
      </select>
      {kind && <InputDialog kind={kind} settings={inputs?.[kind]} onClose={() => setKind(undefined)} />}
      <StopListening />
    </>
  );
}

function OpenButton() {
  const t = useText(words);
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" className="button" onClick={() => picker.current?.click()}>
        {t("open.button")}
      </button>
      <FilePicker ref={picker} multiple aria-label={t("open.picker")} onFiles={openUserFiles} />
    </>
  );
}

/** Chooses what the instrument is fed. A kiosk offers only its shelf. */
export function SignalTools({ inputs }: Pick<PanelModule, "inputs">) {
  const t = useText(words);
  const label = useRecording((state) => state.plugged?.signal.label);
  if (MODE === "kiosk") return <ShelfPicker inputs={inputs} />;
  return (
    <>
      <ShelfPicker inputs={inputs} />
      {label !== undefined && (
        <button type="button" className="button top-channel" aria-haspopup="dialog" onClick={reviewRecording}>
          {t("channel.button", { label })}
        </button>
      )}
      <OpenButton />
    </>
  );
}
