import { posix } from "node:path";
import { compareText, type Finding, type Place, PodstageError, positionAt, warning } from "@podstage/model";
import { CODE_EXTENSION, DECLARATION_FILE, firstFile, sourceCandidates } from "./build-layout.ts";
import { manifestAt, stringIn } from "./json.ts";
import { packageSubpaths, type Subpath } from "./package-exports.ts";
import { ancestors, parentOf } from "./paths.ts";
import type { Overlay, SourceFiles } from "./source-files.ts";

/** Files, or a file for each import path. */
export type Entries = readonly string[] | Readonly<Record<string, string>>;

export interface ProjectRequest {
  /** The project's folder. */
  root: string;
  /** Entry points, relative to the root. Without any, they are found from package.json. */
  entries?: Entries | undefined;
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

export interface Discovery {
  /** The main one first. */
  entryPoints: EntryPoint[];
  /** What package.json offers and the docs leave out on purpose. */
  passedOver: Finding[];
}

/** A project's entry points. This does not start the compiler. */
export function discoverEntryPoints(
  files: SourceFiles,
  entries: Entries = [],
  warnings: Finding[],
): Discovery {
  const { file: manifestFile = "package.json", json: manifest = {} } = manifestAt(files, files.root) ?? {};
  const name = stringIn(manifest, "name");
  const subpaths = packageSubpaths(files, files.root, manifest);
  const passedOver: Finding[] = [];
  const inPackage = (chosen: readonly Subpath[]): EntryPoint[] =>
    chosen.flatMap(({ subpath, path }) =>
      path ? [{ from: importName(name, subpath), file: files.relative(path) }] : [],
    );
  let entryPoints: EntryPoint[];
  if (Object.keys(entries).length === 0)
    entryPoints = inPackage(foundEntries(files, manifestFile, subpaths, { warnings, passedOver }));
  else if (!Array.isArray(entries)) {
    entryPoints = Object.entries(entries).map(([key, file]) => ({
      from: key.startsWith(".") ? importName(name, key) : key,
      file: files.relative(existingEntry(files, file)),
    }));
  } else {
    const paths = [...new Set(entries.map((entry) => existingEntry(files, entry)))].sort(compareText);
    const nested = paths.flatMap((path) => inNestedPackage(files, path, name));
    const own = paths.filter((path) => !nested.some(({ file }) => file === files.relative(path)));
    entryPoints = [...inPackage(nameEntries(files, own, subpaths)), ...nested];
  }
  const rank = ({ from }: EntryPoint): number => Number(from !== importName(name, "."));
  return {
    entryPoints: entryPoints.sort((a, b) => rank(a) - rank(b) || compareText(a.from, b.from)),
    passedOver,
  };
}

/** Whether a package has anything to document without being told. */
export function hasEntryPoint(files: SourceFiles): boolean {
  const subpaths = packageSubpaths(files, files.root, manifestAt(files, files.root)?.json ?? {});
  return subpaths.some(({ path }) => path) || usualEntry(files) !== undefined;
}

export function importName(packageName: string | undefined, subpath: string): string {
  if (packageName) return packageName + subpath.slice(1);
  return subpath === "." ? NAMELESS : subpath.slice(2);
}

function foundEntries(
  files: SourceFiles,
  manifest: string,
  subpaths: readonly Subpath[],
  said: Record<"warnings" | "passedOver", Finding[]>,
): Subpath[] {
  const isInternal = ({ subpath }: Subpath): boolean => /\/_*internals?_*(\/|$)/.test(subpath);
  const open = subpaths.filter((each) => !isInternal(each) && !isRespelling(each, subpaths));
  const placeOf = (subpath: string): Place => {
    const text = files.read(`${files.root}/${manifest}`) ?? "";
    return { file: manifest, ...positionAt(text, Math.max(0, text.indexOf(JSON.stringify(subpath)))) };
  };
  const [internal, ...more] = subpaths.filter(isInternal).map(({ subpath }) => subpath);
  if (internal) {
    const message = `passed over "${internal}"${more.length > 0 ? ` and ${more.length} more` : ""} as internal. To document such a subpath, list it in \`entries\`.`;
    said.passedOver.push(warning("entry-passed-over", placeOf(internal), message));
  }
  if (open.some(({ path }) => path)) {
    for (const { subpath, path, others = [] } of open) {
      const missing = `found no source file for the export "${subpath}", so it is not documented. Name the entry points yourself.`;
      if (!path) said.warnings.push(warning("unresolved-entry", placeOf(subpath), missing));
      for (const other of others.filter(
        (each) => path && !DECLARATION_FILE.test(path) && !open.some((one) => one.path === each),
      )) {
        const message = `passed over ${files.relative(other)}, which "${subpath}" leads to under another condition. To document it too, give it a name in \`entries\`.`;
        said.passedOver.push(warning("entry-passed-over", placeOf(subpath), message));
      }
    }
    return open;
  }
  const path = usualEntry(files);
  if (path) return [{ subpath: ".", path }];
  throw new PodstageError(
    `found no entry point: ${manifest} leads to no source file, and there is no src/index.ts. ` +
      "Name one, as in `podstage build src/main.ts`.",
    { file: manifest },
  );
}

/** `./a/index` and `./a.js` beside an `./a` that has the same file. */
function isRespelling({ subpath, path }: Subpath, all: readonly Subpath[]): boolean {
  const plain = subpath.replace(/(\/index)?(\.[cm]?js)?$/, "");
  return plain !== subpath && all.some((other) => other.subpath === plain && other.path === path);
}

function usualEntry(files: SourceFiles): string | undefined {
  return firstFile(
    files,
    files.root,
    sourceCandidates(["src/index", "index"], { sources: [], outputs: [] }, true),
  );
}

/** A file of a package inside the project, as in a workspace, goes by the names that this package gives it, unless it is private. */
function inNestedPackage(files: SourceFiles, path: string, projectName: string | undefined): EntryPoint[] {
  const folders = ancestors(parentOf(path)).filter((folder) => folder.startsWith(`${files.root}/`));
  for (const folder of files.isOwn(path) ? folders : []) {
    const manifest = manifestAt(files, folder)?.json;
    const name = stringIn(manifest, "name");
    if (!manifest || name === undefined || name === projectName || manifest.private === true) continue;
    const subpaths = packageSubpaths(files, folder, manifest)
      .filter((each) => each.path === path)
      .map(({ subpath }) => subpath);
    const isUsual = /^(?:src\/)?index\.\w+$/.test(path.slice(folder.length + 1));
    return (subpaths.length === 0 && isUsual ? ["."] : subpaths).map((subpath) => ({
      from: importName(name, subpath),
      file: files.relative(path),
    }));
  }
  return [];
}

function nameEntries(files: SourceFiles, paths: readonly string[], subpaths: readonly Subpath[]): Subpath[] {
  const named: Subpath[] = [];
  for (const path of paths) {
    const direct = subpaths.filter((each) => each.path === path && !isRespelling(each, subpaths));
    const isFree = ({ subpath, path: usual }: Subpath): boolean =>
      !paths.includes(usual ?? "") && !named.some((each) => each.subpath === subpath);
    const conditional = subpaths.filter((each) => each.others?.includes(path) && isFree(each));
    named.push(...(direct.length > 0 ? direct : conditional).map(({ subpath }) => ({ subpath, path })));
  }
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
