// Many repositories keep a site in docs/. Its generator would take the stages for pages, or fail on them.
import { dirname, join } from "node:path";
import { readBytes, readFolder, relativePath, statOf } from "./disk.ts";

const USUAL = "docs";
/** Where the stages go when the usual folder is a site's. */
export const BESIDE_A_SITE = "api-docs";

/** What shows that docs/ is a generator's, as a path from the project's folder. */
const SIGNS: readonly [generator: string, sign: RegExp][] = [
  ["VitePress", /^(?:docs\/)?\.vitepress$/],
  ["Docusaurus", /^(?:docs\/|website\/)?docusaurus\.config\.\w+$/],
  ["Astro", /^docs\/astro\.config\.\w+$/],
  ["MkDocs", /^(?:docs\/)?mkdocs\.ya?ml$/],
  ["Sphinx", /^docs\/(?:source\/)?conf\.py$/],
  ["Jekyll", /^docs\/_config\.(?:ya?ml|toml)$/],
];

/** The docs folder of a project that names none. */
export function defaultDocs(root: string): string {
  const hasStages = (name: string): boolean =>
    ["stage2", ".base"].some((stage) => statOf(join(root, name, stage)));
  return [USUAL, BESIDE_A_SITE].find(hasStages) ?? (generatorOfDocs(root) ? BESIDE_A_SITE : USUAL);
}

/** The site generator that docs/ belongs to. */
export function generatorOfDocs(root: string): string | undefined {
  const paths = ["", "docs/", "docs/source/", "website/"].flatMap((folder) =>
    readFolder(join(root, folder)).map(({ name }) => folder + name),
  );
  const named = SIGNS.find(([, sign]) => paths.some((path) => sign.test(path)))?.[0];
  // VitePress needs no config.
  return (
    named ??
    (/\bvitepress (?:\w+ )?(?:\.\/)?docs\b/.test(readBytes(join(root, "package.json"))?.toString() ?? "")
      ? "VitePress"
      : undefined)
  );
}

/** The VitePress or Docusaurus site that a folder is in, and the folder's path in that site's content. */
export function hostSiteOf(
  root: string,
  folder: string,
): { generator: "vitepress" | "docusaurus"; folder: string } | undefined {
  const isDocusaurus = (site: string): boolean =>
    readFolder(site).some(({ name }) => name.startsWith("docusaurus.config."));
  for (let site = folder; site.length >= root.length && site !== dirname(site); site = dirname(site)) {
    if (statOf(join(site, ".vitepress")))
      return { generator: "vitepress", folder: relativePath(site, folder) };
    const path = relativePath(join(site, "docs"), folder);
    if (!path.startsWith("..") && (isDocusaurus(site) || isDocusaurus(join(site, "website"))))
      return { generator: "docusaurus", folder: path };
  }
  return undefined;
}
