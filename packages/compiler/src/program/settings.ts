import { posix } from "node:path";
import { PodstageError } from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import {
  configAt,
  DECLARATION_FILE,
  findConfig,
  findSiblings,
  manifestAt,
  pathsOption,
  readJson,
} from "@podstage/project/sources";
import type {
  API,
  CompilerOptions,
  Diagnostic,
  ParsedCommandLine,
  RawCompilerOptions,
} from "typescript/sync";
import { JsxEmit, ModuleKind, ModuleResolutionKind, ScriptTarget } from "typescript/sync";

export interface Settings {
  options: RawCompilerOptions;
  /** The `paths` of each sibling that has other ones than the project, by its folder. */
  siblingPaths: Map<string, Record<string, string[]>>;
  /** Whether the tsconfig is that of the workspace's root. */
  isWorkspaceConfig: boolean;
  /** Files that add globals or modules, and that nothing needs to import. */
  ambientFiles: string[];
}

/** Unknown options and values, which may be another TypeScript's, and an `include` that matches nothing. */
const HARMLESS = new Set([5023, 5025, 6046, 18002, 18003]);

/** The value of `moduleResolution` for "node" and "node10", which TypeScript 7 reads but does not have. */
const NODE_10 = 2;

/** What tests add to the globals is no part of the library. */
const TEST_FILE = /(?:^|\/)(?:__\w+__|tests?|e2e)\/|\.(?:test|spec)(?:-d)?\.\w+$/;

/** Reads the project's tsconfig, and translates what TypeScript 7 has dropped. */
export function readSettings(
  api: API,
  files: SourceFiles,
  given: string | undefined,
  entry: string,
): Settings {
  const path = findConfig(files, given);
  const configs = path ? parseWithReferences(api, files, path) : new Map<string, ParsedCommandLine>();
  const all = [...configs.values()];
  // A solution's tsconfig has no files of its own: the options are those of the project that has the entry point.
  const config = all.find(({ fileNames }) => fileNames.some((name) => name === entry)) ?? all[0];
  const options = config?.options ?? {};
  const siblings = findSiblings(files, [...configs.keys()].slice(1).map(posix.dirname));
  const configPaths = [...configs]
    .sort(([, a], [, b]) => Number(a === config) - Number(b === config))
    .map(([each]) => pathsOption(files, each));
  const own = Object.assign({}, siblings.aliases.get(files.root), ...configPaths);
  const isApart = ([folder, aliases]: [string, object]): boolean =>
    folder !== files.root && JSON.stringify(aliases) !== JSON.stringify(own);
  const isWorkspaceConfig =
    given === undefined &&
    path !== undefined &&
    !path.startsWith(`${files.root}/`) &&
    manifestAt(files, files.root) !== undefined;
  // Looking into the other packages' sources would make each package depend on them all.
  const mayAdd = (name: string): boolean =>
    !isWorkspaceConfig || name.startsWith(`${files.root}/`) || DECLARATION_FILE.test(name);
  return {
    options: { ...translate(options, files.root), paths: { ...siblings.paths, ...own } },
    siblingPaths: new Map(
      [...siblings.aliases]
        .filter(isApart)
        .map(([folder, aliases]) => [folder, { ...siblings.paths, ...aliases }]),
    ),
    isWorkspaceConfig,
    ambientFiles: (config?.fileNames ?? []).filter((name) => mayAdd(name) && isAmbient(files, name)),
  };
}

export function diagnosticError(
  files: SourceFiles,
  diagnostic: Diagnostic,
  fallback: string,
  advice: string,
): PodstageError {
  const { line = 0, character = 0 } = diagnostic.startPosition ?? {};
  const cause = `${diagnostic.text.replace(/\.?$/, ".")} ${advice}`;
  return new PodstageError(cause, {
    file: files.relative(diagnostic.fileName ?? fallback),
    line: line + 1,
    column: character + 1,
  });
}

function parseWithReferences(api: API, files: SourceFiles, first: string): Map<string, ParsedCommandLine> {
  const configs = new Map<string, ParsedCommandLine>();
  const paths = new Set([first]);
  for (const path of paths) {
    if (!readJson(files, path)) continue;
    const config = api.parseConfigFile(path);
    const fault = config.errors?.find(({ code }) => !HARMLESS.has(code));
    if (fault) throw diagnosticError(files, fault, path, "Correct the tsconfig, or install what it extends.");
    configs.set(path, config);
    for (const reference of config.projectReferences ?? []) paths.add(configAt(files, reference.path));
  }
  return configs;
}

function translate(options: CompilerOptions, root: string): RawCompilerOptions {
  const { baseUrl: _baseUrl, outFile: _outFile, ...kept } = options as RawCompilerOptions;
  // TypeScript 5 resolves CommonJS modules the old way unless it is told otherwise.
  const resolution: number | undefined =
    options.moduleResolution ?? (options.module === ModuleKind.CommonJS ? NODE_10 : undefined);
  const module = options.module ?? ModuleKind.Preserve;
  const isNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  return {
    configFilePath: `${root}/tsconfig.json`,
    ...kept,
    ...(isNode ? {} : { module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler }),
    ...(resolution === NODE_10 && !isNode ? { resolvePackageJsonExports: false } : {}),
    target: ScriptTarget.ESNext,
    useDefineForClassFields:
      options.useDefineForClassFields ?? (options.target ?? ScriptTarget.ESNext) >= ScriptTarget.ES2022,
    jsx: options.jsx ?? JsxEmit.Preserve,
    types: options.types ?? ["*"],
    allowJs: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    skipLibCheck: true,
  };
}

function isAmbient(files: SourceFiles, path: string): boolean {
  const isDeclaration = DECLARATION_FILE.test(path);
  if (!isDeclaration && (!/\.[cm]?tsx?$/.test(path) || TEST_FILE.test(files.relative(path)))) return false;
  const text = isDeclaration ? (files.read(path) ?? "") : files.peek(path);
  return /^declare (global|module)\b/m.test(text) || (isDeclaration && !/^(import|export)\b/m.test(text));
}
