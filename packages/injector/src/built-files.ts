import { posix } from "node:path";
import { type Page, PodstageError } from "@podstage/model";
import type { EntryPoint, SourceFiles } from "@podstage/project/sources";
import {
  DECLARATION_FILE,
  filesUnder,
  importName,
  readBuildLayout,
  readJson,
  sourceCandidates,
  stringIn,
  subpathTargets,
} from "@podstage/project/sources";

/** The entry points that stage2 documents, with their source files. */
export function documentedEntries(pages: readonly Page[]): EntryPoint[] {
  return pages
    .filter(({ kind }) => kind === "module")
    .flatMap(({ scopes, source }) =>
      scopes.flatMap(({ from, name }) => (name === "" ? [{ from, file: source }] : [])),
    )
    .sort((a, b) => a.from.length - b.from.length);
}

/**
 * The built declaration files of the documented entry points. One may have several, as for `import` and `require`.
 * @param paths - Files and folders to take instead of what package.json names.
 */
export function builtEntries(
  files: SourceFiles,
  documented: readonly EntryPoint[],
  paths: readonly string[],
): EntryPoint[] {
  const declared = declaredEntries(files, documented);
  if (paths.length === 0) {
    if (declared.length > 0) return declared;
    throw new PodstageError(
      "found no built declaration file through `exports`, `types` or `main`. Build the package first, or name the file, as in `podstage inject dist/index.d.ts`.",
      { file: "package.json" },
    );
  }
  const given = paths.flatMap((path) => declarationsAt(files, path));
  const layout = readBuildLayout(files, files.root);
  const known = given.flatMap((file) => {
    const named = declared.filter((entry) => entry.file === file);
    const sources = [...sourceCandidates([file], layout, false)];
    const mapped = documented.filter((entry) => sources.includes(entry.file));
    return (named.length > 0 ? named : mapped).map(({ from }) => ({ from, file }));
  });
  // Files that nothing is known of are taken for bundles of the main entry point.
  return known.length > 0 ? known : given.map((file) => ({ from: documented[0]?.from ?? "", file }));
}

function declaredEntries(files: SourceFiles, documented: readonly EntryPoint[]): EntryPoint[] {
  const manifest = readJson(files, `${files.root}/package.json`) ?? {};
  const name = stringIn(manifest, "name");
  return documented.flatMap(({ from }) => {
    const subpath = from === importName(name, ".") ? "." : `./${name ? from.slice(name.length + 1) : from}`;
    const found = subpathTargets(manifest, subpath)
      .flatMap(declarationsFor)
      .map((path) => files.resolve(path))
      .filter((path) => files.isFile(path));
    return [...new Set(found)].map((path) => ({ from, file: files.relative(path) }));
  });
}

/** Where TypeScript looks for the types of what package.json points at. */
function declarationsFor(target: string): string[] {
  if (DECLARATION_FILE.test(target)) return [target];
  if (posix.extname(target) === "") return [`${target}.d.ts`, `${target}/index.d.ts`];
  return /\.[cm]?jsx?$/.test(target) ? [target.replace(/\.([cm]?)jsx?$/, ".d.$1ts")] : [];
}

function declarationsAt(files: SourceFiles, given: string): string[] {
  const path = files.resolve(given);
  const found = files.isFile(path) ? [path] : filesUnder(files, path, []);
  const declarations = found.filter((each) => DECLARATION_FILE.test(each));
  if (declarations.length > 0) return declarations.map((each) => files.relative(each));
  const cause =
    files.isFile(path) || files.isFolder(path)
      ? "there are no declarations here. Name a built .d.ts, .d.mts or .d.cts file, or a folder of them."
      : "this does not exist. Build the package first, or correct the path.";
  throw new PodstageError(cause, { file: files.relative(path) || "." });
}
