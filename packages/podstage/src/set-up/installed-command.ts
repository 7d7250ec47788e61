import { dirname, join } from "node:path";
import { ancestors, checkoutOf, isInside, relativePath, statOf } from "@podstage/project";

/**
 * The shell words with which git runs podstage in a project's folder. They go around the package manager, which may first
 * install what `package.json` asks for and rewrite the lock file, or refuse to run until someone has.
 */
export function installedCommand(root: string): string {
  const above = ancestors(root, dirname);
  const has = (folder: string, path: string): boolean => statOf(join(folder, path)) !== undefined;
  const inModules = (folder: string, path: string): string =>
    relativePath(root, join(folder, "node_modules", path));
  const installed = above.find(
    (folder) => has(folder, "node_modules/podstage") || has(folder, "node_modules/.bin/podstage"),
  );
  // Yarn's pnpm linker makes no folder of commands.
  if (installed && !has(installed, "node_modules/.bin"))
    return `node ${inModules(installed, "podstage/dist/cli.cjs")}`;
  // A later install may hoist the package to a workspace's root.
  const top = checkoutOf(root) ?? root;
  const folders = above.filter(
    (folder) =>
      folder === root || folder === installed || (isInside(top, folder) && has(folder, "package.json")),
  );
  return `PATH="${folders.map((folder) => inModules(folder, ".bin")).join(":")}:$PATH" podstage`;
}
