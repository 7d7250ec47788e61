// Finding packages, entry points and tsconfigs. It is an entry of its own, as a command with nothing to extract need not
// load the libraries that this takes.
export { CODE_EXTENSION, DECLARATION_FILE, readBuildLayout, sourceCandidates } from "./build-layout.ts";
export { documentedPackages } from "./documented-packages.ts";
export {
  type Discovery,
  discoverEntryPoints,
  type EntryPoint,
  hasEntryPoint,
  importName,
  NAMELESS,
  type ProjectRequest,
} from "./entry-points.ts";
export { manifestAt, readJson, stringIn } from "./json.ts";
export { filesUnder, packageSubpaths, subpathTargets } from "./package-exports.ts";
export { findSiblings } from "./sibling-paths.ts";
export { followLinks, SourceFiles } from "./source-files.ts";
export { configAt, findConfig, pathsOption } from "./tsconfig.ts";
export { workspaceAbove, workspaceGlobs } from "./workspace-packages.ts";
