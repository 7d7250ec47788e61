// A link that leads nowhere in one package may lead somewhere on its workspace's site.
import { digestOf, type Page } from "@podstage/model";
import { type Project, packageFolder, ROOT_PACKAGE } from "@podstage/project";
import { workspaceAround } from "../open.ts";
import { ask, type Snapshot } from "../snapshot.ts";
import { publishedBy } from "../units/published.ts";
import type { Unit } from "../units/unit.ts";

export interface SiteAround {
  root: string;
  /** Of the facts on all of the site's pages. */
  digest: string;
  pages(): Promise<Page[]>;
}

/** The site of the workspace that a project is the root or a documented package of. */
export async function siteAround(outer: Snapshot, project: Project): Promise<SiteAround | undefined> {
  const workspace = await workspaceAround(outer, project);
  if (!workspace) return undefined;
  const { root, packages } = workspace;
  if (![ROOT_PACKAGE, ...packages].some((each) => packageFolder(workspace, each) === project.root))
    return undefined;
  const unitsIn = async (snapshot: Snapshot): Promise<Unit[]> =>
    (await publishedBy(snapshot, workspace, false)).units;
  const digest = await ask(outer, {
    project: root,
    name: "site-facts",
    key: workspace,
    run: async (snapshot) => factsDigestOf(snapshot, root, "site-page-facts", await unitsIn(snapshot)),
  });
  return { root: root.root, digest, pages: async () => (await unitsIn(outer)).map(({ page }) => page) };
}

/**
 * A digest of some pages without their prose.
 * @param name - The step's name, which is another for each set of pages.
 */
export async function factsDigestOf(
  snapshot: Snapshot,
  project: Project,
  name: string,
  units: readonly Unit[],
): Promise<string> {
  const digests: string[] = [];
  for (const { page, summary } of units) {
    const run = async (): Promise<string> => (await import("@podstage/checker")).factsDigest(page);
    digests.push(
      await ask(snapshot, { project, name, id: page.path, key: [summary.digest, page.package], run }),
    );
  }
  return digestOf(digests);
}
