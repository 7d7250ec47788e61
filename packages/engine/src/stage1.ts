import { resolve } from "node:path";
import { digestOf, once, PACKAGES } from "@podstage/model";
import { isInside, type Project, packageFolder } from "@podstage/project";
import { type Extracted, extractionOf } from "./extraction.ts";
import { openPackage, workspaceAround } from "./open.ts";
import { unlessFailed } from "./packages.ts";
import { ask, type Snapshot } from "./snapshot.ts";

/** What the sources say now. Only `texts` is large, and is loaded when it is asked for. */
export interface Stage1 extends Pick<Extracted, "warnings" | "passedOver" | "modules" | "hasNewSettings"> {
  /** Of each page's text, by its path. */
  digests: Map<string, string>;
  texts(): Promise<Map<string, string>>;
}

/** An edit that no page shows leaves this as it is, so the steps after it do not run. */
export async function stage1Of(outer: Snapshot, project: Project): Promise<Stage1> {
  const { marked, ...summary } = await ask(outer, {
    project,
    name: "stage1",
    key: [project.entries, project.config.tsconfig, outer.workspace?.root.root, outer.workspace?.packages],
    async run(snapshot) {
      const { pages, ...extracted } = await extractionOf(snapshot, project);
      const marked = await markReExports(snapshot, project, pages);
      const digests = new Map([...pages].map(([path, { digest }]) => [path, digest]));
      for (const [path, text] of marked) digests.set(path, digestOf(text));
      return { marked, digests, ...extracted };
    },
  });
  const texts = once(async () => {
    const { pages } = await extractionOf(outer, project);
    return new Map([...pages].map(([path, { text }]) => [path, marked.get(path) ?? text]));
  });
  return { ...summary, texts };
}

/** The pages for siblings' files, with a `@home` on each entry that a documented sibling has too, as its prose is there. */
async function markReExports(
  snapshot: Snapshot,
  project: Project,
  pages: Extracted["pages"],
): Promise<Map<string, string>> {
  const marked = new Map<string, string>();
  const outside = [...pages]
    .filter(([path]) => path.startsWith(`${PACKAGES}/`))
    .map(([path, { text, source }]) => ({ path, text, source: resolve(project.root, source) }))
    .filter(({ source }) => !source.includes("node_modules"));
  const workspace = outside.length > 0 ? await workspaceAround(snapshot, project) : undefined;
  const packages =
    workspace?.packages.map((each) => ({ name: each.name, folder: packageFolder(workspace, each) })) ?? [];
  if (!packages.some(({ folder }) => folder === project.root)) return marked;
  const innermostFirst = packages.sort((a, b) => b.folder.length - a.folder.length);
  const owned = outside.map((page) => ({
    ...page,
    owner: innermostFirst.find(({ folder }) => isInside(folder, page.source)),
  }));
  const { withHomes } = await import("@podstage/syncer");
  for (const sibling of new Set(owned.flatMap(({ owner }) => owner ?? []))) {
    const theirs = await unlessFailed(async () =>
      extractionOf(snapshot, await openPackage(snapshot, sibling.folder)),
    );
    const texts = new Map(
      [...(theirs?.pages.values() ?? [])].map(({ source, text }) => [resolve(sibling.folder, source), text]),
    );
    // A sibling that cannot be read is taken to have everything, so that no copies come and go with its fault.
    for (const { path, text, source } of owned.filter(({ owner }) => owner === sibling))
      marked.set(
        path,
        withHomes(text, { package: sibling.name, text: theirs ? (texts.get(source) ?? "") : text }),
      );
  }
  return marked;
}
