// What a package re-exports from a sibling has its prose in that sibling's stage2.
import { join, resolve } from "node:path";
import { PACKAGES, PodstageError } from "@podstage/model";
import { readTree } from "@podstage/stage-format";
import { withHomes } from "@podstage/syncer";
import type { Stage1 } from "../cache/stage1.ts";
import { isInside } from "../files/disk.ts";
import { CONFIG_FILE, openPackage, type Package, type Project } from "../project.ts";
import { workspaceAround } from "./packages.ts";

/**
 * stage1 with a `@home` on each entry that a documented sibling has too.
 * @param extract - Gives a package's stage1 as the extractor made it.
 */
export async function markHomes(
  project: Project,
  stage1: Stage1,
  extract: (project: Project) => Promise<Stage1>,
): Promise<Stage1> {
  const foreign = [...stage1.pages]
    .filter(([path]) => path.startsWith(`${PACKAGES}/`))
    .map(([path, text]) => ({ path, text, source: sourceIn(project.root, text) }));
  const outside = foreign.filter(({ source }) => !source.includes("node_modules"));
  const workspace = outside.length > 0 ? await workspaceAround(project) : undefined;
  if (!workspace) return stage1;
  const { root, packages } = workspace;
  // These say which siblings are documented.
  const settings = [CONFIG_FILE, "package.json", "pnpm-workspace.yaml"].map((name) => join(root.root, name));
  const marked = project.cache.dependingOn({ ...stage1, pages: new Map(stage1.pages) }, settings);
  if (!packages.some(({ folder }) => folder === project.root)) return marked;
  const ownerOf = (source: string): Package | undefined =>
    packages
      .filter(({ folder }) => isInside(folder, source))
      .sort((a, b) => b.folder.length - a.folder.length)[0];

  for (const sibling of new Set(outside.flatMap(({ source }) => ownerOf(source) ?? []))) {
    const theirs = await unlessFailed(async () => extract(await openPackage(project, sibling.folder)));
    const texts = new Map(
      [...(theirs?.pages.values() ?? [])].map((text) => [sourceIn(sibling.folder, text), text]),
    );
    Object.assign(marked.inputs, theirs?.inputs);
    // A sibling that cannot be read is taken to have everything, so that no copies come and go with its fault.
    for (const { path, text, source } of outside.filter((page) => ownerOf(page.source) === sibling))
      marked.pages.set(
        path,
        withHomes(text, { package: sibling.name, text: theirs ? (texts.get(source) ?? "") : text }),
      );
  }
  return marked;
}

/** The siblings that some pages name as a home. */
export async function homesNamedIn(project: Project, texts: ReadonlyMap<string, string>): Promise<Package[]> {
  const pages = [...texts].filter(([path]) => path.startsWith(`${PACKAGES}/`));
  const names = new Set(pages.flatMap(([, text]) => text.match(/(?<=^[-*+] @home: `)[^`]+/gm) ?? []));
  return names.size === 0
    ? []
    : ((await workspaceAround(project))?.packages.filter(({ name }) => names.has(name)) ?? []);
}

/** What a step in a sibling gives. If that is at fault, its own run says so. */
export async function unlessFailed<Result>(step: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof PodstageError) return undefined;
    throw error;
  }
}

/** The absolute path of a page's source, which its first lines tell. */
function sourceIn(root: string, text: string): string {
  return resolve(root, readTree(text.split("\n## ", 1)[0] ?? "", "").source);
}
