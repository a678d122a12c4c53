export default import.meta.glob(
  ["../../**/text/cs.json", "!../../{app,state,engine}/text/*", "!../../app/gallery/**"],
  { eager: true, import: "default" },
);
