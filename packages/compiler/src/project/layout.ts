// What can be known of a repository without starting the compiler.
export { hasEntryPoint } from "./entry-points.ts";
export { SourceFiles } from "./files.ts";
export {
  packagesMatching,
  type WorkspacePackage,
  workspaceAbove,
  workspaceGlobs,
} from "./workspace-packages.ts";
