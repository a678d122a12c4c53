import { useState } from "react";
import { useStore } from "zustand";
import type { Export, Panel } from "../../faces/define-panel.ts";
import { reportsOf, tablesOf } from "../../faces/explore/exports.ts";
import { words as exploreWords } from "../../faces/explore/text/index.ts";
import { exportsOf } from "../../faces/exports.ts";
import { usePlugged, useRig } from "../../faces/hooks.ts";
import { useText } from "../../text/catalogue.ts";
import { titleOf } from "../navigation.ts";
import { words } from "../text/index.ts";
import { Menu } from "./Menu.tsx";

/** The explore face's Report and Export. */
export default function ExploreMenus({ panel }: { panel: Panel }) {
  const [t, explore] = [useText(words), useText(exploreWords)];
  const rig = useRig();
  const plugged = usePlugged();
  const named = useStore(rig.explore.choices, (state) => state.named);
  const [exports, setExports] = useState<readonly Export[]>([]);
  const title = titleOf(rig.instrument.name);
  const naming = {
    title: explore(named ? "export.number" : "export.name"),
    stays: true,
    run: () => rig.explore.choose({ named: !named }),
  };
  const menu = {
    items: [...exports.map(({ title, save }) => ({ title, run: save })), naming],
    note: explore(named ? "export.named" : "export.numbered"),
    disabled: !plugged,
  };
  return (
    <>
      <Menu {...menu} onOpen={() => setExports(reportsOf(rig, title))}>
        {explore("report")}
      </Menu>
      <Menu {...menu} onOpen={() => setExports([...tablesOf(rig), ...exportsOf(panel, rig, title, false)])}>
        {t("export.button")}
      </Menu>
    </>
  );
}
