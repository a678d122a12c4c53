import { cleanup } from "@testing-library/react";
import { afterEach } from "vitest";

afterEach(cleanup);

// What jsdom lacks. uPlot watches the screen's resolution as soon as it is imported.
window.matchMedia ??= (media) => Object.assign(new EventTarget(), { media, matches: false });
Element.prototype.scrollIntoView ??= () => {};
HTMLCanvasElement.prototype.getContext = () => null;
