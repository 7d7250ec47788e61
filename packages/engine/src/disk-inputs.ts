// What a build finds by looking at the disk itself, and not through a snapshot. `serve` and `--watch` follow these too.

import { join, resolve } from "node:path";
import { hostSiteOf, outputFolder, type Project, sitesIn, statOf } from "@podstage/project";
import { readmeName } from "./linked-files.ts";
import type { Snapshot } from "./snapshot.ts";

/** Which README a project has, and which files its `pages` setting stands for. */
export async function watchOwnPages({ session }: Snapshot, project: Project): Promise<void> {
  const { inputs } = session.memo;
  if (!inputs) return;
  const { root, config } = project;
  inputs.note(`README of ${root}`, { look: () => readmeName(project) ?? "", folders: () => [root] });
  if (!config.pages) return;
  const { configuredFiles } = await import("@podstage/project/documents");
  inputs.note(`${config.pages} in ${root}`, {
    look: () => configuredFiles(project).join("\0"),
    folders() {
      const folders = [root];
      configuredFiles(project, (folder) => folders.push(folder));
      return folders;
    },
  });
}

/** The folders that the config sends outputs to, and the config of a site that the Markdown goes into. */
export function watchOutputs({ session }: Snapshot, project: Project): void {
  const { root, config } = project;
  for (const folder of Object.values(config.output ?? {}))
    if (folder !== undefined) session.memo.inputs?.noteOutputFolder(resolve(root, folder));
  if (config.output?.markdown === undefined) return;
  session.memo.inputs?.note(`site of ${root}`, {
    look: () => JSON.stringify(hostSiteOf(root, outputFolder(project, "markdown")) ?? null),
    folders: () =>
      sitesIn(root)
        .flatMap(({ folder }) => ["", ".vitepress", ".vitepress/config"].map((name) => join(folder, name)))
        .filter((folder) => statOf(folder)?.isDirectory()),
  });
}
