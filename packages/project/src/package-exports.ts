import { posix } from "node:path";
import { compareText, remember } from "@podstage/model";
import type { BuildLayout } from "./build-layout.ts";
import {
  CODE_EXTENSION,
  DECLARATION_FILE,
  firstFile,
  readBuildLayout,
  sourceCandidates,
} from "./build-layout.ts";
import { isObject, type JsonObject, stringIn } from "./json.ts";
import { joinPath } from "./paths.ts";
import { followLinks, type SourceFiles } from "./source-files.ts";

/** A key of `exports`, such as `.` or `./extra`, and its source file if that was found. */
export interface Subpath {
  subpath: string;
  path: string | undefined;
  /** The sources that it leads to under other conditions, such as `browser`. */
  others?: string[];
}

const NOT_API = /(^|\/)(__\w+__|node_modules)\/|\.(test|spec|bench|stories)\.\w+$/;

/** What else a wildcard finds when it starts at the package's own folder. */
const NOT_SOURCE =
  /^(?:tests?|examples?|benchmarks?|scripts|docs|coverage|fixtures|e2e)\/|(?:^|[./])(?:config|setup)\.\w+$|^\./;

const known = new WeakMap<SourceFiles, Map<string, Subpath[]>>();

/** What a package lets its users import, with wildcards expanded and built paths mapped back to sources. */
export function packageSubpaths(
  files: SourceFiles,
  folder: string,
  manifest: JsonObject,
): readonly Subpath[] {
  const byFolder = remember(known, files, () => new Map<string, Subpath[]>());
  return remember(byFolder, folder, () => findSubpaths(files, folder, manifest));
}

function findSubpaths(files: SourceFiles, folder: string, manifest: JsonObject): Subpath[] {
  const layout = readBuildLayout(files, folder);
  const map = exportMap(manifest);
  const found: Subpath[] = [];
  for (const [key, value] of Object.entries(map)) {
    const targets = targetsOf(value).filter((target) => isCode(target));
    if (targets.length === 0) continue;
    if (key.includes("*")) {
      const matches = expandWildcard(files, folder, key, targets, layout);
      // Node adds no extension, so where the star ends the target, it stands for one too.
      const hasExports = [manifest, manifest.publishConfig].some(
        (each) => isObject(each) && each.exports !== undefined,
      );
      if (hasExports && key.endsWith("*") && targets.every((target) => target.endsWith("*")))
        for (const match of matches)
          match.subpath += endingOf(match, key, joinPath(folder, targets[0] ?? ""));
      found.push(...matches.filter(({ subpath }) => bestKey(map, subpath) === key));
    } else {
      const path = firstFile(files, folder, sourceCandidates(targets, layout, key === "."));
      const sources = targets.flatMap(
        (target) => firstFile(files, folder, sourceCandidates([target], layout, false)) ?? [],
      );
      const isApart = (other: string): boolean =>
        other.replace(CODE_EXTENSION, "") !== path?.replace(CODE_EXTENSION, "") &&
        !layout.outputs.some((output) => other.startsWith(`${folder}/${output}/`));
      found.push({ subpath: key, path, others: [...new Set(sources.filter(isApart))] });
    }
  }
  return found.sort((a, b) => compareText(a.subpath, b.subpath));
}

/** What a subpath lacks of the name of the file that users get: `.js`, or `/index.js` for a folder. */
function endingOf({ subpath, path = "" }: Subpath, key: string, target: string): string {
  const star = subpath.slice(key.length - 1);
  if (CODE_EXTENSION.test(star)) return "";
  const [extension = ""] = CODE_EXTENSION.exec(path) ?? [];
  const isShipped = path.startsWith(target.slice(0, -1)) && !DECLARATION_FILE.test(path);
  const index = path.endsWith(`${star}/index${extension}`) ? "/index" : "";
  return index + (isShipped ? extension : extension.replace(/^(?:\.d)?\.([cm]?).*/, ".$1js"));
}

/** Every path that package.json gives for a subpath, under any condition. */
export function subpathTargets(manifest: JsonObject, subpath: string): string[] {
  const map = exportMap(manifest);
  const key = bestKey(map, subpath);
  const star = (key && matchStar(key, subpath)) ?? "*";
  const targets = targetsOf(key && map[key]).map((target) => target.replaceAll("*", () => star));
  return subpath === "." ? [...targets, ...targetsOf([manifest.types, manifest.typings])] : targets;
}

/** The `imports` that lead into built files, as `paths` that lead to their sources. */
export function importPaths(
  files: SourceFiles,
  folder: string,
  { imports }: JsonObject,
): Record<string, string[]> {
  if (!isObject(imports)) return {};
  const layout = readBuildLayout(files, folder);
  const isBuilt = (path: string): boolean =>
    layout.outputs.some((output) => posix.normalize(path).startsWith(`${output}/`));
  const mapped = Object.entries(imports).flatMap(([key, value]) => {
    const targets = targetsOf(value).filter((target) => target.startsWith("./"));
    const sources = [...sourceCandidates(targets, layout, false)]
      .filter((path) => !isBuilt(path))
      .map((path) => joinPath(folder, path));
    // A star may stand for a name with its `.js`, which the compiler then replaces itself.
    const bare = sources.filter((path) => path.endsWith("*.ts")).map((path) => path.slice(0, -".ts".length));
    return targets.length > 0 && targets.every(isBuilt) && key.split("*").length <= 2
      ? [[key, sources.concat(bare)] as const]
      : [];
  });
  return Object.fromEntries(mapped);
}

/** The subpaths that users get are those of `publishConfig`. The others' targets still help to find their sources. */
function exportMap(manifest: JsonObject): JsonObject {
  const own = declaredExports(manifest);
  const { publishConfig } = manifest;
  if (!isObject(publishConfig) || publishConfig.exports === undefined) return own;
  const published = declaredExports({ ...manifest, ...publishConfig });
  return Object.fromEntries(
    Object.entries(published).map(([key, value]) => [key, value === null ? null : [own[key], value]]),
  );
}

function declaredExports(manifest: JsonObject): JsonObject {
  const { exports, typesVersions } = manifest;
  if (isObject(exports) && Object.keys(exports).some((key) => key.startsWith("."))) return exports;
  const fields = ["source", "types", "typings", "module", "main"].map((key) => stringIn(manifest, key));
  // Without `exports`, the named keys of `typesVersions` are the subpaths that have types.
  const [mapping] = exports === undefined && isObject(typesVersions) ? Object.values(typesVersions) : [];
  const named = Object.entries(isObject(mapping) ? mapping : {}).filter(
    ([key]) => !/^(?:\*|\.|index)$|\.d\.[cm]?ts$/.test(key),
  );
  return {
    ".": [exports, ...fields],
    ...Object.fromEntries(named.map(([key, targets]) => [`./${posix.normalize(key)}`, targets])),
  };
}

/**
 * The paths under every condition but those for older compilers, such as `types@<5.4`, which often lead to a stub. Types and
 * ES modules come first, so that the keys' order does not matter.
 */
function targetsOf(value: unknown): string[] {
  if (typeof value === "string") return [value];
  if (Array.isArray(value)) return value.flatMap(targetsOf);
  if (!isObject(value)) return [];
  const keys = Object.keys(value).filter((key) => !/^types@.*</.test(key));
  const preferred = ["types", "import", "default", "node", "require"].filter((key) => key in value);
  const forNewer = keys.filter((key) => key.startsWith("types@>"));
  return [...new Set([...forNewer, ...preferred, ...keys])].flatMap((key) => targetsOf(value[key]));
}

function isCode(target: string): boolean {
  return CODE_EXTENSION.test(target) || posix.extname(target) === "";
}

function expandWildcard(
  files: SourceFiles,
  folder: string,
  key: string,
  targets: readonly string[],
  layout: BuildLayout,
): Subpath[] {
  const listings = new Map<string, string[]>();
  const candidates = [...sourceCandidates(targets, layout, false)];
  // `./*.js` is more often built from `src` than written beside the package's tests and settings.
  const rank = (candidate: string): number =>
    Number(candidate.startsWith("*") && files.isFolder(`${folder}/src`));
  for (const candidate of candidates.sort((a, b) => rank(a) - rank(b))) {
    // A bare `./*` opens the package's files to deep imports. It does not make each an entry point.
    if (!candidate.includes("*") || (candidate.startsWith("*") && !targets.some(isPatternAtRoot))) continue;
    const pattern = joinPath(folder, candidate);
    const base = posix.dirname(`${pattern.slice(0, pattern.indexOf("*", folder.length))}_`);
    const paths = listings.get(base) ?? filesUnder(files, base, []);
    listings.set(base, paths);
    const matches = paths.flatMap((path) => {
      const star = matchStar(candidate, path.slice(folder.length + 1));
      if (star === undefined || star.endsWith(".d") || NOT_API.test(path.slice(base.length))) return [];
      if (base === folder && NOT_SOURCE.test(path.slice(folder.length + 1))) return [];
      return [{ subpath: key.replace("*", () => star), path }];
    });
    if (matches.length > 0) return [...matches, ...otherExtensions(key, candidate, paths, folder, matches)];
  }
  return [];
}

/** Once `a.ts` has matched a wildcard, the files beside it with a related extension, such as `b.tsx`, match too. */
function otherExtensions(
  key: string,
  candidate: string,
  paths: readonly string[],
  folder: string,
  known: readonly Subpath[],
): Subpath[] {
  const seen = new Set(known.map(({ subpath }) => subpath));
  const family =
    candidate.endsWith(".ts") && !candidate.endsWith(".d.ts") ? /(?<!\.d)\.(tsx|[cm]ts)$/ : /\.jsx$/;
  return paths.flatMap((path) => {
    const file = path.slice(folder.length + 1);
    if (!family.test(file) || NOT_API.test(file) || NOT_SOURCE.test(file)) return [];
    const star = matchStar(candidate.replace(CODE_EXTENSION, ""), file.replace(CODE_EXTENSION, ""));
    const subpath = key.replace("*", () => star ?? "");
    return star === undefined || seen.has(subpath) ? [] : [{ subpath, path }];
  });
}

function isPatternAtRoot(target: string): boolean {
  return /^(\.\/)?\*./.test(target);
}

export function filesUnder(files: SourceFiles, folder: string, above: readonly string[]): string[] {
  const real = followLinks(folder);
  if (above.includes(real) || !files.isFolder(folder)) return [];
  const listing = files.list(folder);
  return [
    ...listing.files.map((name) => `${folder}/${name}`),
    ...listing.directories
      .filter((name) => name !== "node_modules" && !name.startsWith("."))
      .flatMap((name) => filesUnder(files, `${folder}/${name}`, [...above, real])),
  ];
}

/** The key that Node would use for a subpath: an exact one, else the pattern with the longest prefix. */
function bestKey(map: JsonObject, subpath: string): string | undefined {
  if (subpath in map) return subpath;
  return Object.keys(map)
    .filter((key) => matchStar(key, subpath) !== undefined)
    .sort((a, b) => b.indexOf("*") - a.indexOf("*") || b.length - a.length)[0];
}

/** What the star of a pattern stands for in a text. */
function matchStar(pattern: string, text: string): string | undefined {
  const first = pattern.indexOf("*");
  if (first === -1 || !text.startsWith(pattern.slice(0, first))) return undefined;
  const [before = "", ...after] = pattern.split("*");
  const fixed = pattern.length - after.length;
  const star = text.slice(before.length, before.length + (text.length - fixed) / after.length);
  return star !== "" && [before, ...after].join(star) === text ? star : undefined;
}
