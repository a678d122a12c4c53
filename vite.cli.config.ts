import { defineConfig } from "vite";

/** Bundles the `afterglow` command and the engine library into lib/. Their dependencies stay in node_modules. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    outDir: "lib",
    target: "node20",
    rolldownOptions: {
      input: { main: "src/cli/main.ts", thread: "src/cli/sweep/thread.ts", engine: "src/engine/index.ts" },
    },
  },
});
