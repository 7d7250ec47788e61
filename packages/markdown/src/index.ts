export * from "./anchors.ts";
export * from "./any-of.ts";
export * from "./edit.ts";
export * from "./example-marks.ts";
export * from "./fence-meta.ts";
export * from "./includes.ts";
export * from "./links.ts";
export * from "./name-links.ts";
export * from "./page/regions.ts";
export * from "./page/site-syntax.ts";
export {
  asDetails,
  asQuote,
  boldLine,
  isWrapper,
  partsOf,
  shownTitle,
  withoutContainers,
} from "./parse/containers.ts";
export { footnoteAsText } from "./parse/footnotes.ts";
export * from "./parse/prose.ts";
export * from "./parse/prose-key.ts";
export * from "./parse/tree.ts";
export * from "./plain-text.ts";
export * from "./print/code.ts";
export * from "./print/placing.ts";
export * from "./print/stringify.ts";
export * from "./print/trailing-space.ts";
export * from "./scan/blocks.ts";
export * from "./scan/lines.ts";
export * from "./scan/openings.ts";
export * from "./scan/read-block.ts";
export * from "./scan/spans.ts";
export * from "./sections.ts";
export * from "./sentences.ts";
export * from "./structure.ts";
