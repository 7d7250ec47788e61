import type { Dirent, Stats } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { isInside, readBytes, readFolder, statOf } from "../files/disk.ts";
import type { FileView } from "../files/view.ts";
import { digestOf } from "./digest.ts";
import type { Store } from "./store.ts";

/** Digests of what paths hold. A file is read only if its size or times differ from when it was last read. */
export interface Fingerprints {
  /**
   * The fingerprint of a file's bytes, of the names in a folder, or of there being nothing. A path that may have changed
   * on disk since `time` has none.
   */
  unchangedSince(path: string, time: number): string | undefined;
  snapshotOf(paths: readonly string[]): Snapshot;
  /** The paths that are no longer as a snapshot has them. */
  changedIn(snapshot: Snapshot): string[];
  save(): void;
}

type Known = Record<string, { stamp: string; digest: string }>;

/** Paths with the fingerprints that they had. */
export type Snapshot = Record<string, string>;

const NOTHING = "-";

/** The files that count in a folder's fingerprint. A subfolder does if it holds one of them, at any depth. */
const SOURCE = /\.(?:[cm]?[jt]sx?|json)$/;

/** @param docs - Making or filling the docs folder does not change the fingerprint of a folder above it. */
export function openFingerprints(store: Store, view: FileView, docs: string): Fingerprints {
  const file = store<Known>("fingerprints");
  let known: Known | undefined;
  const used: Known = {};
  let learned = false;

  const ofFile = (path: string, stats: Stats): string => {
    known ??= file.read() ?? {};
    const stamp = stampOf(stats);
    const record = used[path] ?? known[path];
    if (record?.stamp === stamp) {
      used[path] = record;
      return record.digest;
    }
    const now = Date.now();
    const digest = digestOf(readBytes(path, stats) ?? "");
    // A second write within one tick of the file system's clock would leave the stamp as it is.
    if (!isAfter(stats, now)) [used[path], learned] = [{ stamp, digest }, true];
    return digest;
  };

  const of = (path: string): string => {
    const overlaid = view.overlay.get(path);
    if (overlaid !== undefined) return overlaid === null ? NOTHING : digestOf(overlaid);
    const stats = statOf(path);
    if (stats && !stats.isDirectory()) return ofFile(path, stats);
    const leadsToDocs = `${docs}${sep}`.startsWith(path.endsWith(sep) ? path : path + sep);
    // A folder that the disk lacks may still hold staged files.
    if (
      !stats &&
      !leadsToDocs &&
      ![...view.overlay].some(([file, bytes]) => bytes && file.startsWith(path + sep))
    )
      return NOTHING;
    const isOwn = (name: string): boolean =>
      isInside(join(path, name), docs) || isGenerated(docs, join(path, name));
    return digestOf(namesIn(path, view, (name) => leadsToDocs && isOwn(name)).join("/"));
  };

  return {
    snapshotOf: (paths) => Object.fromEntries(paths.map((path) => [path, of(path)])),
    changedIn: (snapshot) => Object.keys(snapshot).filter((path) => of(path) !== snapshot[path]),
    unchangedSince(path: string, time: number): string | undefined {
      const fingerprint = of(path);
      // A file that has just been deleted shows only in its folder's time. A hidden one is no source, and is also
      // looked for in the folders above the project, where anything may happen.
      const stats =
        statOf(path) ??
        (SOURCE.test(path) && !basename(path).startsWith(".") ? statOf(dirname(path)) : undefined);
      return stats && !view.overlay.has(path) && isAfter(stats, time) ? undefined : fingerprint;
    },
    save(): void {
      if (!learned) return;
      const kept = Object.entries(known ?? {}).filter(([path]) => !(path in used) && statOf(path));
      file.write({ ...Object.fromEntries(kept), ...used });
      learned = false;
    },
  };
}

/** Changes whenever the file is written or replaced. */
export function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

/** Whether a file may have changed since a moment, allowing for a coarse clock in the file system. */
function isAfter({ ctimeMs }: Stats, time: number): boolean {
  const tick = ctimeMs % 1000 === 0 ? 2000 : 20;
  return ctimeMs > time - tick;
}

/** Whether a path is in one of the folders that podstage fills. */
export function isGenerated(docs: string, path: string): boolean {
  return (
    path.startsWith(docs) &&
    /^[\\/](?:stage[123]|html|\.base|\.sync)(?:[\\/]|$)/.test(path.slice(docs.length))
  );
}

function namesIn(folder: string, { overlay }: FileView, isLeftOut: (name: string) => boolean): string[] {
  const items = readFolder(folder).filter((item) => !isLeftOut(item.name) && leadsToSource(folder, item));
  const names = new Set(items.map(({ name }) => name));
  for (const [path, bytes] of overlay) {
    if (dirname(path) === folder && bytes === null) names.delete(basename(path));
    else if (bytes && SOURCE.test(path) && path.startsWith(join(folder, "/")))
      names.add(path.slice(folder.length + 1).split(/[\\/]/)[0] ?? "");
  }
  return [...names].filter((name) => !isLeftOut(name)).sort();
}

/** A link may lead anywhere. No wildcard matches a hidden folder, so one that is used is an input of its own. */
function leadsToSource(folder: string, item: Dirent): boolean {
  if (!item.isDirectory()) return !item.isFile() || SOURCE.test(item.name);
  if (item.name.startsWith(".") || item.name === "node_modules") return false;
  const path = join(folder, item.name);
  const filesFirst = readFolder(path).sort((a, b) => Number(b.isFile()) - Number(a.isFile()));
  return filesFirst.some((inner) => leadsToSource(path, inner));
}
