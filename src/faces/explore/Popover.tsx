import { type ReactNode, useId, useRef, useState } from "react";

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
        className="floating explore-sheet"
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
