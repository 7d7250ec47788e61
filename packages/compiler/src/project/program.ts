import { type Finding, PodstageError, remember } from "@podstage/model";
import { type FileSystemCallbacks, serverFS } from "typescript/fs";
import { API, type Program } from "typescript/sync";
import { type Discovery, discoverEntryPoints, type ProjectRequest } from "./entry-points.ts";
import { SourceFiles } from "./files.ts";
import { refuseDeepNesting } from "./nesting.ts";
import { ancestors, joinPath } from "./paths.ts";
import { CODE_EXTENSION } from "./source-map.ts";
import { readSettings, type Settings } from "./tsconfig.ts";

/** A running compiler, and all that it takes to make a program of the project. */
export interface CompilerProject extends Discovery {
  api: API;
  files: SourceFiles;
  settings: Settings;
  warnings: Finding[];
}

/** The compiler's own `lib.*.d.ts` files, which change only with podstage's version. */
export const COMPILER_LIBRARY = /\/@typescript\/typescript-[^/]+\/lib\/lib\.[^/]*d\.ts$/;

/** The errors that came up while the compiler was asking for files. An exception cannot pass through it. */
const refusals = new WeakMap<SourceFiles, PodstageError[]>();

/** Starts the compiler on a project, and stops it when `use` returns. */
export function withProject<T>(request: ProjectRequest, use: (project: CompilerProject) => T): T {
  const files = new SourceFiles(request.root, request.overlay);
  const warnings: Finding[] = [];
  refusePlugAndPlay(files);
  const api = startCompiler(files, request.vetted);
  try {
    // The compiler starts up meanwhile.
    const { entryPoints, passedOver } = discoverEntryPoints(files, request.entries, warnings);
    const entry = files.resolve(entryPoints[0]?.file ?? ".");
    const settings = unlessRefused(files, () => readSettings(api, files, request.tsconfig, entry));
    return unlessRefused(files, () => use({ api, files, entryPoints, passedOver, settings, warnings }));
  } finally {
    api.close();
  }
}

/** A program of the entry points and `extraRoots`, with the project's settings and `overrides` on top. */
export function createProgram(
  { api, files, entryPoints, settings }: CompilerProject,
  extraRoots: readonly string[] = [],
  overrides: Settings["options"] = {},
): Program {
  const roots = [
    ...entryPoints.map(({ file }) => files.resolve(file)),
    ...settings.ambientFiles,
    ...extraRoots,
  ];
  return unlessRefused(files, () =>
    api.createProgram([...new Set(roots)], { ...settings.options, ...overrides }),
  );
}

/** Yarn's Plug'n'Play keeps packages in archives, where the compiler would find no dependency and call every type `any`. */
function refusePlugAndPlay(files: SourceFiles): void {
  for (const folder of ancestors(files.root)) {
    const path = joinPath(folder, ".pnp.cjs");
    if (files.isFile(path)) {
      const cause =
        "podstage cannot read packages that Plug'n'Play has installed. Set `nodeLinker: node-modules` in .yarnrc.yml, and install again.";
      throw new PodstageError(cause, { file: files.relative(path) });
    }
    if (files.isFolder(joinPath(folder, ".git"))) return;
  }
}

function startCompiler(files: SourceFiles, vetted: ProjectRequest["vetted"]): API {
  try {
    return new API({ cwd: files.root, fs: callbacks(files, vetted) });
  } catch (error) {
    const reason = error instanceof Error ? error.message.split("\n")[0] : String(error);
    throw new PodstageError(
      `TypeScript's compiler could not be started: ${reason}\nIt is an optional dependency for each platform, so install again without \`--omit=optional\`.`,
    );
  }
}

function unlessRefused<T>(files: SourceFiles, read: () => T): T {
  const refused = remember(refusals, files, () => []);
  const result = read();
  // The compiler reads files in parallel, so the first to be refused is not always the same one.
  const [first] = refused.sort((a, b) => (a.message < b.message ? -1 : 1));
  if (first) throw first;
  return result;
}

function callbacks(files: SourceFiles, vetted: ProjectRequest["vetted"]): FileSystemCallbacks {
  /** Notes a refusal for `unlessRefused` to throw, and gives the compiler `fallback` so that it can finish. */
  const guarded =
    <T>(fallback: T, answer: (path: string) => T) =>
    (path: string): T => {
      try {
        return answer(path);
      } catch (error) {
        if (!(error instanceof PodstageError)) throw error;
        refusals.get(files)?.push(error);
        return fallback;
      }
    };
  return {
    ...{
      realpath: serverFS.useOS,
      stat: serverFS.useOS,
      writeFile: serverFS.noop,
      removeFile: serverFS.noop,
    },
    directoryExists: guarded(false, (path) => files.isFolder(path)),
    fileExists: guarded<boolean | typeof serverFS.useOS>(false, (path) =>
      COMPILER_LIBRARY.test(path) ? serverFS.useOS : files.isFile(path),
    ),
    getAccessibleEntries: guarded({ files: [], directories: [], symlinks: undefined }, (path) => ({
      ...files.list(path),
      symlinks: undefined,
    })),
    readFile: guarded("", (path) =>
      COMPILER_LIBRARY.test(path) ? serverFS.useOS : readForCompiler(files, path, vetted),
    ),
  };
}

function readForCompiler(
  files: SourceFiles,
  path: string,
  vetted: ProjectRequest["vetted"],
): string | undefined | typeof serverFS.useOS {
  const text = files.read(path);
  if (
    text !== undefined &&
    CODE_EXTENSION.test(path) &&
    files.isOwn(path) &&
    vetted?.[files.relative(path)] !== text
  )
    refuseDeepNesting(text, files.relative(path));
  // Letting the compiler read a clean file itself is quicker than sending it the text.
  return files.isVerbatim(path) ? serverFS.useOS : text;
}
