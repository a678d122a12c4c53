// The buttons of the review's bar.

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

/** The character of a key, or on a keyboard without Latin letters the one that its place has. */
export function letterOf({ key, code }: { key: string; code: string }): string {
  return (/^\p{Script=Cyrillic}$/u.test(key) ? code.replace("Key", "") : key).toLowerCase();
}
