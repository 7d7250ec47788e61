// What the site takes from outside stage2: what the sources import, and the project's own Mermaid.
import { createRequire } from "node:module";
import { join } from "node:path";
import { dependencyUrl, globalUrl, sourceOf } from "@podstage/catalog";
import type { Page } from "@podstage/model";
import type { ImportedName, RenderInput } from "@podstage/renderer";
import { digestOf } from "../../cache/digest.ts";
import { readBytes } from "../../files/disk.ts";
import type { Project } from "../../project.ts";

/** `import type A, { B as C } from "package"`, where the path is not relative. */
const IMPORT = /^import\s+(?:type\s+)?([^;"'()=]+?)\s*from\s*["']([^"'.#/][^"']*)["']/gm;
/** `A`, `type A`, `A as B` or `* as B` */
const BINDING = /^(?:type\s+)?(?:(?<original>[\w$]+|\*)\s+as\s+)?(?<local>[\w$]+)$/;

/** Only the names that decide a link: those of a package that has an address, and those that hide a global. */
export function importedNames(
  { root, config }: Project,
  pages: readonly Page[],
): NonNullable<RenderInput["imports"]> {
  const imports = new Map<string, Record<string, ImportedName>>();
  for (const page of pages.filter(({ source }) => source !== "")) {
    const text = readBytes(join(root, sourceOf(page)))?.toString() ?? "";
    const names = [...text.matchAll(IMPORT)].flatMap(([, clause = "", from = ""]) =>
      clause.split(/[{},]/).flatMap((binding): [string, ImportedName][] => {
        const { local = "", original = local } = BINDING.exec(binding.trim())?.groups ?? {};
        const matters = globalUrl(local) ?? dependencyUrl(from, local, config.render?.typeUrls);
        return local && matters ? [[local, { from, name: original === "*" ? "" : original }]] : [];
      }),
    );
    if (names.length > 0) imports.set(page.path, Object.fromEntries(names));
  }
  return imports;
}

/** It is large, so there is none unless some prose has a diagram. */
export function installedMermaid({ root }: Project, texts: readonly string[]): RenderInput["mermaid"] {
  if (!texts.some((text) => /(?:```|~~~) *mermaid\b/.test(text))) return undefined;
  for (const folder of createRequire(join(root, "package.json")).resolve.paths("mermaid") ?? []) {
    const script = join(folder, "mermaid/dist/mermaid.min.js");
    const bytes = readBytes(script);
    if (bytes) return { digest: digestOf(bytes), bytes };
  }
  return undefined;
}
