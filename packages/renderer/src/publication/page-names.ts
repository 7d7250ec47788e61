import { RESERVED_PATHS, shortHash } from "@podstage/catalog";
import { compareText } from "@podstage/model";

const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)$/;
const LONGEST_NAME = 100;

/** A file or folder name, without an extension, that is safe on Windows, on macOS and in site generators. */
export function fileName(text: string): string {
  const words =
    text
      .normalize("NFKC")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = words.join("-");
  if (name !== "" && Buffer.byteLength(name) <= LONGEST_NAME && !WINDOWS_DEVICE.test(name)) return name;
  return [[...name].slice(0, LONGEST_NAME / 4).join(""), shortHash(text)]
    .filter((part) => part !== "")
    .join("-");
}

/**
 * Gives each thing the path that it wants. Where several want the same, the first by identity has it and the others
 * get a hash of their identity, so the order of `things` does not matter.
 */
export function assignPaths<Thing>(
  things: readonly Thing[],
  describe: (thing: Thing) => { wanted: string; identity: string },
): Map<Thing, string> {
  const fold = (path: string): string => path.toUpperCase();
  const taken = new Set(RESERVED_PATHS.map(fold));
  const paths = new Map<Thing, string>();
  const claims = things.map((thing) => ({ thing, ...describe(thing) }));
  for (const { thing, wanted, identity } of claims.sort((a, b) => compareText(a.identity, b.identity))) {
    let path = wanted;
    while (taken.has(fold(path))) path = `${path}--${shortHash(identity)}`;
    taken.add(fold(path));
    paths.set(thing, path);
  }
  return paths;
}

/** The address of `to` as seen from the page `from`. Both are relative to the output folder. */
export function relativeUrl(from: string, to: string): string {
  const folders = from.split("/").slice(0, -1);
  const steps = to.split("/");
  let shared = 0;
  while (shared < folders.length && shared < steps.length - 1 && folders[shared] === steps[shared]) shared++;
  return "../".repeat(folders.length - shared) + encodeURI(steps.slice(shared).join("/"));
}

/** Alphabetical order, which is the same on every machine. */
export function compareNames(a: string, b: string): number {
  return compareText(a.toLowerCase(), b.toLowerCase()) || compareText(a, b);
}
