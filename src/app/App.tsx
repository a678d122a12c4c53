import { useStore } from "zustand";
import { RigContext, useWorkbench } from "../faces/hooks.ts";
import { useText } from "../text/catalogue.ts";
import { useLanguage } from "../text/languages.ts";
import { Gallery } from "./gallery/Gallery.tsx";
import { Messages } from "./Messages.tsx";
import { Room } from "./Room.tsx";
import { words } from "./text/index.ts";
import "./app.css";

export function App() {
  const t = useText(words);
  const workbench = useWorkbench();
  const { page, fault } = useStore(workbench.store);
  const attracting = useStore(workbench.exhibit, (state) => state.attracting);
  // Scopes and feeds word their text outside render, so a new language builds the page anew. The workbench stays.
  const language = useLanguage((state) => state.language);
  if (fault) throw fault;
  return (
    <>
      {page === "loading" && <main className="app-wait">{t("loading")}</main>}
      {page === "gallery" && <Gallery />}
      {typeof page === "object" && (
        <RigContext key={`${page.rig.id} ${language}`} value={page.rig}>
          <Room panel={page.panel} />
        </RigContext>
      )}
      {attracting && <p className="app-touch">{t("kiosk.touch")}</p>}
      <Messages />
    </>
  );
}
