import { listFiles, readBytes } from "./disk.ts";

/** The project's files as a command is to see them: the working tree, or git's index. */
export interface FileView {
  read(path: string): Buffer | undefined;
  /** The files below a folder, as `listFiles` gives them. */
  list(folder: string): string[];
  /** Where the view differs from the disk, by absolute path. Null is a file that the view lacks. */
  overlay: ReadonlyMap<string, Buffer | null>;
}

export const WORKING_TREE: FileView = { read: readBytes, list: listFiles, overlay: new Map() };
