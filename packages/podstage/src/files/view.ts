import { resolve } from "node:path";
import { decodeText, toLf } from "@podstage/model";
import { listFiles, readBytes, relativePath } from "./disk.ts";

/** The project's files as a command is to see them: the working tree, or git's index. */
export interface FileView {
  read(path: string): Buffer | undefined;
  /** The files below a folder, as `listFiles` gives them. */
  list(folder: string): string[];
  /** Where the view differs from the disk, by absolute path. Null is a file that the view lacks. */
  overlay: ReadonlyMap<string, Buffer | null>;
}

export const WORKING_TREE: FileView = { read: readBytes, list: listFiles, overlay: new Map() };

/** A project's folders, which are absolute, and the view of its files. */
export interface ProjectView {
  root: string;
  docs: string;
  files: FileView;
}

/** The text of a file, with LF line ends. The path may be relative to the project. */
export function readText({ root, files }: ProjectView, path: string): string | undefined {
  const file = resolve(root, path);
  const bytes = files.read(file);
  return bytes && toLf(decodeText(bytes, relativePath(root, file)));
}
