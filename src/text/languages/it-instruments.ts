export default import.meta.glob(
  ["../../**/text/it.json", "!../../{app,state,engine}/text/*", "!../../app/gallery/**"],
  { eager: true, import: "default" },
);
