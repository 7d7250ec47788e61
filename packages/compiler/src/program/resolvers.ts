// Where imports lead. A sibling's sources are in the project's program, and their imports go by the sibling's own settings.
import { oncePer } from "@podstage/model";
import { type API, ModuleKind, type ModuleResolver, type RawCompilerOptions } from "typescript/sync";
import type { Settings } from "./settings.ts";

export interface Resolvers {
  /** The file that an import path leads to from a folder. */
  resolve(specifier: string, folder: string): string | undefined;
  /** What a program is to resolve its imports with, if its own options do not do. */
  forProgram(): ModuleResolver | undefined;
}

export function resolversOf(api: API, root: string, { options, siblingPaths }: Settings): Resolvers {
  const innermostFirst = [root, ...siblingPaths.keys()].sort((a, b) => b.length - a.length);
  const resolverFor = oncePer((paths: RawCompilerOptions["paths"]) =>
    api.createModuleResolver({ ...options, paths }),
  );
  const resolverAt = (folder: string): ModuleResolver => {
    const owner = innermostFirst.find((each) => `${folder}/`.startsWith(`${each}/`));
    return resolverFor(siblingPaths.get(owner ?? root) ?? options.paths);
  };
  return {
    resolve(specifier, folder) {
      const inMode = (mode: ModuleKind.ESNext | ModuleKind.CommonJS): string | undefined =>
        resolverAt(folder).resolveModuleName(specifier, folder, mode).resolvedModule?.resolvedFileName;
      return inMode(ModuleKind.ESNext) ?? inMode(ModuleKind.CommonJS);
    },
    forProgram: () =>
      siblingPaths.size === 0
        ? undefined
        : api.createModuleResolver(options, {
            resolveModuleName(specifier, folder, mode, { snapshot }) {
              const found = resolverAt(folder).resolveModuleName(specifier, folder, mode, {
                snapshot,
              }).resolvedModule;
              return found
                ? {
                    resolvedFileName: found.resolvedFileName,
                    originalPath: found.originalPath,
                    packageId: found.packageId,
                  }
                : {};
            },
          }),
  };
}
