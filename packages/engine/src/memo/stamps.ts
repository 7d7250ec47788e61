// A file's size and times stand for its bytes, as in git's index, so that most files need not be read to know their digests.
import type { Stats } from "node:fs";
import { digestOf } from "@podstage/model";
import { readBytes } from "@podstage/project";

export interface Stamp {
  /** Changes whenever the file is written or replaced. */
  stamp: string;
  digest: string;
}

/** By absolute path. */
export class Stamps extends Map<string, Stamp> {
  /** Whether any has been taken that no file of the cache had. */
  hasNew = false;
}

/** A file's digest, which is read only if its stamp is new. It may be an output, and so of any size. */
export function fileDigest(stamps: Stamps, path: string, stats: Stats): string {
  const known = stamps.get(path);
  return known?.stamp === stampOf(stats) ? known.digest : readStamped(stamps, path, stats, Infinity).digest;
}

/** Reads a file, and notes its stamp. */
export function readStamped(
  stamps: Stamps,
  path: string,
  stats: Stats,
  limit?: number,
): { bytes: Buffer; digest: string } {
  const now = Date.now();
  const bytes = readBytes(path, stats, limit) ?? Buffer.alloc(0);
  const digest = digestOf(bytes);
  // A second write within one tick of the file system's clock would leave the stamp as it is.
  if (!isChangedSince(stats, now) && stamps.get(path)?.stamp !== stampOf(stats))
    stamps.set(path, { stamp: stampOf(stats), digest }).hasNew = true;
  return { bytes, digest };
}

/** Whether a file may have changed since a moment, allowing for a coarse clock in the file system. */
export function isChangedSince({ ctimeMs }: Stats, time: number): boolean {
  const tick = ctimeMs % 1000 === 0 ? 2000 : 20;
  return ctimeMs > time - tick;
}

function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}
