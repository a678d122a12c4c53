import { useState } from "react";
import { usePlugged, useWorkbench } from "../../faces/hooks.ts";
import { hashOf } from "../../state/link-format.ts";
import { useText } from "../../text/catalogue.ts";
import { Dialog } from "../files/Dialog.tsx";
import { words } from "../text/index.ts";
import { IconButton } from "./IconButton.tsx";

function ShareDialog({ onClose }: { onClose(): void }) {
  const t = useText(words);
  const workbench = useWorkbench();
  const [hash] = useState(() => hashOf(workbench.route));
  const [copying, setCopying] = useState<"copied" | "refused">();
  const own = !usePlugged()?.recording.shelf;
  const page = location.origin + location.pathname;
  const link = page + hash;
  const embedded = `${page}?embed${hash}`.replaceAll("&", "&amp;");
  const frame = `<iframe src="${embedded}" title="${t("name")}" width="1366" height="720"></iframe>`;

  async function copy() {
    try {
      await navigator.clipboard.writeText(link);
      setCopying("copied");
    } catch {
      setCopying("refused");
    }
  }
  return (
    <Dialog title={t("share.title")} confirm={t("share.copy")} cancel={t("close")} onConfirm={copy} onCancel={onClose}>
      {[
        [t("share.link"), link],
        [t("share.embed"), frame],
      ].map(([label, value]) => (
        <label key={label} className="entry">
          {label}
          <input className="field" readOnly value={value} onFocus={(event) => event.target.select()} />
        </label>
      ))}
      {own && <p className="hint">{t("share.own")}</p>}
      <p className="hint" role="status">
        {copying && t(`share.${copying}`)}
      </p>
    </Dialog>
  );
}

export function ShareButton() {
  const t = useText(words);
  const [open, setOpen] = useState(false);
  return (
    <>
      <IconButton icon="share" label={t("share.button")} onClick={() => setOpen(true)} />
      {open && <ShareDialog onClose={() => setOpen(false)} />}
    </>
  );
}
