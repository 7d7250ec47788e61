import { posix } from "node:path";
import { compareText, type Finding, PodstageError, positionAt, warning } from "@podstage/model";
import type { Overlay, SourceFiles } from "./files.ts";
import { readJson, stringIn } from "./json.ts";
import { packageSubpaths, type Subpath } from "./package-exports.ts";
import { CODE_EXTENSION, firstFile, sourceCandidates } from "./source-map.ts";

export interface ProjectRequest {
  /** The project's folder. */
  root: string;
  /** Entry points, relative to the root. Without any, they are found from package.json. */
  entries?: readonly string[] | undefined;
  /** Relative to the root. The default is the nearest tsconfig.json or jsconfig.json. */
  tsconfig?: string | undefined;
  /** Takes the place of the disk, for every file that is read. */
  overlay?: Overlay | undefined;
}

export interface EntryPoint {
  /** What users import it by. */
  from: string;
  /** Relative to the root, with forward slashes. */
  file: string;
}

/** What a library without a package name is imported by. */
export const NAMELESS = "index";

/** A project's entry points, the main one first. This does not start the compiler. */
export function discoverEntryPoints(
  files: SourceFiles,
  entries: readonly string[] | undefined,
  warnings: Finding[],
): EntryPoint[] {
  const manifest = readJson(files, `${files.root}/package.json`) ?? {};
  const name = stringIn(manifest, "name");
  const subpaths = packageSubpaths(files, files.root, manifest);
  const chosen = entries?.length
    ? nameEntries(files, entries, subpaths)
    : foundEntries(files, subpaths, warnings);
  return chosen
    .sort((a, b) => compareText(a.subpath, b.subpath))
    .flatMap(({ subpath, path }) =>
      path ? [{ from: importName(name, subpath), file: files.relative(path) }] : [],
    );
}

export function importName(packageName: string | undefined, subpath: string): string {
  if (packageName) return packageName + subpath.slice(1);
  return subpath === "." ? NAMELESS : subpath.slice(2);
}

function foundEntries(files: SourceFiles, subpaths: readonly Subpath[], warnings: Finding[]): Subpath[] {
  const open = subpaths.filter(
    (each) => !/\/internals?(\/|$)/.test(each.subpath) && !isRespelling(each, subpaths),
  );
  if (open.some(({ path }) => path)) {
    for (const { subpath, path } of open) if (!path) warnings.push(missingSource(files, subpath));
    return open;
  }
  const candidates = sourceCandidates(["src/index", "index"], { sources: [], outputs: [] }, true);
  const path = firstFile(files, files.root, candidates);
  if (path) return [{ subpath: ".", path }];
  throw new PodstageError(
    "found no entry point: package.json leads to no source file, and there is no src/index.ts. " +
      "Name one, as in `podstage build src/main.ts`.",
    { file: "package.json" },
  );
}

/** `./a/index` and `./a.js` beside an `./a` that has the same file. */
function isRespelling({ subpath, path }: Subpath, all: readonly Subpath[]): boolean {
  const plain = subpath.replace(/(\/index)?(\.[cm]?js)?$/, "");
  return plain !== subpath && all.some((other) => other.subpath === plain && other.path === path);
}

function missingSource(files: SourceFiles, subpath: string): Finding {
  const text = files.read(`${files.root}/package.json`) ?? "";
  const position = positionAt(text, Math.max(0, text.indexOf(JSON.stringify(subpath))));
  const message = `found no source file for the export "${subpath}", so it is not documented. Name the entry points yourself.`;
  return warning("unresolved-entry", { file: "package.json", ...position }, message);
}

function nameEntries(
  files: SourceFiles,
  entries: readonly string[],
  subpaths: readonly Subpath[],
): Subpath[] {
  const paths = [...new Set(entries.map((entry) => existingEntry(files, entry)))].sort(compareText);
  const named = paths.flatMap((path) =>
    subpaths
      .filter((each) => each.path === path)
      .sort((a, b) => a.subpath.length - b.subpath.length)
      .slice(0, 1),
  );
  const taken = new Set(named.map(({ subpath }) => subpath));
  for (const path of paths.filter((path) => !named.some((known) => known.path === path))) {
    const file = files.relative(path).replace(/^(\.\.\/)+/, "");
    const stem = file.replace(CODE_EXTENSION, "");
    const short = stem.replace(/^(src|source|lib)\//, "").replace(/(^|\/)index$/, "");
    const wanted = paths.length === 1 || short === "" ? "." : `./${short}`;
    const subpath = [wanted, `./${stem}`].find((candidate) => !taken.has(candidate)) ?? `./${file}`;
    taken.add(subpath);
    named.push({ subpath, path });
  }
  return named;
}

function existingEntry(files: SourceFiles, entry: string): string {
  const path = files.resolve(entry);
  const file = files.relative(path) || ".";
  if (files.isFile(path)) {
    if (CODE_EXTENSION.test(path)) return path;
    throw new PodstageError("an entry point must be a TypeScript or JavaScript file. Name one.", { file });
  }
  const cause = files.isFolder(path)
    ? `this entry point is a folder. Name a file, such as ${posix.join(file, "index.ts")}.`
    : "this entry point does not exist. Correct the path, which is relative to the project's folder.";
  throw new PodstageError(cause, { file });
}
