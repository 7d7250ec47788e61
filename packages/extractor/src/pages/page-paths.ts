import { posix } from "node:path";
import { compareText, ORPHANS, PACKAGES, remember } from "@podstage/model";
import { ancestors } from "@podstage/project";
import { CODE_EXTENSION, manifestAt, type SourceFiles, stringIn } from "@podstage/project/sources";

export interface PagePlace {
  path: string;
  source: string;
}

/** A page's path for each source file. No two are equal after case folding, and none leaves the stage's folder. */
export function placePages(
  files: SourceFiles,
  sources: readonly string[],
  placed: readonly PagePlace[] = [],
): Map<string, PagePlace> {
  const taken = new Set(placed.map(({ path }) => fold(path.replace(/\.md$/, ""))));
  const places = sources.map((path) => ({ absolute: path, ...locate(files, path) }));
  // `a.ts` keeps `a.md` when `a.tsx` or `A.ts` joins it.
  const rank = (mirror: string): number =>
    (/(?<!\.d)\.ts$/.test(mirror) ? 0 : 2) + (/[A-Z][^/]*$/.test(mirror) ? 1 : 0);
  places.sort(
    (a, b) =>
      rank(a.mirror) - rank(b.mirror) ||
      compareText(a.mirror, b.mirror) ||
      compareText(a.absolute, b.absolute),
  );
  const folders = new Map<string, string>();
  for (const { path } of placed) inOwnFolders(path.split("/"), folders);
  // A folder in lower case keeps its name when another spelling joins it.
  const spelled = places
    .map(({ mirror }) => mirror.split("/").map(safeName))
    .sort((a, b) => compareText(b.join("/"), a.join("/")));
  for (const steps of spelled) inOwnFolders(steps, folders);
  return new Map(
    places.map(({ absolute, mirror, source }) => {
      const safe = inOwnFolders(mirror.split("/").map(safeName), folders);
      let stem = safe.replace(CODE_EXTENSION, "");
      for (let count = 1; taken.has(fold(stem)); count++) stem = count === 1 ? safe : `${safe}-${count}`;
      taken.add(fold(stem));
      return [absolute, { path: `${stem}.md`, source }];
    }),
  );
}

/** A file's path as the user knows it. */
export function sourceNameOf(files: SourceFiles, path: string): string {
  return locate(files, path).source;
}

/** A file's path as the user knows it, and the path that its page mirrors. Neither depends on how packages are installed. */
function locate(files: SourceFiles, path: string): { source: string; mirror: string } {
  const relative = files.relative(path);
  const installed = /^(?:.*\/)?node_modules\/(.*)$/.exec(relative)?.[1];
  if (installed) return { source: `node_modules/${installed}`, mirror: `${PACKAGES}/${installed}` };
  if (!relative.startsWith("../")) {
    return {
      source: relative,
      mirror: relative.toLowerCase().startsWith(`${ORPHANS}/`) ? `_${relative}` : relative,
    };
  }
  const owner = packageNameOf(files, path);
  const inside = owner
    ? `${owner.name}/${posix.relative(`/${owner.folder}`, `/${path}`)}`
    : relative.replace(/^(\.\.\/)+/, "");
  return { source: relative, mirror: `${PACKAGES}/${inside}` };
}

/** The nearest package around a file that has a name. */
export function packageNameOf(
  files: SourceFiles,
  path: string,
): { name: string; folder: string } | undefined {
  for (const folder of ancestors(posix.dirname(path))) {
    const name = stringIn(manifestAt(files, folder)?.json, "name");
    if (name) return { name, folder };
  }
  return undefined;
}

/**
 * A path in which no folder differs from another only in case, as some disks would make them one.
 * @param folders - The spelling of each folder so far, by its folded path.
 */
function inOwnFolders(steps: readonly string[], folders: Map<string, string>): string {
  let path = "";
  for (const step of steps.slice(0, -1)) {
    let folder = `${path}${step}/`;
    for (let count = 2; remember(folders, fold(folder), () => folder) !== folder; count++)
      folder = `${path}${step}-${count}/`;
    path = folder;
  }
  return path + steps.at(-1);
}

/** One part of a path, made fit for every file system. Tools pass over names that start with a dot. */
function safeName(name: string): string {
  return (name.normalize("NFC").replace(/[<>:"\\|?*\p{Cc}]|^\.|[. ]$/gu, "_") || "_").replace(
    /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i,
    "$1_",
  );
}

function fold(path: string): string {
  return path.toUpperCase().toLowerCase();
}
