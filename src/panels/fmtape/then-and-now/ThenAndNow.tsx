import { PAGE_S, type Page } from "../../../engine/instruments/fmtape/inspection.ts";
import { SETTINGS } from "../../../engine/instruments/fmtape/settings.ts";
import { settingsOfPass } from "../../../engine/settings.ts";
import { usePlugged } from "../../../faces/hooks.ts";
import { SettingField } from "../../../faces/SettingControls.tsx";
import { select } from "../../../state/feed.ts";
import { translate, useText } from "../../../text/catalogue.ts";
import { figure } from "../outputs/paper.ts";
import { type TapeRig, useDetail, useRig, useRun, useSetting, useWatched } from "../rig.ts";
import { words } from "../text/index.ts";
import { Errors } from "./Errors.tsx";
import { Figure } from "./Figure.tsx";
import "./then-and-now.css";

const IN_THE_CHAIN = settingsOfPass(SETTINGS);
const pages = ({ transport }: TapeRig) => select(transport.position, (timeS) => PAGE_S * Math.floor(timeS / PAGE_S));

/** The page of the recording at the present position, beside the errors of the whole of it. */
export function ThenAndNow() {
  const t = useText(words);
  const { transport } = useRig();
  const run = useRun();
  const result = run?.result;
  const gain = run?.key.settings.gain ?? 1;
  const second = useSetting("track") === 2;
  const stretch = usePlugged()?.stretch ?? { fromS: 0, toS: 0 };
  const pageS = useWatched(pages) ?? 0;
  const fromS = Math.max(stretch.fromS, Math.min(pageS, stretch.toS - PAGE_S));
  const page = useDetail({ kind: "page", fromS, toS: stretch.toS }, IN_THE_CHAIN) as Page | undefined;
  const found = second ? undefined : result;
  return (
    <div className="fm-then">
      <div>
        {result?.warnings.map((warning) => (
          <p key={warning.key} className="caution">
            {translate(warning)}
          </p>
        ))}
        {page && <Figure page={page} />}
        <div className="fm-paging">
          <button
            type="button"
            className="button"
            disabled={fromS <= stretch.fromS}
            onClick={() => transport.seek(fromS - PAGE_S)}
          >
            {t("then.earlier")}
          </button>
          <button
            type="button"
            className="button"
            disabled={fromS + PAGE_S >= stretch.toS}
            onClick={() => transport.seek(pageS + PAGE_S)}
          >
            {t("then.later")}
          </button>
          <p className="hint">{t("then.hint")}</p>
        </div>
      </div>
      <div>
        {run ? <Errors run={run} /> : <p className="hint">{t("then.waiting")}</p>}
        <section className="card">
          <h2 className="card-heading">{t("then.level")}</h2>
          <div className="fm-level">
            <SettingField name="centre" found={found && figure(found.centre)} />
            <SettingField name="level" found={found && figure(found.full_swing * gain)} />
          </div>
        </section>
      </div>
    </div>
  );
}
