import { type ReactNode, useId, useRef } from "react";
import { useWorkbench } from "../../faces/hooks.ts";
import "./menu.css";

interface MenuItem {
  readonly title: string;
  readonly lang?: string;
  /** The menu stays open after it. */
  readonly stays?: boolean;
  run(): void | Promise<void>;
}

interface MenuProps {
  readonly children: ReactNode;
  /** The button's name, where its face is not enough. */
  readonly label?: string;
  readonly items: readonly MenuItem[];
  readonly className?: string;
  readonly disabled?: boolean;
  readonly note?: string;
  onOpen?(): void;
}

/** A button that opens a list of commands, on the browser's own popover. */
export function Menu({ children, label, items, className = "", disabled, note, onOpen }: MenuProps) {
  const { report } = useWorkbench().services.messages;
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);

  function openUnder(button: HTMLElement): void {
    onOpen?.();
    const { right, bottom } = button.getBoundingClientRect();
    menu.current?.style.setProperty("--top", `${bottom}px`);
    menu.current?.style.setProperty("--right", `${document.documentElement.clientWidth - right}px`);
  }
  async function choose({ run, stays }: MenuItem) {
    if (!stays) menu.current?.hidePopover();
    try {
      await run();
    } catch (error) {
      report(error);
    }
  }
  return (
    <>
      <button
        type="button"
        className={`button ${className}`}
        aria-label={label}
        title={label}
        popoverTarget={id}
        disabled={disabled}
        onClick={(event) => openUnder(event.currentTarget)}
      >
        {children}
      </button>
      <div ref={menu} id={id} className="floating menu" popover="auto">
        {items.map((item) => (
          <button key={item.stays ? "stays" : item.title} type="button" lang={item.lang} onClick={() => choose(item)}>
            {item.title}
          </button>
        ))}
        {note && <p className="hint">{note}</p>}
      </div>
    </>
  );
}
