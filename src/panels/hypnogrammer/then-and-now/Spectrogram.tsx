import { useMemo } from "react";
import { heatMap } from "../../../scopes/heat-map.ts";
import { StripChart } from "../../../scopes/StripChart.tsx";
import { useAsFeed } from "../../../state/use-feed.ts";
import { useText } from "../../../text/catalogue.ts";
import { useDetail } from "../rig.ts";
import { words } from "../text/index.ts";
import type { NightAxis } from "./night-axis.ts";

const NOTHING = { x: [], y: [] };

export function Spectrogram({ axis }: { axis: NightAxis }) {
  const t = useText(words);
  const detail = useDetail({ kind: "spectrogram", fromS: axis.fromS, toS: axis.toS });
  const picture = detail?.kind === "spectrogram" ? detail : undefined;
  const underlay = useMemo(
    () => picture && heatMap(picture.decibels, picture.rows, picture.fromS, picture.toS),
    [picture],
  );
  return (
    <div className="night-spectrogram">
      <StripChart
        {...axis.chart}
        showX
        feed={useAsFeed(NOTHING)}
        series={[]}
        yRange={[0, picture?.topHz ?? 25]}
        underlay={underlay}
        title={t("then.spectrogram")}
        label={t("then.spectrogram")}
        reading={t("then.spectrogramReading")}
      />
    </div>
  );
}
