import type { ErrorFigures } from "../../../engine/instruments/fmtape/errors.ts";
import type { TapeKinds } from "../../../engine/instruments/fmtape/index.ts";
import type { ErrorTable } from "../../../engine/instruments/fmtape/test-tone.ts";
import type { Run } from "../../../engine/run/runner.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { useDetail } from "../rig.ts";
import { words } from "../text/index.ts";

/** The paper's limit and probable error, in per cent. */
const ROWS = [
  { of: "amplitude", run: "counting", paper: [4, 1.3] },
  { of: "amplitude", run: "total", paper: [4.3, 1.4] },
  { of: "frequency", run: "counting", paper: [5, 1.7] },
  { of: "frequency", run: "total", paper: [5.3, 1.8] },
] as const;
const COLUMNS = ["limit", "paper", "probable", "paper"] as const;

const shown = (value: number | null | undefined, decimals: number) =>
  typeof value === "number" ? formatNumber(value, decimals) : "–";

function Row({ name, found, paper }: { name: string; found?: ErrorFigures | null; paper?: readonly number[] }) {
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{shown(found?.limit_percent, 1)}</td>
      <td className="fm-printed">{shown(paper?.[0], 1)}</td>
      <td>{shown(found?.probable_percent, 1)}</td>
      <td className="fm-printed">{shown(paper?.[1], 1)}</td>
    </tr>
  );
}

export function Errors({ run: { result, key } }: { run: Run<TapeKinds> }) {
  const t = useText(words);
  // The settings of the finished analysis, so that the test tone does not run at every step of a knob.
  const { settings } = key;
  const table = useDetail({ kind: "errors", settings }) as ErrorTable | undefined;
  return (
    <>
      {result.kind === 4 && (
        <section className="card">
          <h2 className="card-heading">{t("then.likeness")}</h2>
          <dl className="fm-likeness">
            {(["demodulated", "counted"] as const).map((name) => (
              <div key={name}>
                <dt className="hint">{t(`trace.${name}`)}</dt>
                <dd>{shown(result.correlation[name], 3)}</dd>
              </div>
            ))}
          </dl>
        </section>
      )}
      <section className="card">
        <h2 className="card-heading">{t("errors.title")}</h2>
        <table className="figures">
          <thead>
            <tr>
              <th scope="col">{t("errors.of")}</th>
              {COLUMNS.map((name, i) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: a column is known by its place
                <th key={i} scope="col">
                  {t(`errors.${name}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {ROWS.map(({ of, run, paper }) => (
              <Row key={of + run} name={t(`errors.${of}.${run}`)} found={table?.[run][of]} paper={paper} />
            ))}
            {result.kind === 4 && <Row name={t("errors.recording")} found={result.amplitude_error} />}
          </tbody>
        </table>
        <p className="hint">{t("errors.hint")}</p>
      </section>
    </>
  );
}
