// All that the last build has read, so that `serve` and `--watch` know what to watch, and whether a change there matters.

import { dirname, sep } from "node:path";
import { digestOf, remember } from "@podstage/model";
import {
  ancestors,
  type FileView,
  isInside,
  listFiles,
  realPath,
  statOf,
  WORKING_TREE,
} from "@podstage/project";
import { NOTHING, pathOfRead, Reader, readOf, UNSETTLED } from "./reads.ts";
import type { Stamps } from "./stamps.ts";

/** Something that a build reads. */
export interface Input {
  /** What it is now. Any text will do that changes when the input does. */
  look(): string;
  /** The folders in which a change to it shows. Each exists. */
  folders(): string[];
}

export class Inputs {
  /** By id, what the build found at its first look. */
  private found = new Map<string, string>();
  /** What they will be once the build has written its changes. */
  private readonly planned = new Map<string, string>();
  /** The folders that the build fills, each with whether it was there before. */
  private readonly outputs = new Map<string, boolean>();
  private readonly others = new Map<string, Input>();
  private readonly knownFolders = new Map<string, string[]>();

  constructor(private readonly stamps: Stamps) {}

  /**
   * Records what a build reads, in the place of what the last one did.
   * @param build - Gives false if an error has cut it short.
   */
  async record(build: () => Promise<boolean>): Promise<void> {
    const before = this.found;
    this.found = new Map();
    const hasEnded = await build();
    const reader = this.newReader();
    // What the build has written itself is no change. It may also have planned a change, and not made it.
    for (const [id, planned] of this.planned) {
      const now = this.lookAt(id, reader);
      this.found.set(id, (this.found.get(id) ?? now) === now ? now : planned);
    }
    this.planned.clear();
    for (const id of this.listingsOfOutputs()) this.found.set(id, this.lookAt(id, reader));
    this.outputs.clear();
    // A build that was cut short may have failed for a cause that no file shows. Then any edit is to start another.
    for (const id of hasEnded ? [] : before.keys()) remember(this.found, id, () => this.lookAt(id, reader));
    for (const id of this.knownFolders.keys()) if (!this.found.has(id)) this.knownFolders.delete(id);
  }

  /** Gives the function that takes what a reader finds in a view. The view's overlay is what the build plans to write. */
  observerOf({ overlay }: FileView): (read: string, found: string) => void {
    for (const [path, bytes] of overlay)
      this.planned.set(readOf("file", path), bytes ? digestOf(bytes) : NOTHING);
    return (read, found) => {
      const [kind, path = ""] = read.split("\0", 2);
      const isPlanned =
        overlay.has(path) ||
        (kind === "list" && [...overlay.keys()].some((file) => file.startsWith(path + sep)));
      if (isPlanned) this.planned.set(read, found);
      else if (kind !== "git") remember(this.found, read, () => found);
    };
  }

  /** Takes a file that was saved while it was read. */
  noteUnsettled(read: string): void {
    this.found.set(read, UNSETTLED);
  }

  /** Takes something that the build reads straight from the disk. */
  note(name: string, input: Input): void {
    this.others.set(name, input);
    remember(this.found, name, () => this.lookAt(name, this.newReader()));
  }

  noteOutputFolder(folder: string): void {
    remember(this.outputs, folder, () => statOf(folder) !== undefined);
  }

  noteFile(path: string): void {
    const read = readOf("file", path);
    remember(this.found, read, () => this.lookAt(read, this.newReader()));
  }

  /** The folders to watch. */
  folders(): Set<string> {
    return new Set([...this.found.keys()].flatMap((id) => this.foldersOf(id)));
  }

  /** Whether an input that shows in one of these folders is no longer as the build had it. */
  hasChangeIn(folders: ReadonlySet<string>): boolean {
    const reader = this.newReader();
    const reached = [...this.found].filter(([id]) => this.foldersOf(id).some((each) => folders.has(each)));
    // A folder or a link may have come or gone there.
    for (const [id] of reached) this.knownFolders.delete(id);
    return reached.some(([id, found]) => this.lookAt(id, reader) !== found);
  }

  /** A tsconfig may take in the site's scripts, and then the compiler lists folders that the build writes to. */
  private listingsOfOutputs(): string[] {
    const isWritten = (path: string): boolean =>
      [...this.outputs].some(
        ([folder, existed]) => isInside(folder, path) || (!existed && isInside(path, folder)),
      );
    if (this.outputs.size === 0) return [];
    return [...this.found.keys()].filter((id) => id.startsWith("sources\0") && isWritten(pathOfRead(id)));
  }

  private newReader(): Reader {
    return new Reader(WORKING_TREE, this.stamps);
  }

  private foldersOf(id: string): string[] {
    return remember(this.knownFolders, id, () =>
      unlessUnreadable(() => this.others.get(id)?.folders() ?? foldersOfRead(id), []),
    );
  }

  private lookAt(id: string, reader: Reader): string {
    return unlessUnreadable(() => this.others.get(id)?.look() ?? reader.find(id), "unreadable");
  }
}

/** The folder that holds a path, or the nearest that exists, and the same for where a link leads. */
function foldersOfRead(read: string): string[] {
  const [kind, path = ""] = read.split("\0", 2);
  const isFolder = (each: string): boolean => statOf(each)?.isDirectory() === true;
  const real = realPath(path);
  if (real === undefined) return [ancestors(dirname(path), dirname).find(isFolder) ?? path];
  const folders = [dirname(path), dirname(real)];
  if ((kind === "list" || kind === "sources") && isFolder(path)) folders.push(path);
  if (kind === "list")
    listFiles(path, (inner) => {
      folders.push(inner);
      return false;
    });
  return folders;
}

/** The build itself reports what cannot be read. */
function unlessUnreadable<T>(read: () => T, otherwise: T): T {
  try {
    return read();
  } catch {
    return otherwise;
  }
}
