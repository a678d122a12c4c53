// The buttons and popovers of the review's bar.

import { type ReactNode, useId, useRef, useState } from "react";

const ICONS = {
  before: "M12.5 4 6.5 10l6 6",
  after: "M7.5 4l6 6-6 6",
  pageBefore: "M9.5 5l-5 5 5 5M15.5 5l-5 5 5 5",
  pageAfter: "M4.5 5l5 5-5 5M10.5 5l5 5-5 5",
  left: "M17 10H3m4-4-4 4 4 4",
  right: "M3 10h14m-4-4 4 4-4 4",
  closer: "M8.5 3a5.5 5.5 0 1 0 .01 0M12.5 12.5 17 17M6 8.5h5M8.5 6v5",
  farther: "M8.5 3a5.5 5.5 0 1 0 .01 0M12.5 12.5 17 17M6 8.5h5",
  lower: "M1.5 11h2l2-3 2.5 5 1.5-2h1.5M14 10h5",
  higher: "M1.5 11h2l2-8 2.5 14 1.5-6h1.5M14 10h5M16.5 7.5v5",
};

interface ToolProps {
  readonly icon: keyof typeof ICONS;
  readonly label: string;
  /** The key that does the same. */
  readonly keys?: string;
  /** It keeps the focus, which a disabled button would drop under the user's hand. */
  readonly isSpent?: boolean;
  onClick(): void;
}

export function Tool({ icon, label, keys, isSpent, onClick }: ToolProps) {
  return (
    <button
      type="button"
      className="button review-tool"
      aria-label={label}
      aria-keyshortcuts={keys}
      aria-disabled={isSpent}
      title={keys ? `${label} (${keys})` : label}
      onClick={() => isSpent || onClick()}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}

interface PopoverProps {
  readonly face: ReactNode;
  readonly title: string;
  readonly className: string;
  readonly children: ReactNode;
}

/** A button that opens a sheet, above it if there is more room there, so that the trace stays in view. */
export function Popover({ face, title, className, children }: PopoverProps) {
  const id = useId();
  const sheet = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  function place(button: HTMLElement): void {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const [isAbove, isLeft, isWide] = [top > clientHeight - bottom, left < clientWidth / 2, clientWidth > 700];
    const side = isWide ? `${isLeft ? left : clientWidth - right}px` : "0.5rem";
    Object.assign(sheet.current?.style ?? {}, {
      [isAbove ? "bottom" : "top"]: `${4 + (isAbove ? clientHeight - top : bottom)}px`,
      [isAbove ? "top" : "bottom"]: "auto",
      [isLeft ? "left" : "right"]: side,
      [isLeft ? "right" : "left"]: "auto",
      maxHeight: `${(isAbove ? top : clientHeight - bottom) - 12}px`,
      maxWidth: `calc(100vw - ${side} - 0.5rem)`,
    });
    setOpen(true);
  }
  return (
    <>
      <button
        type="button"
        className={`button ${className}`}
        title={title}
        popoverTarget={id}
        onClick={(event) => place(event.currentTarget)}
      >
        {face}
      </button>
      <div
        ref={sheet}
        id={id}
        className="review-sheet"
        popover="auto"
        role="dialog"
        aria-label={title}
        onToggle={(event) => setOpen(event.newState === "open")}
      >
        {isOpen && children}
      </div>
    </>
  );
}

/** The character of a key, or on a keyboard without Latin letters the one that its place has. */
export function letterOf({ key, code }: { key: string; code: string }): string {
  return (/^\p{Script=Cyrillic}$/u.test(key) ? code.replace("Key", "") : key).toLowerCase();
}
