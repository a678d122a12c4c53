import type { ComponentType } from "react";
import type { BuiltIn } from "../engine/built-ins/index.ts";
import type { Kinds } from "../engine/instrument.ts";
import type { Sheet } from "../scopes/sheet.ts";
import type { Behaviour, PanelState, Rig } from "../state/rig/rig.ts";

/** An item of the export menu. It saves what is on screen when it is chosen, waiting for that if it must. */
export interface Export {
  readonly title: string;
  save(): Promise<void>;
}

/** A sheet, with the number of the recording that it shows. */
export interface SheetOf {
  readonly sheet: Sheet;
  readonly recording: number | undefined;
}

/**
 * All that an instrument's panel folder gives. Each control, scope and view works by itself on any face, since what it
 * does is in the rig: nothing that changes a result starts when a component mounts.
 */
export interface Panel<K extends Kinds = Kinds, S extends PanelState = PanelState> extends Behaviour<K, S> {
  /** By their `data-control`, which for a setting's control is the setting's name. */
  readonly controls: Readonly<Record<string, ComponentType>>;
  readonly scopes: Readonly<Record<string, ComponentType>>;
  /** The desk's views, in the order of their tabs. */
  readonly views: Readonly<Record<S["view"], ComponentType>>;
  /** Those that are drawn from the whole-recording run, and say so while that is outdated. */
  readonly runViews: readonly S["view"][];
  /** The whole instrument, laid out from its controls and scopes. */
  readonly Rack: ComponentType;
  /** The class that gives a plate its finish, and the language of its legends, for controls that stand on another face. */
  readonly plate: { readonly className: string; readonly lang: string };
  /** Buttons that carry out the remedy of a warning, where there is one. */
  readonly Remedies?: ComponentType;
  /** The built-in inputs that it takes, each with the settings that it opens with. */
  readonly builtIns?: Partial<Record<BuiltIn["kind"], Partial<K["settings"]>>>;
  viewTitle(view: S["view"]): string;
  /** What its plotter holds, or would draw, for export and print. */
  sheet(rig: Rig<K, S>): Promise<SheetOf | undefined>;
  /** Its result table, if that is not the whole-recording run's. */
  saveResult?(rig: Rig<K, S>): Promise<void>;
  /** Its own exports, beside those that every instrument has. */
  exports(rig: Rig<K, S>): Export[];
}

/** Checks a panel against its instrument's types. The workbench only ever hands it a rig of that instrument. */
export const definePanel = <K extends Kinds, S extends PanelState>(panel: Panel<K, S>): Panel =>
  panel as unknown as Panel;
