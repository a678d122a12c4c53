// Section 2 and Fig. 1: the modules of the kit and their jacks. How many there are of each is ours.

/** A voltage that follows the curve, one held at the end of a period, a time interval, or a logic level. */
export type Carrier = "curve" | "held" | "interval" | "sign";

interface Design {
  /** What each input takes. `voltage` is a curve or a held voltage. */
  readonly inputs: readonly (Carrier | "voltage")[];
  /** Each output's suffix, and what it gives. `voltage` is whatever the inputs are. */
  readonly outputs: Readonly<Record<string, Carrier | "voltage">>;
}

const DIVIDER = { inputs: ["held", "held"], outputs: { "": "interval" } } as const;
const ADDER = { inputs: ["voltage", "voltage"], outputs: { "": "voltage" } } as const;

const DESIGNS = {
  source: { inputs: [], outputs: { x: "curve", y: "curve", u: "held" } },
  integrator: { inputs: ["curve"], outputs: { "": "held" } },
  extremes: { inputs: ["curve"], outputs: { max: "held", min: "held" } },
  rectifier: { inputs: ["voltage"], outputs: { "": "voltage", s: "sign" } },
  subtractor: ADDER,
  adder: ADDER,
  divider: DIVIDER,
  root: DIVIDER,
  logarithm: DIVIDER,
  converter: { inputs: ["interval"], outputs: { "": "held" } },
  signs: { inputs: ["sign", "sign"], outputs: { "": "sign" } },
  counter: { inputs: ["interval", "sign"], outputs: {} },
} as const satisfies Record<string, Design>;

export type ModuleKind = keyof typeof DESIGNS;

export interface Module {
  readonly id: string;
  readonly kind: ModuleKind;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

export interface Jack {
  readonly module: Module;
  readonly output: boolean;
  readonly carries: Carrier | "voltage";
}

function make(kind: ModuleKind, id: string): Module {
  const { inputs, outputs } = DESIGNS[kind];
  return {
    id,
    kind,
    inputs: inputs.map((_, at) => id + "ab"[at]),
    outputs: Object.keys(outputs).map((suffix) => (kind === "source" ? suffix : id + suffix)),
  };
}

const several = (kind: ModuleKind, letter: string, count: number) =>
  Array.from({ length: count }, (_, at) => make(kind, `${letter}${at + 1}`));

export const COUNTERS = several("counter", "c", 16);

/** The ids are part of a patch's stored form. */
export const MODULES: readonly Module[] = [
  make("source", "in"),
  ...several("extremes", "e", 2),
  ...several("integrator", "i", 4),
  ...several("subtractor", "s", 2),
  ...several("adder", "a", 1),
  ...several("rectifier", "r", 6),
  ...several("divider", "d", 9),
  ...several("root", "q", 1),
  ...several("logarithm", "l", 1),
  ...several("converter", "t", 2),
  ...several("signs", "g", 1),
  ...COUNTERS,
];

export const JACKS: ReadonlyMap<string, Jack> = new Map(
  MODULES.flatMap((module) => {
    const { inputs, outputs }: Design = DESIGNS[module.kind];
    const given = Object.values(outputs);
    return [
      ...module.inputs.map((id, at): [string, Jack] => [id, { module, output: false, carries: inputs[at] }]),
      ...module.outputs.map((id, at): [string, Jack] => [id, { module, output: true, carries: given[at] }]),
    ];
  }),
);
