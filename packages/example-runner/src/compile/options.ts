import type { CompilerProject } from "@podstage/compiler";
import { importName, manifestAt, packageSubpaths, stringIn } from "@podstage/project/sources";
import { ModuleKind, ModuleResolutionKind, type RawCompilerOptions } from "typescript/sync";

/** The project's options, with the package's own names leading to its sources, and without the rules of style. */
export function exampleOptions({ files, entryPoints, settings }: CompilerProject): RawCompilerOptions {
  const manifest = manifestAt(files, files.root)?.json ?? {};
  const own = [
    ...packageSubpaths(files, files.root, manifest).flatMap(({ subpath, path }) =>
      path ? [[importName(stringIn(manifest, "name"), subpath), [path]]] : [],
    ),
    ...entryPoints.map(({ from, file }) => [from, [files.resolve(file)]]),
  ];
  return {
    ...settings.options,
    paths: { ...settings.options.paths, ...Object.fromEntries(own) },
    module: ModuleKind.Preserve,
    moduleResolution: ModuleResolutionKind.Bundler,
    noCheck: false,
    noUnusedLocals: false,
    noUnusedParameters: false,
    noImplicitReturns: false,
    allowUnreachableCode: true,
    verbatimModuleSyntax: false,
    isolatedModules: false,
    isolatedDeclarations: false,
    erasableSyntaxOnly: false,
    declaration: false,
    composite: false,
  };
}
