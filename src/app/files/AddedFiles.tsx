import { Field } from "../../faces/Field.tsx";
import { type Added, warningsOf } from "../../state/recordings.ts";
import { translate, useText } from "../../text/catalogue.ts";
import { words } from "../text/index.ts";

interface AddedFilesProps {
  readonly added: readonly Added[];
  onChange(added: readonly Added[]): void;
}

/** The scoring and event files that go with a recording, each with its offset. */
export function AddedFiles({ added, onChange }: AddedFilesProps) {
  const t = useText(words);
  return (
    <section>
      <h3 className="card-heading">{t("recording.added")}</h3>
      {added.length === 0 && <p className="hint">{t("recording.addedNone")}</p>}
      {added.map((file) => {
        const { name } = file.addition;
        const shift = (offsetS = 0) => onChange(added.map((each) => (each === file ? { ...file, offsetS } : each)));
        return (
          <div key={name} className="added">
            <div>
              {name}
              {warningsOf(file).map((warning) => (
                <p key={warning.text} className="caution">
                  {translate(warning)}
                </p>
              ))}
            </div>
            <Field label={t("recording.offset")} kind="number" value={file.offsetS} onChange={shift} />
            <button
              type="button"
              className="button"
              aria-label={t("recording.remove", { name })}
              onClick={() => onChange(added.filter((each) => each !== file))}
            >
              ✕
            </button>
          </div>
        );
      })}
    </section>
  );
}
