import type { SettingValue } from "../settings.ts";

/** A setting, and the values that a sweep gives it. */
export interface Axis {
  readonly name: string;
  readonly values: readonly SettingValue[];
}
