/** The projects in this repository that podstage documents, by name, with their folders. */
export const DOCUMENTED: Readonly<Record<string, string>> = {
  "split-sort": "packages/examples/split-sort",
  "html-elements": "packages/examples/html-elements",
  story: "packages/examples/story",
  podstage: ".",
};
