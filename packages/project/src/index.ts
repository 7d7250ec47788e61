// What needs a library is imported by its own path, so that a command with nothing to do starts quickly.
export type { Config } from "./config/schema.ts";
export { decodeText } from "./decode.ts";
export {
  errorCode,
  isInside,
  listFiles,
  readBytes,
  readFolder,
  readInParts,
  realPath,
  relativePath,
  statOf,
} from "./disk.ts";
export { defaultDocs, siteNotice } from "./docs-folder.ts";
export { type FileView, readText, textOverlay, WORKING_TREE, withOverlay } from "./file-view.ts";
export { checkoutOf, git, readObjects, tryGit } from "./git.ts";
export { hostSiteOf, sitesIn } from "./host-site.ts";
export { openIndexView } from "./index-view.ts";
export { MANIFEST_FILES, mayBeWorkspace } from "./manifest-files.ts";
export { packageManagerOf } from "./package-manager.ts";
export { ancestors, joinPath } from "./paths.ts";
export { refusePlugAndPlay } from "./plug-and-play.ts";
export { CONFIG_FILE, findRoot, outputFolder, type Project, projectAt } from "./project.ts";
export { emptyStage, listPages, pathInside, readStage, type StageFiles } from "./stage-files.ts";
export {
  loneWorkspace,
  type Package,
  packageFolder,
  pathFromRoot,
  ROOT_PACKAGE,
  type Workspace,
} from "./workspace.ts";
