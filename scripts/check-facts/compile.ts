// Has TypeScript's compiler check a file that is in a package's folder, though not on the disk.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { serverFS } from "typescript/fs";
import {
  API,
  JsxEmit,
  ModuleKind,
  ModuleResolutionKind,
  type Program,
  type RawCompilerOptions,
} from "typescript/sync";

export interface Compiled {
  program: Program;
  /** The first error on each line that has one. Lines count from 0. */
  errors: Map<number, { code: number; text: string }>;
}

export interface Compilation {
  /** The package's folder, and the workspace's. */
  folder: string;
  root: string;
  lines: readonly string[];
  /** The source of each import path. Without these, imports resolve as they do for a user of the package. */
  sources?: ReadonlyMap<string, string>;
  /** Gives the text of a source that is to be read as other than it is. */
  textOf?: (path: string) => string | undefined;
}

export function withCompiled<T>(
  { folder, root, lines, sources, textOf }: Compilation,
  use: (compiled: Compiled) => T,
): T {
  const path = join(folder, "facts.assertions.mts");
  const api = new API({
    cwd: folder,
    fs: {
      realpath: serverFS.useOS,
      stat: serverFS.useOS,
      directoryExists: serverFS.useOS,
      getAccessibleEntries: serverFS.useOS,
      writeFile: serverFS.noop,
      removeFile: serverFS.noop,
      fileExists: (file) => file === path || serverFS.useOS,
      readFile: (file) => (file === path ? lines.join("\n") : (textOf?.(file) ?? serverFS.useOS)),
    },
  });
  try {
    const config = [folder, root].map((each) => join(each, "tsconfig.json")).find(existsSync);
    const { options = {}, fileNames = [] } = config ? api.parseConfigFile(config) : {};
    const own = options as RawCompilerOptions;
    const paths = Object.fromEntries([...(sources ?? [])].map(([from, file]) => [from, [file]]));
    const ambient = sources
      ? [...sources.values(), ...fileNames.filter((name) => name.endsWith(".d.ts"))]
      : [];
    const program = api.createProgram([path, ...new Set(ambient)], {
      configFilePath: join(folder, "tsconfig.json"),
      jsx: JsxEmit.Preserve,
      ...own,
      ...{ module: ModuleKind.Preserve, moduleResolution: ModuleResolutionKind.Bundler },
      ...{
        allowJs: true,
        allowImportingTsExtensions: true,
        noEmit: true,
        skipLibCheck: true,
        composite: false,
      },
      ...{
        noUnusedLocals: false,
        noUnusedParameters: false,
        verbatimModuleSyntax: false,
        isolatedModules: false,
      },
      paths: sources ? { ...own.paths, ...paths } : {},
    });
    const errors: Compiled["errors"] = new Map();
    for (const { startPosition, code, text } of program
      .getSemanticDiagnostics(path)
      .concat(program.getSyntacticDiagnostics(path)))
      if (!errors.has(startPosition?.line ?? 0)) errors.set(startPosition?.line ?? 0, { code, text });
    return use({ program, errors });
  } finally {
    api.close();
  }
}
