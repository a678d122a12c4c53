import { formatNumber, useText } from "../../text/catalogue.ts";
import { useResult, useRig, useSetting } from "./rig.ts";
import { words } from "./text/index.ts";

/** Gives the lamp the waking frequency that the whole recording suggests. */
export function ReferenceOffer() {
  const rig = useRig();
  const t = useText(words);
  const hz = useResult()?.suggested_reference_hz;
  const remote = useSetting("control") === "remote";
  if (!hz) return null;
  return (
    <button
      type="button"
      className="button hypno-offer"
      data-of-run
      disabled={remote}
      onClick={() => rig.change({ reference: hz })}
    >
      {t("offer.reference", { hz: formatNumber(hz) })}
    </button>
  );
}
