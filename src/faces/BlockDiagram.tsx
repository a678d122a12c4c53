import { useCallback, useId, useLayoutEffect, useRef, useState } from "react";
import { variables } from "../controls/control.ts";
import { usePaint } from "../controls/use-paint.ts";
import { useBox } from "../scopes/use-box.ts";
import type { Feed } from "../state/feed.ts";
import { useText } from "../text/catalogue.ts";
import { words } from "./text/index.ts";
import "./block-diagram.css";

export interface Block<Id extends string> {
  readonly id: Id;
  readonly label: string;
  /** What it is doing now, in a few characters. */
  readonly reading: string | Feed<string>;
  /** From 1. On a narrow screen the two swap. */
  readonly column: number;
  readonly row: number;
  /** The blocks that feed it. */
  readonly from: readonly Id[];
  readonly bypassed?: boolean;
}

export interface BlockDiagramProps<Id extends string> {
  readonly blocks: readonly Block<Id>[];
  readonly probed: Id;
  onProbe(id: Id): void;
}

/** A wire between the nearest points of two blocks' outlines. */
function wire(from: HTMLElement, to: HTMLElement): string {
  const ends = (start: number, size: number, otherStart: number, otherSize: number) => {
    if (otherStart >= start + size) return [start + size, otherStart];
    return otherStart + otherSize <= start ? [start, otherStart + otherSize] : [start + size / 2, start + size / 2];
  };
  const [x1, x2] = ends(from.offsetLeft, from.offsetWidth, to.offsetLeft, to.offsetWidth);
  const [y1, y2] = ends(from.offsetTop, from.offsetHeight, to.offsetTop, to.offsetHeight);
  return `M${x1} ${y1}L${x2} ${y2}`;
}

function Reading({ reading }: { reading: string | Feed<string> }) {
  const element = useRef<HTMLSpanElement>(null);
  const paint = useCallback((text: string) => element.current?.replaceChildren(text), []);
  usePaint(reading, "", paint);
  return <span ref={element} className="diagram-reading" />;
}

/** The paper's block diagram, live. */
export function BlockDiagram<Id extends string>({ blocks, probed, onProbe }: BlockDiagramProps<Id>) {
  const t = useText(words);
  const id = useId();
  const grid = useRef<HTMLDivElement>(null);
  const box = useBox(grid);
  const [wires, setWires] = useState<readonly { from: Id; to: Id; path: string }[]>([]);
  const links = JSON.stringify(blocks.flatMap((block) => block.from.map((from) => [from, block.id])));

  useLayoutEffect(() => {
    if (!box) return;
    const element = (block: Id) => document.getElementById(id + block);
    const found = (JSON.parse(links) as [Id, Id][]).flatMap(([from, to]) => {
      const [start, end] = [element(from), element(to)];
      return start && end ? [{ from, to, path: wire(start, end) }] : [];
    });
    setWires(found);
  }, [box, id, links]);

  return (
    <>
      <h2 className="card-heading">{t("path.title")}</h2>
      <div className="diagram" ref={grid}>
        <svg aria-hidden="true">
          <marker id={`${id}head`} viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto">
            <path d="M0 0 8 4 0 8Z" fill="context-stroke" stroke="none" />
          </marker>
          {wires.map(({ from, to, path }) => (
            <path
              key={from + to}
              d={path}
              markerEnd={`url(#${id}head)`}
              data-probed={from === probed || to === probed}
            />
          ))}
        </svg>
        {blocks.map((block) => (
          <button
            key={block.id}
            id={id + block.id}
            type="button"
            aria-pressed={block.id === probed}
            data-control={`block-${block.id}`}
            data-bypassed={block.bypassed}
            style={variables({ "--column": block.column, "--row": block.row })}
            onClick={() => onProbe(block.id)}
          >
            {block.label} <Reading reading={block.reading} />
          </button>
        ))}
      </div>
    </>
  );
}
