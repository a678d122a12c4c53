import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig } from "vitest/config";
import { POLICY } from "./src/cli/serve/policy.ts";

/** Only in the build: the development server injects scripts and styles of its own. */
const policy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } }],
};

const offline = VitePWA({
  strategies: "injectManifest",
  srcDir: "src/app",
  filename: "sw.ts",
  // app/offline.ts registers the service worker, and decides when a new version may take over.
  injectRegister: false,
  manifest: {
    name: "Afterglow",
    short_name: "Afterglow",
    description: "Biosignal instruments of 1966–1983, working again in a browser.",
    display: "standalone",
    background_color: "#1b1a18",
    theme_color: "#1b1a18",
    icons: [
      { src: "icon.svg", sizes: "any", type: "image/svg+xml" },
      { src: "icon-192.png", sizes: "192x192", type: "image/png" },
      { src: "icon-512.png", sizes: "512x512", type: "image/png" },
    ],
  },
  injectManifest: {
    rollupFormat: "iife",
    // Every browser with service workers reads woff2, so the older font files are left out.
    globPatterns: ["**/*.{html,js,css,woff2,svg,png,webp}", "signals/*"],
    globIgnores: ["signals/manifest.json"],
    maximumFileSizeToCacheInBytes: 2 ** 24,
  },
});

/** The engine's tests that replace a module, and so need modules of their own. */
const MOCKING = ["tests/engine/hydra/ward.test.ts", "tests/engine/elda/shelf.test.ts"];

export default defineConfig({
  // Relative addresses let dist/ work under any sub-path.
  base: "./",
  plugins: [react(), policy, offline],
  worker: { format: "es" },
  // The policy admits no script or font as a data: URL.
  build: { target: "es2023", assetsInlineLimit: 0 },
  test: {
    pool: "threads",
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      // The engine is pure, so its tests can share the modules that they load.
      {
        extends: true,
        test: { name: "engine", include: ["tests/engine/**/*.test.ts"], exclude: MOCKING, isolate: false },
      },
      { extends: true, test: { name: "node", include: ["tests/{worker,cli}/**/*.test.ts", ...MOCKING] } },
      {
        extends: true,
        test: {
          name: "page",
          environment: "jsdom",
          include: ["tests/{state,panels}/**/*.test.{ts,tsx}"],
          // Each test makes a workbench of its own, so these share their modules too.
          isolate: false,
          unstubGlobals: true,
          setupFiles: ["tests/panels/setup.ts"],
        },
      },
    ],
  },
});
