// Absolute paths as the compiler has them: with forward slashes, also on Windows. There a network path starts with two,
// which `posix.join` would make one.
import { posix } from "node:path";

/** `//server/share`, above which there is no folder. */
const SHARE = /^\/\/[^/]+\/[^/]+\/?$/;

export function joinPath(folder: string, ...parts: string[]): string {
  return (folder.startsWith("//") ? "/" : "") + posix.join(folder, ...parts);
}

/** The folder that holds a path. A root is its own. */
export function parentOf(path: string): string {
  const parent = posix.dirname(path);
  return SHARE.test(path) || parent === "." ? path : parent;
}

/**
 * A folder and those above it, nearest first.
 * @param parentFolder - `dirname`, for a path that is written as the system writes it.
 */
export function ancestors(folder: string, parentFolder: (path: string) => string = parentOf): string[] {
  const parent = parentFolder(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent, parentFolder)];
}

export function withSlashes(path: string, separator: string): string {
  return path.replaceAll(separator, "/");
}
