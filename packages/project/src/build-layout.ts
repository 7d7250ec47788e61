import { posix } from "node:path";
import { joinPath } from "./paths.ts";
import type { SourceFiles } from "./source-files.ts";
import { folderOption } from "./tsconfig.ts";

/** Where a package's tsconfig says that its sources and its built files are, relative to the package. */
export interface BuildLayout {
  sources: string[];
  outputs: string[];
}

export const CODE_EXTENSION = /(\.d)?\.[cm]?[jt]sx?$/;
export const DECLARATION_FILE = /\.d\.[cm]?ts$/;

const TYPESCRIPT = [".ts", ".tsx", ".mts", ".cts"];
const DECLARATIONS = [".d.ts", ".d.mts", ".d.cts"];
const JAVASCRIPT = [".js", ".jsx", ".mjs", ".cjs"];
const OUTPUT_NAME = "dist(ribution)?|build|out(put)?|lib|src|types?|typings|dts";
const MODULE_FORMAT = String.raw`[cm]js|commonjs|umd|modern|legacy|module|f?esm?(\d*|next)`;
/** A folder that a build may add to a source's path: `dist`, `_esm`, `es2015` or `lib.min`. */
const BUILD_FOLDER = new RegExp(`^_?(${OUTPUT_NAME}|${MODULE_FORMAT})([-_.].*)?$`);

export function readBuildLayout(files: SourceFiles, folder: string): BuildLayout {
  const configs = ["tsconfig.json", "tsconfig.build.json"].map((name) => joinPath(folder, name));
  const setting = (key: string): string[] =>
    configs
      .flatMap((config) => folderOption(files, config, key) ?? [])
      .map((path) => posix.relative(`/${folder}`, `/${path}`) || ".");
  return {
    sources: [...new Set([...setting("rootDir"), "src", "source", "lib", "."])],
    outputs: [...setting("outDir"), ...setting("declarationDir"), "dist", "build", "out"],
  };
}

/**
 * The files that may be the source of what package.json points at, best first. Whether the package has been built
 * makes no difference, because built files come last.
 */
export function* sourceCandidates(
  targets: readonly string[],
  layout: BuildLayout,
  isMain: boolean,
): Generator<string> {
  const paths = targets.map((target) => posix.normalize(target));
  const isBuilt = (path: string): boolean => layout.outputs.some((output) => path.startsWith(`${output}/`));
  const stems = paths.map((path) => path.replace(CODE_EXTENSION, ""));
  const mapped = stems.flatMap((stem) => sourceStems(stem, layout));
  const unbuilt = stems.filter((stem) => !isBuilt(stem));
  const fallback = isMain ? ["src/index"] : [];
  yield* paths.filter((path) => /\.[cm]?tsx?$/.test(path) && !DECLARATION_FILE.test(path));
  yield* withExtensions([...unbuilt, ...mapped, ...fallback], TYPESCRIPT);
  yield* paths.filter((path) => DECLARATION_FILE.test(path) && !isBuilt(path));
  yield* withExtensions(unbuilt, DECLARATIONS);
  yield* withExtensions([...mapped, ...unbuilt, ...fallback], [...DECLARATIONS, ...JAVASCRIPT]);
  yield* paths.filter((path) => DECLARATION_FILE.test(path));
  yield* withExtensions(stems, DECLARATIONS);
  yield* withExtensions(stems, JAVASCRIPT);
}

/** The first of some paths, relative to a folder, that is a file. */
export function firstFile(files: SourceFiles, folder: string, paths: Iterable<string>): string | undefined {
  for (const path of paths) {
    const absolute = path.startsWith(".") ? joinPath(folder, path) : `${folder}/${path}`;
    if (files.isFile(absolute)) return absolute;
  }
  return undefined;
}

/** `dist/esm/a/b` may come from `src/esm/a/b` or `src/a/b`, but never from `src/b`. */
function sourceStems(stem: string, layout: BuildLayout): string[] {
  const output = layout.outputs.find((folder) => stem.startsWith(`${folder}/`));
  const parts = (output ? stem.slice(output.length + 1) : stem).split("/");
  const tails = [parts.join("/")];
  while (parts.length > 1 && BUILD_FOLDER.test(parts[0] ?? "")) {
    parts.shift();
    tails.push(parts.join("/"));
  }
  const bare = tails.map((tail) => tail.replace(/\.(esm?|[cm]js|umd|min|module|modern)$/, ""));
  return [...new Set([...tails, ...bare])].flatMap((tail) =>
    layout.sources.map((source) => posix.join(source, tail)),
  );
}

function* withExtensions(stems: readonly string[], extensions: readonly string[]): Generator<string> {
  for (const stem of new Set(stems)) {
    for (const base of [stem, posix.join(stem, "index")])
      yield* extensions.map((extension) => base + extension);
  }
}
