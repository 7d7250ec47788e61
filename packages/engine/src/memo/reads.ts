// What a step can read, and how to tell whether that is still the same.

import { digestOf, oncePer, remember } from "@podstage/model";
import { type FileView, statOf, tryGit } from "@podstage/project";
import { sourceNamesIn } from "./source-folders.ts";
import { fileDigest, readStamped, type Stamp, type Stamps } from "./stamps.ts";

/** For each thing that a step read, a digest of what it found. The keys are what `readOf` gives. */
export type Reads = Map<string, string>;

/**
 * - `file`: a file's bytes.
 * - `sources`: the names in a folder that the compiler may look at. Its detail is the docs folder.
 * - `list`, `exists` and `realPath`: what a `FileView` answers.
 * - `git`: what git prints in a folder. Its details are git's arguments.
 */
type Kind = "file" | "sources" | "list" | "exists" | "realPath" | "git";

/** What is found where there is nothing. */
export const NOTHING = "-";
const FOLDER = "/";
/** Stands for what changed while it was read. Nothing that is found later equals it. */
export const UNSETTLED = "";

export function readOf(kind: Kind, path: string, ...details: readonly string[]): string {
  return details.length === 0 ? `${kind}\0${path}` : [kind, path, ...details].join("\0");
}

export function pathOfRead(read: string): string {
  return read.split("\0", 2)[1] ?? read;
}

export function addRead(reads: Reads | undefined, read: string, found: string): void {
  reads?.set(read, (reads.get(read) ?? found) === found ? found : UNSETTLED);
}

/** The stamps of the files among some reads. */
export function stampsOfReads(stamps: Stamps, all: readonly Reads[]): Map<string, Stamp> {
  const chosen = new Map<string, Stamp>();
  for (const reads of all) {
    for (const read of reads.keys()) {
      const path = pathOfRead(read);
      const stamp = stamps.get(path);
      if (stamp) chosen.set(path, stamp);
    }
  }
  return chosen;
}

/** Looks at each thing in a view once, so that all the steps of a command see the same. */
export class Reader {
  /** Those of the results that were worked out in this view, and so hold in it whatever was unsettled. */
  readonly own = new WeakSet<Reads>();
  private readonly found: Reads = new Map();

  constructor(
    readonly view: FileView,
    private readonly stamps: Stamps,
    private readonly onLook?: (read: string, found: string) => void,
  ) {}

  /** A digest of what a read finds. */
  find(read: string): string {
    return remember(this.found, read, () => this.told(read, this.look(read)));
  }

  /** The same from a new look, or UNSETTLED if an earlier one found something else. */
  findAgain(read: string): string {
    const found = this.look(read);
    return remember(this.found, read, () => this.told(read, found)) === found ? found : UNSETTLED;
  }

  /** A file's bytes with their digest. That differs from an earlier `find` if the file has been written since. */
  read(path: string): { bytes: Buffer | undefined; digest: string } {
    const stats = this.view.overlay.has(path) ? undefined : statOf(path);
    if (!stats?.isFile())
      return { bytes: this.view.overlay.get(path) ?? undefined, digest: this.find(readOf("file", path)) };
    const file = readStamped(this.stamps, path, stats);
    remember(this.found, readOf("file", path), () => this.told(readOf("file", path), file.digest));
    return file;
  }

  /** The files, for a read of the kind `list`. */
  readonly list = oncePer((read: string): string[] => {
    const [, folder = "", ending = ""] = read.split("\0");
    return this.view.list(folder, ending);
  });

  /** What git prints, for a read of that kind. */
  readonly git = oncePer((read: string): string | undefined => {
    const [, cwd = "", ...args] = read.split("\0");
    return tryGit(cwd, args);
  });

  private told(read: string, found: string): string {
    this.onLook?.(read, found);
    return found;
  }

  private look(read: string): string {
    const [kind, path = "", docs = ""] = read.split("\0");
    switch (kind as Kind) {
      case "file":
        return this.lookAtFile(path);
      case "sources":
        return this.lookAtSources(path, docs);
      case "list":
        return digestOf(this.list(read));
      case "exists":
        return String(this.view.exists(path));
      case "realPath":
        return this.view.realPath(path) ?? NOTHING;
      case "git":
        return digestOfAny(this.git(read));
    }
  }

  private lookAtSources(path: string, docs: string): string {
    const stats = statOf(path);
    if (this.view.overlay.has(path) || stats?.isFile()) return this.lookAtFile(path);
    return digestOfAny(sourceNamesIn(this.view, path, stats !== undefined, docs));
  }

  private lookAtFile(path: string): string {
    const overlaid = this.view.overlay.get(path);
    if (overlaid !== undefined) return overlaid === null ? NOTHING : digestOf(overlaid);
    const stats = statOf(path);
    if (!stats) return NOTHING;
    return stats.isFile() ? fileDigest(this.stamps, path, stats) : FOLDER;
  }
}

function digestOfAny(found: string | string[] | undefined): string {
  return found === undefined ? NOTHING : digestOf(found);
}
