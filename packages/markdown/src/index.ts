export { headingTitle, headingTitles, htmlIds, pageSlugger, slugOf } from "./anchors.ts";
export { anyOf } from "./any-of.ts";
export {
  CODE,
  fill,
  findComments,
  findNameLinks,
  maskCode,
  maskCodeSpans,
  replaceFences,
  replaceNameLinks,
  replaceRanges,
  splitAtHeading,
  withoutComments,
  withTopLevel,
} from "./edit.ts";
export { type ExampleMarks, publishedExamples, readMarks, visibleCode } from "./example-marks.ts";
export { distributeDefinitions, findLinks } from "./links.ts";
export { isUrl, type NameLink, nameLinkLabel } from "./name-links.ts";
export { parseProse } from "./parse/prose.ts";
export { proseKey } from "./parse/prose-key.ts";
export { headingsIn, rewrite, textOf } from "./parse/tree.ts";
export { plainText, sentenceEnd, unescaped } from "./plain-text.ts";
export { codeFence, codeSpan } from "./print/code.ts";
export { canContinueLine, listOf, opensWithBlock } from "./print/placing.ts";
export {
  escapeCode,
  escapeText,
  literalMarkdown,
  stringifyBlocks,
  stringifyInline,
} from "./print/stringify.ts";
export { isPadded, trimLines } from "./print/trailing-space.ts";
export {
  contentOf,
  type Fence,
  fencedLines,
  fenceOf,
  findFences,
  findHeadings,
  firstBlockKind,
  frontMatterOf,
  type Heading,
  readHeading,
  scanText,
} from "./scan/blocks.ts";
export { dedent, indentOf, isBlank } from "./scan/lines.ts";
export { closesFence, readFenceOpening } from "./scan/openings.ts";
export { type Lines, readBlock } from "./scan/read-block.ts";
export { findInlineSpans, readCodeSpan } from "./scan/spans.ts";
