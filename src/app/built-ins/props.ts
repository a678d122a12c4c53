import type { Changes } from "../../state/rig/plugging.ts";

export interface InputDialogProps {
  /** Those that the input opens with on this instrument. */
  readonly settings: Changes | undefined;
  onClose(): void;
}
