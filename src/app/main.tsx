import "./base.css";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { WorkbenchContext } from "../faces/hooks.ts";
import { MODE } from "../state/exhibit.ts";
import { preferredLanguage, setLanguage } from "../text/languages.ts";
import { App } from "./App.tsx";
import { FaultScreen } from "./FaultScreen.tsx";
import { startKiosk } from "./kiosk/index.ts";
import { createPageWorkbench, followAddress } from "./navigation.ts";
import { keepOffline } from "./offline.ts";

async function start(root: HTMLElement): Promise<void> {
  document.documentElement.dataset.mode = MODE;
  const workbench = createPageWorkbench();
  const ready = MODE === "kiosk" ? startKiosk(workbench) : setLanguage(preferredLanguage());
  await ready.catch(workbench.services.messages.report);
  followAddress(workbench);
  createRoot(root).render(
    <StrictMode>
      <FaultScreen>
        <WorkbenchContext value={workbench}>
          <App />
        </WorkbenchContext>
      </FaultScreen>
    </StrictMode>,
  );
  if (MODE !== "embed") keepOffline();
}

const root = document.getElementById("root");
if (root) void start(root);
