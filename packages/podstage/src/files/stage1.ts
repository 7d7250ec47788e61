import { rmSync } from "node:fs";
import { join } from "node:path";
import { differingFiles, type Snapshot, type Stage1 } from "@podstage/engine";
import {
  listPages,
  type Project,
  pathInside,
  readBytes,
  relativePath,
  WORKING_TREE,
} from "@podstage/project";
import type { FileReport } from "../results.ts";
import { fileWriter, pruneFolders } from "./write.ts";

export async function writeStage1(snapshot: Snapshot, project: Project, stage1: Stage1): Promise<FileReport> {
  const { root, docs } = project;
  const folder = join(docs, "stage1");
  const report: FileReport = { written: [], removed: [] };
  for (const path of listPages(WORKING_TREE, folder)) {
    const file = join(folder, path);
    if (stage1.digests.has(path) || !readBytes(file)?.toString().startsWith("<!-- podstage format "))
      continue;
    rmSync(file, { force: true });
    pruneFolders(file, folder);
    report.removed.push(relativePath(root, file));
  }
  const wanted = Array.from(stage1.digests, ([path, digest]) => ({ path, digest }));
  const stale = new Set(differingFiles(snapshot, project, "written-stage1", folder, wanted));
  if (stale.size === 0) return report;
  const write = fileWriter();
  for (const [path, text] of await stage1.texts()) {
    if (!stale.has(path)) continue;
    write(pathInside(folder, path), text);
    report.written.push(relativePath(root, join(folder, path)));
  }
  return report;
}
