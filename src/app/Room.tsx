import type { PanelModule } from "../panels/registry.ts";
import { MODE } from "../state/exhibit.ts";
import { useGuide } from "../state/guide.ts";
import { useText } from "../text/catalogue.ts";
import { TopBar } from "./bar/TopBar.tsx";
import { DropZone } from "./files/DropZone.tsx";
import { OpeningDialogs } from "./files/OpeningDialogs.tsx";
import { Guide } from "./guide/Guide.tsx";
import { titleOf } from "./navigation.ts";
import { words } from "./text/index.ts";

/** The page around one instrument. */
export function Room({ panel }: { panel: PanelModule }) {
  const t = useText(words);
  const experiment = useGuide((state) => state.experiment);
  const title = titleOf(panel.instrument.name);
  const guide = experiment && <Guide experiments={panel.experiments} experiment={experiment} />;
  return (
    <div className={MODE === "embed" && !guide ? "app app-embedded" : "app"}>
      <title>{t("title", { instrument: title })}</title>
      {guide ?? (MODE !== "embed" && <TopBar panel={panel} />)}
      <main className="app-panel">
        <h1 className="spoken-only">{title}</h1>
        <panel.Panel />
      </main>
      {MODE === "embed" && <footer className="app-foot">{`${t("name")} · ${t("disclaimer")}`}</footer>}
      <OpeningDialogs />
      {MODE !== "kiosk" && <DropZone />}
    </div>
  );
}
