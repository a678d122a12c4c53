import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/chromium.js";

const DISABLED_FEATURES = [
  // Each test's window would load the address bar's pop-ups, which are web pages with a process of their own.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // This switch replaces Playwright's own, so it repeats those of its features that bear on these tests.
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
];

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "*.spec.ts",
  fullyParallel: true,
  workers: Math.min(2, availableParallelism()),
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  reporter: "list",
  // No test that passes waits for these, so they leave room for a busy machine.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  // The server picks a free port. Playwright puts the address it prints into the variable that the group names,
  // and the worker, which reads this file again, finds it there.
  webServer: { command: "node bin/afterglow.js serve --port 0", wait: { stdout: /(?<AFTERGLOW_URL>http:\S+\/)/ } },
  use: {
    baseURL: process.env.AFTERGLOW_URL,
    // The smallest screen that shows a whole instrument. Without a graphics card, each pixel costs time.
    viewport: { width: 1366, height: 768 },
    // Each test starts from an empty profile, which would download the whole shelf. The offline tests allow it.
    serviceWorkers: "block",
    launchOptions: {
      executablePath: findChromium(),
      args: ["--disable-gpu", "--use-fake-device-for-media-stream", `--disable-features=${DISABLED_FEATURES}`],
    },
  },
});
