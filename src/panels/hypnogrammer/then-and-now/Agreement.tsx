import type { HypnoResult } from "../../../engine/instruments/hypnogrammer/result.ts";
import { FIVE_STAGES, type FiveStage } from "../../../engine/instruments/hypnogrammer/sleep-figures.ts";
import { formatNumber, useText } from "../../../text/catalogue.ts";
import { words } from "../text/index.ts";

export function Agreement({ result: { expert }, expertName }: { result: HypnoResult; expertName: string }) {
  const t = useText(words);
  const figure = (value: number | null) => (value === null ? t("none") : formatNumber(value, 2));
  const short = (stage: FiveStage) => t(stage === "3" ? "short.3" : `stage.${stage}`);
  return (
    <section className="card">
      <h2 className="card-heading">{t("agreement.heading")}</h2>
      {!expert?.compared && <p className="hint">{t(expert ? "then.noOverlap" : "then.noExpert")}</p>}
      {!!expert?.compared && (
        <div className="night-agreement">
          <dl>
            <div className="night-kappa">
              <dt>{t("agreement.kappa")}</dt>
              <dd data-figure="kappa">{figure(expert.kappa)}</dd>
            </div>
            <div>
              <dt>{t("agreement.share")}</dt>
              <dd>{t("percent", { value: formatNumber(100 * (expert.agreement ?? 0), 0) })}</dd>
            </div>
            <div>
              <dt>{t("agreement.deep")}</dt>
              <dd data-figure="deep-kappa">{figure(expert.deep_kappa)}</dd>
            </div>
            <div>
              <dt>{t("agreement.lamp")}</dt>
              <dd>{figure(expert.lamp_kappa)}</dd>
            </div>
          </dl>
          <table className="night-matrix">
            <caption>{t("agreement.matrix", { expert: expertName })}</caption>
            <thead>
              <tr>
                <td />
                {FIVE_STAGES.map((stage) => (
                  <th key={stage} scope="col">
                    {short(stage)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {FIVE_STAGES.map((theirs, row) => {
                const counts = expert.confusion[row];
                const total = counts.reduce((a, b) => a + b, 0) || 1;
                return (
                  <tr key={theirs}>
                    <th scope="row">{short(theirs)}</th>
                    {FIVE_STAGES.map((ours, column) => (
                      <td
                        key={ours}
                        style={{
                          background: `rgb(${ours === theirs ? "30 115 70" : "150 70 45"} / ${counts[column] / total})`,
                        }}
                      >
                        {counts[column]}
                      </td>
                    ))}
                  </tr>
                );
              })}
            </tbody>
          </table>
          <p className="hint">{t("agreement.scale", { count: expert.compared })}</p>
        </div>
      )}
    </section>
  );
}
