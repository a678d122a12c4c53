import { useEffect, useMemo, useState } from "react";
import { ANALYSES, type Analysis, type Printout } from "../../../engine/instruments/elda/computer-centre.ts";
import type { FileSummary } from "../../../engine/instruments/elda/digital-tape.ts";
import { FigureTable } from "../../../faces/FigureTable.tsx";
import { usePlugged } from "../../../faces/hooks.ts";
import { formatUnit, translate, useText } from "../../../text/catalogue.ts";
import { Chart, type Line } from "../Chart.tsx";
import { COLOUR } from "../colours.ts";
import { useRig, useWatched, watch } from "../rig.ts";
import { words } from "../text/index.ts";
import { amount, figure, hertz } from "../wording.ts";
import { RecordingKeys } from "./RecordingKeys.tsx";

type FigureName<Entry = keyof typeof words.english> = Entry extends `figure.${infer Name}` ? Name : never;

const printouts = watch((frame) => frame.printout);
const listings = watch(({ tape }) =>
  tape.files.map((file) => file.recording + file.channel + file.path + file.clock_hz).join(),
);

function worded(name: string, value: number, unit: string): string {
  if (name.endsWith("_hz")) return hertz(value);
  return amount(
    value,
    name.endsWith("_s") ? "time" : name === "mean" || name === "deviation" ? "signal" : "number",
    unit,
  );
}

interface FilePickerProps {
  readonly label: string;
  readonly files: readonly FileSummary[];
  readonly chosen: number;
  onChange(index: number): void;
}

function FilePicker({ label, files, chosen, onChange }: FilePickerProps) {
  const t = useText(words);
  const { recordings } = useRig().services;
  const recording = usePlugged()?.recording;
  const names = files.map((file, i) =>
    t("centre.file", {
      number: i + 1,
      channel:
        file.recording === recording?.id ? file.channel : `${recordings.titleOf(file.recording)} · ${file.channel}`,
      content: t(`content.${file.content}`),
      clock: hertz(file.clock_hz),
    }),
  );
  return (
    <label className="entry">
      {label}
      <select className="field" value={chosen} onChange={({ target }) => onChange(Number(target.value))}>
        {names.map((name, i) => (
          <option key={name} value={i}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

function Printed({ analysis, printout, unit }: { analysis: Analysis; printout: Printout; unit: string }) {
  const t = useText(words);
  const { x, y, gaussian, figures, caution } = printout;
  const counts = analysis === "frequency" || analysis === "moments";
  const lines = useMemo(
    (): Line[] => [
      { label: t("centre.tape"), colour: COLOUR.elda, fill: counts ? "#93f7b922" : undefined, y },
      ...(gaussian ? [{ label: t("centre.gaussian"), colour: COLOUR.now, dashed: true, y: gaussian }] : []),
    ],
    [y, gaussian, counts, t],
  );
  const across = analysis === "moments" ? "mean" : analysis.endsWith("correlation") ? "_s" : "_hz";
  const rows = Object.entries(figures).map(
    ([name, value]) => [t(`figure.${name as FigureName}`), worded(name, value, unit)] as const,
  );
  return (
    <>
      <Chart
        {...{ x, lines }}
        title={t(`analysis.${analysis}.axis`, { unit: formatUnit(unit) })}
        formatX={(value) => worded(across, value, unit)}
        reading={rows.map((row) => row.join(" ")).join(", ") || figure(0)}
      />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: arrow keys scroll it */}
      <section className="card elda-figures" aria-label={t(`analysis.${analysis}`)} tabIndex={0}>
        <div>
          <h2 className="card-heading">{t(`analysis.${analysis}`)}</h2>
          <FigureTable rows={rows} />
          {caution && <p className="caution">{translate(caution)}</p>}
          <p className="hint">{t(`analysis.${analysis}.about`)}</p>
        </div>
      </section>
    </>
  );
}

/** A general computer that has been handed ELDA's tape. */
export function Centre() {
  const rig = useRig();
  const t = useText(words);
  useWatched(listings);
  const files = rig.frames.latest?.tape.files ?? [];
  const [analysis, setAnalysis] = useState<Analysis>("harmonics");
  const [picked, setPicked] = useState<{ file?: number; other?: number }>({});
  const crossed = analysis === "cross-correlation";
  const within = (index: number) => Math.max(0, Math.min(files.length - 1, index));
  const file = within(picked.file ?? files.length - (crossed ? 2 : 1));
  const other = within(picked.other ?? files.length - 1);
  useEffect(() => {
    rig.panel.setState({ centre: { analysis, file, other } });
    return () => rig.panel.setState({ centre: undefined });
  }, [rig, analysis, file, other]);
  const printout = useWatched(printouts);

  return (
    <div className="elda-centre">
      <div className="card elda-jobs">
        <div className="elda-buttons">
          {ANALYSES.map((each) => (
            <button
              key={each}
              type="button"
              className="button"
              data-control={`analysis-${each}`}
              aria-pressed={each === analysis}
              onClick={() => setAnalysis(each)}
            >
              {t(`analysis.${each}`)}
            </button>
          ))}
        </div>
        {files.length > 0 && (
          <div className="entries">
            <FilePicker
              label={t("centre.first")}
              files={files}
              chosen={file}
              onChange={(index) => setPicked({ ...picked, file: index })}
            />
            {crossed && (
              <FilePicker
                label={t("centre.second")}
                files={files}
                chosen={other}
                onChange={(index) => setPicked({ ...picked, other: index })}
              />
            )}
          </div>
        )}
        <RecordingKeys hasFiles={files.length > 0} />
      </div>
      {printout?.analysis === analysis && files[file] ? (
        <Printed
          {...{ analysis, printout }}
          unit={files[file].content === "pulses" ? "" : (files[file].bins ?? files[file]).unit}
        />
      ) : (
        <p className="card elda-no-tape">{files.length === 0 && t("centre.blank")}</p>
      )}
    </div>
  );
}
