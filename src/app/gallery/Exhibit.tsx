import type { CSSProperties } from "react";
import { Picture } from "../../faces/miniature/Picture.tsx";
import { panels } from "../../panels/registry.ts";
import { useText } from "../../text/catalogue.ts";
import { titleOf } from "../navigation.ts";
import { aboutOf, words } from "./text/index.ts";

/** One instrument on the timeline. Its title's link is stretched over all of it. */
export function Exhibit({ name, moving }: { name: string; moving: boolean }) {
  const t = useText(words);
  const { miniature } = panels[name];
  const title = titleOf(name);
  return (
    <li className="exhibit" style={{ "--glow": miniature.glow } as CSSProperties}>
      <h2>
        <a href={`#/${name}`} draggable={false}>
          {title}
        </a>
      </h2>
      <p className="exhibit-date">
        <b>{aboutOf(name, "when")}</b> {aboutOf(name, "where")}
      </p>
      <div className="exhibit-stand">
        <Picture miniature={miniature} label={aboutOf(name, "picture")} moving={moving} />
      </div>
      <p className="exhibit-why">{aboutOf(name, "why")}</p>
      <a
        className="exhibit-try"
        href={`#/${name}?experiment=${miniature.experiment}`}
        aria-label={t("try.named", { instrument: title })}
      >
        {t("try")}
      </a>
    </li>
  );
}
