import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { posix, resolve, sep } from "node:path";
import { compareText, PodstageError, remember, toLf } from "@podstage/model";
import { decodeText, encodingOf, refuseOversize } from "./decode.ts";
import { isMissingPath } from "./disk.ts";
import { ancestors, joinPath, parentOf, withSlashes } from "./paths.ts";

/** Absolute paths and their text. `null` stands for a file that does not exist. */
export type Overlay = ReadonlyMap<string, string | null>;

export interface Listing {
  files: string[];
  directories: string[];
}

/**
 * The disk with an overlay on top, and a record of all that was asked of it.
 * Paths are absolute and have forward slashes, as the compiler's do.
 */
export class SourceFiles {
  /** The project's folder, with symbolic links followed. */
  readonly root: string;
  /** The text of each file that was read. */
  readonly texts = new Map<string, string>();
  /** The files that were looked for, the folders that were listed, and the folders that were missed. */
  private readonly asked = new Set<string>();
  private readonly stats = new Map<string, Stats | undefined>();
  private readonly givenRoot: string;
  private readonly overlay = new Map<string, string | null>();
  private readonly overlayFolders = new Map<string, Set<string>>();
  private readonly folders = new Map<string, boolean>();
  private readonly outside = new Map<string, string>();
  private readonly verbatim = new Set<string>();

  constructor(root: string, overlay: Overlay = new Map()) {
    this.givenRoot = slashes(resolve(root));
    this.root = followLinks(this.givenRoot);
    for (const [path, text] of overlay) this.lay(rebase(slashes(path), this.givenRoot, this.root), text);
  }

  resolve(path: string, folder: string = this.root): string {
    return rebase(slashes(resolve(folder, path)), this.givenRoot, this.root);
  }

  relative(path: string): string {
    if (path.startsWith(`${this.root}/`)) return path.slice(this.root.length + 1);
    return remember(this.outside, path, () => posix.relative(`/${this.root}`, `/${path}`));
  }

  /** Whether a file is the project's own or a workspace sibling's, and so not an installed package's. */
  isOwn(path: string): boolean {
    return !/(^|\/)node_modules\//.test(this.relative(path));
  }

  /** A file's text with LF line ends and no byte-order mark. */
  read(path: string): string | undefined {
    const known = this.texts.get(path);
    if (known !== undefined || !this.isFile(path)) return known;
    const text = toLf(this.overlay.get(path)?.replace(/^\uFEFF/, "") ?? this.readDisk(path));
    this.texts.set(path, text);
    return text;
  }

  /** A file's text, or "" if it is no text. That is a fault only once the program turns out to need the file. */
  peek(path: string): string {
    try {
      return this.read(path) ?? "";
    } catch (error) {
      if (error instanceof PodstageError) return "";
      throw error;
    }
  }

  /** Whether the bytes on disk are exactly the UTF-8 of what `read` returned. */
  isVerbatim(path: string): boolean {
    return this.verbatim.has(path);
  }

  isFile(path: string): boolean {
    if (this.texts.has(path)) return true;
    if (!this.isFolder(parentOf(path))) return false;
    const laid = this.overlay.get(path);
    const stats = laid === undefined ? remember(this.stats, path, () => this.stat(path)) : undefined;
    const found = laid === undefined ? stats?.isFile() === true : laid !== null;
    if (!stats?.isDirectory()) this.asked.add(path);
    return found;
  }

  isFolder(path: string): boolean {
    let found = this.folders.get(path);
    if (found !== undefined) return found;
    const parent = parentOf(path);
    const hasParent = parent === path || this.isFolder(parent);
    found = hasParent && (this.overlayFolders.has(path) || this.stat(path)?.isDirectory() === true);
    // A missing folder is an input, as making it could add any file. One that exists is not: its files are.
    if (hasParent && !found) this.asked.add(path);
    this.folders.set(path, found);
    return found;
  }

  list(folder: string): Listing {
    const listing: Listing = { files: [], directories: [] };
    const found = this.unlessMissing(folder, () => readdirSync(folder, { withFileTypes: true })) ?? [];
    const items = new Map(found.map((item) => [item.name, item]));
    const names = new Set([...items.keys(), ...(this.overlayFolders.get(folder) ?? [])]);
    for (const name of [...names].sort(compareText)) {
      const path = `${folder.replace(/\/$/, "")}/${name}`;
      const laid = this.overlay.get(path);
      if (laid === null) continue;
      const item = items.get(name);
      const stats = item?.isFile() || item?.isDirectory() ? item : this.stat(path);
      if (laid !== undefined || stats?.isFile()) listing.files.push(name);
      else if (this.overlayFolders.has(path) || stats?.isDirectory()) listing.directories.push(name);
    }
    this.asked.add(folder);
    return listing;
  }

  /** Every path whose content, or absence, was used. */
  inputs(): string[] {
    return [...this.asked].map((path) => resolve(rebase(path, this.root, this.givenRoot))).sort();
  }

  /** Gives a function that forgets whatever has been asked since this call. */
  checkpoint(): () => void {
    const stores = [this.asked, this.texts, this.folders];
    const before = stores.map((store) => new Set(store.keys()));
    return () => {
      for (const [index, store] of stores.entries())
        for (const path of store.keys()) if (!before[index]?.has(path)) store.delete(path);
    };
  }

  /** Does some work with more files in the overlay, which are no inputs. */
  withScratch<T>(scratch: ReadonlyMap<string, string>, work: () => T): T {
    for (const [path, text] of scratch) this.lay(path, text);
    const result = work();
    for (const path of scratch.keys()) {
      this.lay(path, null);
      this.asked.delete(path);
    }
    return result;
  }

  /** Puts a file into the overlay. */
  lay(path: string, text: string | null): void {
    this.overlay.set(path, text);
    this.texts.delete(path);
    this.verbatim.delete(path);
    if (text === null) return;
    for (let child = path; parentOf(child) !== child; child = parentOf(child)) {
      const names = this.overlayFolders.get(parentOf(child)) ?? new Set();
      this.overlayFolders.set(parentOf(child), names.add(posix.basename(child)));
      this.folders.delete(parentOf(child));
    }
  }

  private stat(path: string): Stats | undefined {
    return this.unlessMissing(path, () => statSync(path, { throwIfNoEntry: false }));
  }

  private readDisk(path: string): string {
    refuseOversize(this.stats.get(path)?.size ?? 0, this.relative(path));
    const bytes = this.unlessMissing(path, () => readFileSync(path)) ?? Buffer.alloc(0);
    const text = this.decode(bytes, path);
    if (encodingOf(bytes) === "utf-8" && isUtf8(bytes) && !text.includes("\r")) this.verbatim.add(path);
    return text;
  }

  /** Gives nothing for a path that does not exist. Any other failure is an error, or the docs would silently lack something. */
  private unlessMissing<T>(path: string, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (isMissingPath(error)) return undefined;
      const cause = `this cannot be read (${(error as NodeJS.ErrnoException).code}). Check its permissions.`;
      throw new PodstageError(cause, { file: this.relative(path) });
    }
  }

  private decode(bytes: Buffer, path: string): string {
    try {
      return decodeText(bytes, this.relative(path));
    } catch (error) {
      // The user cannot fix a stray byte in an installed package, and the compiler reads past it.
      if (this.isOwn(path)) throw error;
      return bytes.toString("utf8");
    }
  }
}

/** The folder that an import of a package leads to from another folder. */
export function installedFolder(files: SourceFiles, from: string, name: string): string | undefined {
  return ancestors(from)
    .map((folder) => joinPath(folder, "node_modules", name))
    .find((folder) => files.isFolder(folder));
}

export function followLinks(path: string): string {
  try {
    return slashes(realpathSync.native(path));
  } catch (error) {
    if (isMissingPath(error)) return path;
    throw error;
  }
}

function slashes(path: string): string {
  return withSlashes(path, sep);
}

function rebase(path: string, from: string, to: string): string {
  return path === from || path.startsWith(`${from}/`) ? to + path.slice(from.length) : path;
}
