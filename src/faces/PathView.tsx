import type { ReactNode } from "react";
import { BlockDiagram, type BlockDiagramProps } from "./BlockDiagram.tsx";
import "./path-view.css";

interface PathViewProps<Id extends string> extends BlockDiagramProps<Id> {
  /** What the probed block does, and why. */
  readonly explanation: string;
  /** Two scopes: what goes into the probed block, and what comes out. */
  readonly children: ReactNode;
}

/** The signal path: an instrument's block diagram beside the probes on one block. */
export function PathView<Id extends string>({ explanation, children, ...diagram }: PathViewProps<Id>) {
  return (
    <div className="path">
      <div className="card">
        <BlockDiagram<Id> {...diagram} />
        <p>
          <b>{diagram.blocks.find(({ id }) => id === diagram.probed)?.label}</b> {explanation}
        </p>
      </div>
      <div className="path-probes">{children}</div>
    </div>
  );
}
