export default import.meta.glob(
  ["../../**/text/uk.json", "!../../{app,state,engine}/text/*", "!../../app/gallery/**"],
  { eager: true, import: "default" },
);
