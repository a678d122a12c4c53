// A picture as plain data, in pixels from the top left. A chart is built once as one of these, and is then painted on
// the page or written as SVG.

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Line {
  readonly kind: "line";
  /** x, y, x, y, … NaN lifts the pen, and a lone point is a dot. */
  readonly points: ArrayLike<number>;
  readonly colour: string;
  readonly width?: number;
  readonly dashed?: boolean;
}

export interface Rectangle extends Box {
  readonly kind: "rectangle";
  readonly fill?: string;
  readonly colour?: string;
  readonly lineWidth?: number;
}

export interface Circle {
  readonly kind: "circle";
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly fill?: string;
  readonly colour?: string;
  readonly lineWidth?: number;
}

export interface Text {
  readonly kind: "text";
  readonly x: number;
  /** The middle of the line. */
  readonly y: number;
  readonly text: string;
  readonly colour: string;
  readonly size: number;
  readonly align?: "start" | "middle" | "end";
  readonly bold?: boolean;
  /** Reads from bottom to top. */
  readonly upright?: boolean;
}

/** Items cut to a box. With `moved`, they count from its corner. */
export interface Group extends Box {
  readonly kind: "group";
  readonly items: readonly Item[];
  readonly moved?: boolean;
}

export type Item = Line | Rectangle | Circle | Text | Group;

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly items: readonly Item[];
}

/** How a chart is dressed: for the screen, or dark on white for a slide or a report. */
export interface Style {
  /** Whether it must stand alone, with its title, the names of its axes and a legend. The screen has those around it. */
  readonly alone: boolean;
  /** That of a tick's label, in pixels. */
  readonly size: number;
  readonly ground: string;
  readonly grid: string;
  readonly frame: string;
  readonly text: string;
  readonly dim: string;
  readonly now: string;
  readonly pinned: string;
  readonly expert: string;
  readonly others: string;
  readonly wrong: string;
  /** Writes a number in the reader's language, with so many decimals or as many as it has. */
  number(value: number, decimals?: number): string;
}

const plain = (value: number, decimals?: number) => (decimals === undefined ? String(value) : value.toFixed(decimals));

export const ON_SCREEN: Style = {
  alone: false,
  size: 12,
  ground: "#111210",
  grid: "#262723",
  frame: "#4c4a44",
  text: "#ece7da",
  dim: "#b3ae9f",
  now: "#93f7b9",
  pinned: "#8fc3ff",
  expert: "#ffcb74",
  others: "#7d7a70",
  wrong: "#ff8672",
  number: plain,
};

export const ON_WHITE: Style = {
  alone: true,
  size: 22,
  ground: "#ffffff",
  grid: "#e6e4de",
  frame: "#55524b",
  text: "#1b1a18",
  dim: "#4a4741",
  now: "#087a45",
  pinned: "#1f5fc4",
  expert: "#b86a00",
  others: "#a5a299",
  wrong: "#cf2f1a",
  number: plain,
};

/** A slide of 16 by 9. */
export const SLIDE = { width: 1600, height: 900 } as const;

/** About how wide a text is, for laying out without a font at hand. */
export const widthOf = (text: string, size: number): number => 0.54 * size * text.length;
