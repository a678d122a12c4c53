// uPlot watches the screen's resolution as soon as it is imported, and jsdom has no media queries.
if (typeof window !== "undefined") {
  window.matchMedia ??= (media) => Object.assign(new EventTarget(), { media, matches: false });
}
