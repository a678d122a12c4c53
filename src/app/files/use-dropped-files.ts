import { useEffect, useState } from "react";
import { useWorkbench } from "../../faces/hooks.ts";
import { say } from "../../state/text/index.ts";
import { filesOf } from "./folders.ts";

/**
 * Hands over files dropped anywhere in the window, which the browser would otherwise leave the page to show.
 * Returns whether some are being held over it.
 */
export function useDroppedFiles(onFiles: (files: File[]) => void): boolean {
  const { messages } = useWorkbench().services;
  const [over, setOver] = useState(false);
  useEffect(() => {
    // Entering a child also leaves its parent, so only the count tells when the pointer has left the window.
    let depth = 0;
    function follow(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "dragenter") depth++;
      if (event.type === "dragleave") depth = Math.max(0, depth - 1);
      if (event.type === "drop") {
        depth = 0;
        const dropped = [...event.dataTransfer.files];
        const name = dropped.map((file) => file.name).join(", ");
        void filesOf(event.dataTransfer).then((files) =>
          files.length > 0 ? onFiles(files) : messages.tell("error", say("open.emptyFolder", { name })),
        );
      }
      setOver(depth > 0);
    }
    const listening = new AbortController();
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const) {
      addEventListener(type, follow, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [onFiles, messages]);
  return over;
}
