import type { Instrument } from "../instrument.ts";

/** Every instrument by name, each loaded on demand. */
export const instruments: Readonly<Record<string, () => Promise<Instrument>>> = {
  elda: async () => (await import("./elda/index.ts")).elda,
  hydra: async () => (await import("./hydra/index.ts")).hydra,
  hypnogrammer: async () => (await import("./hypnogrammer/index.ts")).hypnogrammer,
  m220: async () => (await import("./m220/index.ts")).m220,
  fmtape: async () => (await import("./fmtape/index.ts")).fmtape,
};
