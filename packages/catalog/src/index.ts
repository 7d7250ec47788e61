export { shortHash } from "./anchors.ts";
export { buildCatalog } from "./catalog.ts";
export {
  type BrokenLink,
  type Destination,
  isRelative,
  type LinkSurroundings,
  Links,
  type ProjectFiles,
  type ProseFile,
} from "./links.ts";
export type { PageAnchor } from "./page-anchors.ts";
export { moduleOf, type NameUse, Resolver } from "./resolver.ts";
export { repositoryUrl, sourceLinker } from "./source-url.ts";
