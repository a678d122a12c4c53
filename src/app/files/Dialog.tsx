import { type ReactNode, useEffect, useId, useRef } from "react";
import { useText } from "../../text/catalogue.ts";
import { words } from "../text/index.ts";
import "./dialog.css";

interface DialogProps {
  readonly title: string;
  /** Without it, the dialog can only be left. */
  readonly confirm?: string;
  readonly cancel?: string;
  readonly canConfirm?: boolean;
  readonly children: ReactNode;
  onConfirm?(): void;
  onCancel(): void;
}

/** A modal form, on the browser's own dialog, which traps focus, gives it back and closes on Escape. */
export function Dialog({ title, confirm, cancel, canConfirm = true, children, onConfirm, onCancel }: DialogProps) {
  const t = useText(words);
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const [element, opener] = [dialog.current, document.activeElement];
    element?.showModal();
    return () => {
      element?.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  return (
    <dialog ref={dialog} className="floating dialog" aria-labelledby={id} onCancel={onCancel}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!event.currentTarget.querySelector('[aria-invalid="true"]')) onConfirm?.();
        }}
      >
        <h2 id={id}>{title}</h2>
        {children}
        <footer>
          <button type="button" className="button" onClick={onCancel}>
            {cancel ?? t("cancel")}
          </button>
          {confirm && (
            <button type="submit" className="button primary" disabled={!canConfirm}>
              {confirm}
            </button>
          )}
        </footer>
      </form>
    </dialog>
  );
}
