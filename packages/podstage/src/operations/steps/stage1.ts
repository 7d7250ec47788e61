import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Stage1 } from "../../cache/stage1.ts";
import { listFiles, pruneFolders, readBytes, relativePath } from "../../files/disk.ts";
import { pathInside } from "../../files/stage.ts";
import { fileWriter } from "../../files/write.ts";
import { loadWithCompiler } from "../../installed-compiler.ts";
import type { Project } from "../../project.ts";
import type { FileReport } from "../../results.ts";

/** What the sources say now. The compiler is loaded only if they have changed. */
export function readStage1(project: Project): Promise<Stage1> {
  return project.cache.stage1(async () =>
    (await loadWithCompiler(() => import("./run-extractor.ts"))).extractorOf(project),
  );
}

export function writeStage1({ root, docs }: Project, { pages }: Stage1): FileReport {
  const folder = join(docs, "stage1");
  const report: FileReport = { written: [], removed: [] };
  for (const path of listFiles(folder)) {
    const file = join(folder, path);
    if (pages.has(path) || !path.endsWith(".md") || !isStagePage(readBytes(file)?.toString() ?? "")) continue;
    rmSync(file, { force: true });
    pruneFolders(file, folder);
    report.removed.push(relativePath(root, file));
  }
  const write = fileWriter();
  for (const [path, text] of pages) {
    const file = pathInside(folder, path);
    if (readBytes(file)?.equals(Buffer.from(text))) continue;
    write(file, text);
    report.written.push(relativePath(root, file));
  }
  return report;
}

function isStagePage(text: string): boolean {
  return text.startsWith("<!-- podstage format ");
}
