// Table 1: the band of the amplifier for each kind of curve, and a sampling rate of 4 to 5 times its upper edge.

export interface Curve {
  readonly lowHz: number;
  readonly highHz: number;
  readonly rateHz: number;
  /** Fast curves go to the rebuilt 7-bit channels, and slow ones to the 12-bit channels. */
  readonly bits: 7 | 12;
}

export const CURVES = {
  ecg: { lowHz: 0.2, highHz: 100, rateHz: 500, bits: 7 },
  seismo: { lowHz: 5, highHz: 100, rateHz: 500, bits: 7 },
  eeg: { lowHz: 1, highHz: 40, rateHz: 200, bits: 7 },
  eog: { lowHz: 0.1, highHz: 40, rateHz: 200, bits: 12 },
  sphygmo: { lowHz: 0.2, highHz: 45, rateHz: 200, bits: 12 },
  pneumo: { lowHz: 0.1, highHz: 10, rateHz: 50, bits: 12 },
  /** Ours: the table has no row for temperature or air composition, which need direct coupling. */
  slow: { lowHz: 0, highHz: 1, rateHz: 5, bits: 12 },
} as const satisfies Record<string, Curve>;

export type CurveName = keyof typeof CURVES;

export const LEAST_SAMPLES_A_CYCLE = 4;
export const MOST_RATE_HZ = { 7: 5000, 12: 1000 } as const;
