/** One colour for each quantity, on every chart of the desk. */
export const COLOUR = {
  ours: "#93f7b9",
  expert: "#ffcb74",
  signal: "#93f7b9",
  faint: "#6f7d76",
  sigma: "#d7b4ff",
  delta: "#ff8f7a",
  lamp: "#ff6fb5",
  line: "#8fd0ff",
  mark: "#ffcb74",
} as const;
