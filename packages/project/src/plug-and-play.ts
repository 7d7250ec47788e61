import { dirname, join } from "node:path";
import { PodstageError } from "@podstage/model";
import { relativePath } from "./disk.ts";
import { checkoutOf } from "./git.ts";
import { ancestors } from "./paths.ts";

/** Yarn's Plug'n'Play keeps packages in archives, where the compiler would find no dependency and call every type `any`. */
export function refusePlugAndPlay(root: string, isFile: (path: string) => boolean): void {
  const top = checkoutOf(root);
  for (const folder of ancestors(root, dirname)) {
    const path = [".pnp.cjs", ".pnp.js"].map((name) => join(folder, name)).find(isFile);
    if (path) {
      const cause =
        "podstage cannot read packages that Plug'n'Play has installed. Set `nodeLinker: node-modules` in .yarnrc.yml, and install again.";
      throw new PodstageError(cause, { file: relativePath(root, path) });
    }
    if (folder === top) return;
  }
}
