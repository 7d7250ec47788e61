// Works out what the regions of people's own pages are to hold. Most projects have none, and then nothing more is loaded.
import { dirname, join, resolve } from "node:path";
import { DEFAULT_FORMATS, type Finding } from "@podstage/model";
import {
  hostSiteOf,
  isInside,
  loneWorkspace,
  outputFolder,
  type Project,
  packageFolder,
  readText,
  relativePath,
  type Workspace,
} from "@podstage/project";
import type { OwnPage } from "@podstage/renderer";
import type { FileChange } from "../changes.ts";
import { watchOwnPages } from "../disk-inputs.ts";
import { readmeName } from "../linked-files.ts";
import { openPackage, workspaceAround } from "../open.ts";
import { unlessFailed } from "../packages.ts";
import { ask, askGit, type Snapshot } from "../snapshot.ts";

export interface PlannedRegions {
  changes: FileChange[];
  /** With paths from the workspace's root. */
  findings: Finding[];
}

const MARKER = /(?:<!--|\{\/\*)\s*\/?podstage(?:\s|-->|\*\/)/;

/** A package's pages are filled from that package alone, so that they are the same wherever the command is run. */
export async function planRegions(snapshot: Snapshot, workspace: Workspace): Promise<PlannedRegions> {
  const { root } = workspace;
  const planned: PlannedRegions = { changes: [], findings: [] };
  const taken = new Set<string>();
  const packages = workspace.packages.filter(({ path }) => path !== ".");
  const projects = await Promise.all(
    packages.map((each) => unlessFailed(() => openPackage(snapshot, packageFolder(workspace, each)))),
  );
  for (const project of [...projects.flatMap((each) => each ?? []), root]) {
    await watchOwnPages(snapshot, project);
    const files = (await pagesWithMarkers(snapshot, project)).filter(
      (file) => !taken.has(file) && taken.add(file),
    );
    if (files.length === 0) continue;
    const { changes, findings } = await regionsOf(
      snapshot,
      project === root ? workspace : loneWorkspace(project),
      files,
    );
    planned.changes.push(...changes);
    planned.findings.push(
      ...findings.map((each) => ({
        ...each,
        file: relativePath(root.root, resolve(project.root, each.file)),
      })),
    );
  }
  return planned;
}

/** By their real paths. A README that is a link to one outside the project is left to that one's project. */
async function pagesWithMarkers({ files }: Snapshot, project: Project): Promise<string[]> {
  const readme = readmeName(project);
  const configured = project.config.pages
    ? (await import("@podstage/project/documents")).configuredFiles(project)
    : [];
  return [...(readme ? [join(project.root, readme)] : []), ...configured].flatMap((file) => {
    const real = files.realPath(file) ?? file;
    // This finds a marker in any encoding, and does not mind a page that is in none.
    const hasMarker = MARKER.test(files.read(real)?.toString("latin1").replaceAll("\0", "") ?? "");
    return hasMarker && (real === file || isInside(project.root, real)) ? real : [];
  });
}

async function regionsOf(
  outer: Snapshot,
  workspace: Workspace,
  paths: readonly string[],
): Promise<PlannedRegions> {
  const { root: project } = workspace;
  const { renderRequestOf } = await import("../render/request.ts");
  const request = {
    ...renderRequestOf(outer, workspace, {}),
    readme: undefined,
    packageReadmes: [],
    date: undefined,
  };
  const sites = paths.map((file) => hostSiteOf(project.root, dirname(file)));
  return ask<PlannedRegions>(outer, {
    project,
    name: "regions",
    key: [request, paths, sites],
    async run(snapshot) {
      const { files } = snapshot;
      const { findRegions } = await import("@podstage/markdown");
      const pages: OwnPage[] = [];
      for (const [index, file] of paths.entries()) {
        const [text, site] = [readText(files, project.root, file) ?? "", sites[index]];
        if (Object.values(findRegions(text)).flat().length === 0) continue;
        const reference = await referenceFor(snapshot, workspace, site, request.hostSite);
        pages.push({ path: relativePath(project.root, file), text, site, reference });
      }
      if (pages.length === 0) return { changes: [], findings: [] };
      const [{ fillRegions }, { renderInputOf }, { encodeLike }] = await Promise.all([
        import("@podstage/renderer"),
        import("../render/input.ts"),
        import("@podstage/project/text-file"),
      ]);
      const { texts, findings } = await fillRegions((await renderInputOf(snapshot, request)).input, pages);
      const changes = [...texts].map(([page, text]): FileChange => {
        const path = resolve(project.root, page);
        const before = files.read(path);
        return { path, before, after: encodeLike(before, text) };
      });
      return { changes, findings };
    },
    isKept: ({ changes }) => changes.length === 0,
  });
}

/** A site's page links to Markdown in the same site. Any other links to the published site, or to Markdown that git has. */
async function referenceFor(
  snapshot: Snapshot,
  { root: project, isLone }: Workspace,
  site: OwnPage["site"],
  siteOfMarkdown: OwnPage["site"],
): Promise<OwnPage["reference"]> {
  const { formats = DEFAULT_FORMATS, render, output } = project.config;
  const folder = relativePath(project.root, outputFolder(project, "markdown"));
  // A workspace's build writes the Markdown at its root, and none for a package.
  const isWritten =
    formats.includes("markdown") &&
    (!isLone || output?.markdown !== undefined || !(await workspaceAround(snapshot, project)));
  if (isWritten && site && site.generator === siteOfMarkdown?.generator)
    return { format: "markdown", folder };
  if (formats.includes("html") && render?.siteUrl) return { format: "html" };
  const isForGitHub = !site && (render?.markdownFlavor ?? siteOfMarkdown?.generator ?? "github") === "github";
  const isIgnored = (): boolean =>
    askGit(snapshot, project.root, ["check-ignore", "--", `${folder}/index.md`]) !== undefined;
  return isWritten && isForGitHub && !isIgnored() ? { format: "markdown", folder } : undefined;
}
