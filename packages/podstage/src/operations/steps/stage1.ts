import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Overlay, ProjectRequest } from "@podstage/compiler";
import { decodeText, type Entry, type Page, type Signature } from "@podstage/model";
import { printPage } from "@podstage/stage-format";
import { sharedPage } from "../../cache/parsed-pages.ts";
import type { KeptPage, Stage1 } from "../../cache/stage1.ts";
import { listFiles, pruneFolders, readBytes, relativePath } from "../../files/disk.ts";
import { pathInside } from "../../files/stage.ts";
import { fileWriter } from "../../files/write.ts";
import { loadWithCompiler } from "../../installed-compiler.ts";
import type { Project } from "../../project.ts";
import type { FileReport } from "../../results.ts";
import { markHomes } from "../../workspace/homes.ts";

/** What the sources say now. The compiler is loaded only if they have changed. */
export async function readStage1(project: Project): Promise<Stage1> {
  return markHomes(project, await extractStage1(project), extractStage1);
}

export function extractStage1(project: Project): Promise<Stage1> {
  return project.cache.stage1(async (last) => {
    const { extract } = await loadWithCompiler(() => import("@podstage/extractor"));
    return extract(
      { ...requestOf(project), last },
      (page): KeptPage => [
        page.path,
        printPage(page),
        signaturesOf(page).map(({ origin }) => origin ?? null),
      ],
    );
  });
}

/** stage1 as the extractor gave it, with the places in the source. */
export function extractedPages({ pages, origins }: Stage1): Page[] {
  return [...pages].map(([path, text]) => {
    const page = sharedPage(text, path);
    const inOrder = (origins.get(path) ?? []).values();
    const withOrigins = (entry: Entry): Entry => ({
      ...entry,
      signatures: entry.signatures.map((signature) => {
        const { value: origin } = inOrder.next();
        return origin ? { ...signature, origin } : signature;
      }),
      members: entry.members.map(withOrigins),
    });
    return { ...page, entries: page.entries.map(withOrigins) };
  });
}

function signaturesOf({ entries }: Page): Signature[] {
  return entries.flatMap((entry) => [entry, ...entry.members]).flatMap(({ signatures }) => signatures);
}

/** What the compiler is to read. */
function requestOf({ root, entries, config, files, progress }: Project): ProjectRequest {
  progress("Reading the sources");
  const overlay: Overlay = new Map([...files.overlay].map(([path, bytes]) => [path, bytes && textOf(bytes)]));
  return { root, entries, tsconfig: config.tsconfig, overlay };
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

/** Most staged files are no input, so one that is not text must not stop the run here. */
function textOf(bytes: Buffer): string {
  try {
    return decodeText(bytes, "");
  } catch {
    return bytes.toString();
  }
}
