import { SettingField } from "../../faces/SettingControls.tsx";
import { written } from "./quantities.ts";
import { usePlan } from "./rig.ts";
import "./views.css";

/** Settings in the recording's own unit, which no knob's scale would fit. */
export function Constants({ names }: { names: readonly ("range" | "set-value" | "tolerance")[] }) {
  const plan = usePlan();
  const found = plan && {
    range: plan.range * plan.settings.gain,
    "set-value": plan.setValue,
    tolerance: plan.tolerance,
  };
  return (
    <div className="m220-constants">
      {names.map((name) => (
        <SettingField key={name} name={name} found={found && written(found[name])} />
      ))}
    </div>
  );
}
