// What can be known of a repository without starting the compiler. It is an entry of its own, to be loaded when needed.
export { documentedPackages } from "./documented-packages.ts";
export { hasEntryPoint } from "./entry-points.ts";
export { SourceFiles } from "./source-files.ts";
export { workspaceAbove, workspaceGlobs } from "./workspace-packages.ts";
