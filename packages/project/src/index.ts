export { CODE_EXTENSION, DECLARATION_FILE, readBuildLayout, sourceCandidates } from "./build-layout.ts";
export type { Config } from "./config/schema.ts";
export { decodeText } from "./decode.ts";
export {
  errorCode,
  isInside,
  listFiles,
  readBytes,
  readFolder,
  realPath,
  relativePath,
  statOf,
} from "./disk.ts";
export { BESIDE_A_SITE, defaultDocs, generatorOfDocs, hostSiteOf } from "./docs-folder.ts";
export {
  type Discovery,
  discoverEntryPoints,
  type EntryPoint,
  importName,
  NAMELESS,
  type ProjectRequest,
} from "./entry-points.ts";
export { type FileView, readText, textOverlay, WORKING_TREE, withOverlay } from "./file-view.ts";
export { checkoutOf, git, readObjects, tryGit } from "./git.ts";
export { openIndexView } from "./index-view.ts";
export { readJson, stringIn } from "./json.ts";
export { readManifest } from "./manifest.ts";
export { filesUnder, packageSubpaths, subpathTargets } from "./package-exports.ts";
export { packageManagerOf } from "./package-manager.ts";
export { parseJson } from "./parse-json.ts";
export { ancestors, joinPath } from "./paths.ts";
export { CONFIG_FILE, findRoot, outputFolder, type Project, projectAt } from "./project.ts";
export { siblingPaths } from "./sibling-paths.ts";
export { followLinks, SourceFiles } from "./source-files.ts";
export { emptyStage, listPages, pathInside, readStage, type StageFiles } from "./stage-files.ts";
export { encodeLike } from "./text-file.ts";
export { configAt, findConfig } from "./tsconfig.ts";
export { type Package, packageFolder, pathFromRoot, ROOT_PACKAGE, type Workspace } from "./workspace.ts";
