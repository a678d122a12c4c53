import { useState, useSyncExternalStore } from "react";
import { useStore } from "zustand";
import { useWorkbench } from "../../faces/hooks.ts";
import { Materials } from "../../faces/miniature/Materials.tsx";
import { MODE } from "../../state/exhibit.ts";
import { useText } from "../../text/catalogue.ts";
import { useLanguage } from "../../text/languages.ts";
import { LanguageMenu } from "../bar/LanguageMenu.tsx";
import { offered } from "../navigation.ts";
import { Exhibit } from "./Exhibit.tsx";
import { OwnRecording } from "./OwnRecording.tsx";
import { words } from "./text/index.ts";
import "./gallery.css";
import "./timeline.css";
import "./upright.css";

const reducedMotion = () => matchMedia("(prefers-reduced-motion: reduce)");

function onMotionChange(listener: () => void): () => void {
  const query = reducedMotion();
  query.addEventListener("change", listener);
  return () => query.removeEventListener("change", listener);
}

/** The front page: the instruments on offer, running in miniature, oldest first. */
export function Gallery() {
  const t = useText(words);
  const language = useLanguage((state) => state.language);
  const still = useSyncExternalStore(onMotionChange, () => reducedMotion().matches);
  const [paused, setPaused] = useState(false);
  const names = offered(useStore(useWorkbench().exhibit, (state) => state.instruments));
  return (
    <div className="gallery">
      <title>{t("title")}</title>
      <Materials />
      <header className="gallery-head">
        <h1>Afterglow</h1>
        <p>
          {t("lead")} <strong>{t(names.length > 1 ? "invitation" : "invitation.single")}</strong>
        </p>
        <div className="gallery-tools">
          {!still && (
            <button
              type="button"
              className="button icon"
              aria-label={t(paused ? "resume" : "pause")}
              title={t(paused ? "resume" : "pause")}
              onClick={() => setPaused(!paused)}
            >
              <svg viewBox="0 0 20 20" aria-hidden="true">
                <path d={paused ? "M6 4l10 6-10 6z" : "M7 4v12M13 4v12"} />
              </svg>
            </button>
          )}
          <LanguageMenu />
        </div>
      </header>
      <main>
        <ol className="timeline" data-count={names.length} aria-label={t("timeline")}>
          {names.map((name) => (
            <Exhibit key={name} name={name} moving={!still && !paused} />
          ))}
        </ol>
      </main>
      <footer className="gallery-foot">
        <p>
          {t("small-print")} {language !== "en" && t("machine")}
        </p>
        {MODE !== "kiosk" && <OwnRecording names={names} />}
      </footer>
    </div>
  );
}
