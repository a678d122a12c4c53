import type { Drawing, Item, Line } from "./drawing.ts";

/** Control characters, and all else outside the `Char` production of XML 1.0, which not even a reference may name. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** A text that stays text in XML. */
export const escaped = (text: string): string =>
  text
    .replace(/[\t\n\r]/g, " ")
    .replace(UNWRITABLE, "\uFFFD")
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const short = (value: number) => Number(value.toFixed(2));

function tag(name: string, attributes: Record<string, string | number | false | undefined>, inside?: string): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined || value === false
      ? []
      : ` ${key}="${typeof value === "number" ? short(value) : escaped(value)}"`,
  );
  return `<${name}${written.join("")}${inside === undefined ? "/>" : `>${inside}</${name}>`}`;
}

function pathOf({ points }: Line): string {
  let [path, down] = ["", false];
  for (let i = 0; i < points.length; i += 2) {
    const finite = Number.isFinite(points[i] + points[i + 1]);
    if (finite) path += `${down ? "L" : "M"}${short(points[i])} ${short(points[i + 1])}${down ? "" : "h0"}`;
    down = finite;
  }
  return path;
}

function written(item: Item): string {
  switch (item.kind) {
    case "line": {
      const { colour, width = 1, dashed } = item;
      const dashes = dashed && `${short(3 * width)} ${short(3 * width)}`;
      return tag("path", { d: pathOf(item), stroke: colour, "stroke-width": width, "stroke-dasharray": dashes });
    }
    case "rectangle": {
      const { left: x, top: y, width, height, fill, colour, lineWidth } = item;
      const crisp = !colour && "crispEdges";
      return tag("rect", {
        x,
        y,
        width,
        height,
        fill,
        stroke: colour,
        "stroke-width": lineWidth,
        "shape-rendering": crisp,
      });
    }
    case "circle": {
      const { x: cx, y: cy, radius: r, fill, colour, lineWidth } = item;
      return tag("circle", { cx, cy, r, fill, stroke: colour, "stroke-width": lineWidth });
    }
    case "text": {
      const { x, y, colour: fill, size, align, bold, upright } = item;
      const transform = upright && `rotate(-90 ${short(x)} ${short(y)})`;
      const font = { "font-size": size, "font-weight": bold && 600, "text-anchor": align };
      return tag("text", { x, y: y + 0.35 * size, fill, ...font, transform }, escaped(item.text));
    }
    case "group": {
      const { left: x, top: y, width, height, moved } = item;
      const viewBox = (moved ? [0, 0, width, height] : [x, y, width, height]).map(short).join(" ");
      return tag("svg", { x, y, width, height, viewBox }, item.items.map(written).join("\n"));
    }
  }
}

/** A drawing as a standalone file, on white. */
export function drawingToSvg({ width, height, items }: Drawing, title: string): string {
  const inside = [
    tag("title", {}, escaped(title)),
    tag("rect", { width, height, fill: "#fff" }),
    ...items.map(written),
  ];
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: "none",
    "font-family": "Jost, Futura, Helvetica, Arial, sans-serif",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag("svg", attributes, `\n${inside.join("\n")}\n`)}\n`;
}
