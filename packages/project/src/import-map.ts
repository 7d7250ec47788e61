import { denoConfigAt, isObject, readJson, stringIn } from "./json.ts";
import { parentOf } from "./paths.ts";
import type { SourceFiles } from "./source-files.ts";

/** The names that a Deno package may import. */
export interface ImportMap {
  /** Those that lead to files, as a tsconfig's `paths`. */
  paths: Record<string, string[]>;
  /** The others, each with its specifier, such as `jsr:@std/path@1`. */
  packages: Record<string, string>;
}

/** @param folders - Each one's `imports` take the place of those before it. */
export function importMapOf(files: SourceFiles, folders: readonly string[]): ImportMap {
  const map: ImportMap = { paths: {}, packages: {} };
  for (const folder of folders) {
    const config = denoConfigAt(files, folder);
    const named = stringIn(config, "importMap");
    const file = config?.imports === undefined && named ? files.resolve(named, folder) : undefined;
    const { imports } = (file ? readJson(files, file) : config) ?? {};
    for (const [name, target] of Object.entries(isObject(imports) ? imports : {})) {
      if (typeof target !== "string") continue;
      const path = files.resolve(target, file ? parentOf(file) : folder);
      if (!target.startsWith(".")) map.packages[name.replace(/\/$/, "")] = target.replace(/\/$/, "");
      else if (name.endsWith("/")) map.paths[`${name}*`] = [`${path}/*`];
      else map.paths[name] = [path];
    }
  }
  return map;
}
