import type { Panel } from "../faces/define-panel.ts";
import type { Miniature } from "../faces/miniature/Picture.tsx";
import { loadText } from "../text/languages.ts";
import { miniature as elda } from "./elda/miniature/index.tsx";
import { miniature as fmtape } from "./fmtape/miniature/index.tsx";
import { miniature as hydra } from "./hydra/miniature/index.tsx";
import { miniature as hypnogrammer } from "./hypnogrammer/miniature/index.tsx";
import { miniature as m220 } from "./m220/miniature/index.tsx";

const entry = (title: string, miniature: Miniature, load: () => Promise<{ panel: Panel }>) => ({
  title,
  miniature,
  load: async () => (await Promise.all([load(), loadText("instruments")]))[0].panel,
});

/** Every panel by its instrument's name, which is also its route. */
export const panels: Readonly<Record<string, ReturnType<typeof entry>>> = {
  elda: entry("ELDA", elda, () => import("./elda/index.tsx")),
  hydra: entry("HYDRA", hydra, () => import("./hydra/index.tsx")),
  hypnogrammer: entry("Hypnogrammer/1", hypnogrammer, () => import("./hypnogrammer/index.tsx")),
  m220: entry("M-220", m220, () => import("./m220/index.tsx")),
  fmtape: entry("FM tape", fmtape, () => import("./fmtape/index.tsx")),
};
