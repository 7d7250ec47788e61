import { rmSync } from "node:fs";
import { join } from "node:path";
import { listFiles, pruneFolders, readBytes, relativePath } from "../files/disk.ts";
import { pathInside } from "../files/stage.ts";
import { fileWriter } from "../files/writer.ts";
import type { ExtractOptions } from "../options.ts";
import { openProject, type Project } from "../project.ts";
import type { ExtractResult, FileReport } from "../results.ts";
import { type Fresh, freshPages } from "./fresh-pages.ts";

export async function extract(options: ExtractOptions): Promise<ExtractResult> {
  const project = await openProject(options);
  const fresh = await freshPages(project);
  const report = writeStage1(project, fresh);
  project.fingerprints.save();
  return { ...report, findings: fresh.warnings };
}

export function writeStage1({ root, docs, fingerprints }: Project, { pages, digests }: Fresh): FileReport {
  const folder = join(docs, "stage1");
  const report: FileReport = { written: [], removed: [] };
  const present = listFiles(folder);
  for (const path of present) {
    const file = join(folder, path);
    if (pages.has(path) || !path.endsWith(".md") || !isGenerated(readBytes(file)?.toString() ?? "")) continue;
    rmSync(file, { force: true });
    pruneFolders(file, folder);
    report.removed.push(relativePath(root, file));
  }
  const write = fileWriter();
  for (const [path, text] of pages) {
    const file = pathInside(folder, path);
    if (present.length > 0 && fingerprints.of(file) === digests.get(path)) continue;
    write(file, text);
    report.written.push(relativePath(root, file));
  }
  return report;
}

function isGenerated(text: string): boolean {
  return text.startsWith("<!-- podstage format ");
}
