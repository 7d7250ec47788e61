import { join, resolve, sep } from "node:path";
import { compareText, toLf } from "@podstage/model";
import { decodeText } from "./decode.ts";
import { listFiles, readBytes, realPath, relativePath, statOf } from "./disk.ts";

/** The files as a command is to see them: the working tree, git's index, or either with planned changes on top. */
export interface FileView {
  read(path: string): Buffer | undefined;
  /** The files below a folder whose names have this ending, as `listFiles` gives them. */
  list(folder: string, ending: string): string[];
  /** Whether there is a file or a folder. */
  exists(path: string): boolean;
  /** The path with symbolic links followed, if the disk has it. */
  realPath(path: string): string | undefined;
  /** Where the view differs from the disk, by absolute path. Null is a file that the view lacks. */
  overlay: ReadonlyMap<string, Buffer | null>;
}

export const WORKING_TREE: FileView = {
  read: readBytes,
  list: (folder, ending) => listFiles(folder).filter((path) => path.endsWith(ending)),
  exists: (path) => statOf(path) !== undefined,
  realPath,
  overlay: new Map(),
};

/** A view as it will be once some files are written or, with null, deleted. */
export function withOverlay(view: FileView, changes: ReadonlyMap<string, Buffer | null>): FileView {
  return {
    ...view,
    overlay: new Map([...view.overlay, ...changes]),
    read: (path) => (changes.has(path) ? (changes.get(path) ?? undefined) : view.read(path)),
    exists: (path) => (changes.has(path) ? changes.get(path) !== null : view.exists(path)),
    list(folder, ending) {
      const prefix = join(folder, sep);
      const names = new Set(view.list(folder, ending));
      for (const [path, bytes] of changes) {
        if (path.startsWith(prefix) && path.endsWith(ending))
          names[bytes ? "add" : "delete"](path.slice(prefix.length).replaceAll(sep, "/"));
      }
      return [...names].sort(compareText);
    },
  };
}

/** The text of a file, with LF line ends. The path may be relative to `root`, from where an error names it. */
export function readText(files: FileView, root: string, path: string): string | undefined {
  const file = resolve(root, path);
  const bytes = files.read(file);
  return bytes && toLf(decodeText(bytes, relativePath(root, file)));
}

/** Where a view differs from the disk, as the compiler is to read it. */
export function textOverlay({ overlay }: FileView): Map<string, string | null> {
  return new Map([...overlay].map(([path, bytes]) => [path, bytes && textOf(bytes)]));
}

/** Most staged files are no input, so one that is not text must not stop the run here. */
function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes, "");
  } catch {
    return bytes.toString();
  }
}
