/** Evenly spaced stops. */
const stops = (...colours: string[]) =>
  colours.map((colour, i) => {
    const offset = i / (colours.length - 1);
    return <stop key={offset} offset={offset} stopColor={colour} />;
  });

/** The finishes that every miniature refers to, once for the page. Light falls from the top left. */
export function Materials() {
  return (
    <svg className="gallery-materials" aria-hidden="true">
      <linearGradient id="shade" x2="0.35" y2="1">
        {stops("#ffffff30", "#ffffff00", "#00000000", "#00000038")}
      </linearGradient>
      <linearGradient id="bevel" x2="0.2" y2="1">
        {stops("#ffffffa0", "#ffffff10", "#00000090")}
      </linearGradient>
      <linearGradient id="chrome" x2="1" y2="1">
        {stops("#fff", "#c9cdd0", "#5c6064", "#d5d8da")}
      </linearGradient>
      <linearGradient id="rod">{stops("#55595d", "#fff", "#a2a6aa", "#3c3f42")}</linearGradient>
      <linearGradient id="aluminium" y2="0.15">
        {stops("#b4b7bb", "#e9ebed", "#c6c9cc", "#dcdee0", "#aeb1b5")}
      </linearGradient>
      <linearGradient id="reflection" x2="0.25" y2="1">
        {stops("#ffffff22", "#ffffff00", "#ffffff00")}
      </linearGradient>
      <radialGradient id="dome" cx="0.35" cy="0.28" r="0.75">
        {stops("#ffffff70", "#ffffff0c", "#00000030", "#000000a0")}
      </radialGradient>
      <radialGradient id="vignette" r="0.72">
        {stops("#0000", "#0001", "#0005", "#000e")}
      </radialGradient>
      <radialGradient id="shadow">{stops("#000", "#000d", "#0000")}</radialGradient>
      <radialGradient id="heater" cy="0.6">
        {stops("#ffe2a0", "#ff8a24c0", "#b8440c60", "#40180830")}
      </radialGradient>
      <pattern id="brushed" width="320" height="7" patternUnits="userSpaceOnUse">
        <path d="M0 1h320M40 4.5h200" stroke="#fff3" strokeWidth="0.6" />
        <path d="M0 2.5h320M0 6h130m50 0h140" stroke="#0001" strokeWidth="0.6" />
      </pattern>
      <pattern id="hammered" width="23" height="19" patternUnits="userSpaceOnUse" patternTransform="rotate(27)">
        <g strokeWidth="3.5" strokeLinecap="round">
          <path d="M3 3h2M13 5l2-1M8 11h1M18 13l1 1M3 16h2" stroke="#ffffff1c" />
          <path d="M7 6h1M19 7v1M13 11v2M2 10h1M10 17h2" stroke="#0000000e" />
        </g>
      </pattern>
      <pattern id="squared" width="20" height="20" patternUnits="userSpaceOnUse">
        <path d="M0 5h20M0 10h20M0 15h20M5 0v20M10 0v20M15 0v20" stroke="#e0905040" strokeWidth="0.4" />
        <path d="M0 .3h20M.3 0v20" stroke="#d8804070" strokeWidth="0.6" />
      </pattern>
    </svg>
  );
}
