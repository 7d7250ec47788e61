import { dirname } from "node:path";
import type { Extraction } from "@podstage/extractor";
import { compareText, type Finding } from "@podstage/model";
import { digestOf } from "../cache/digest.ts";
import { isGenerated } from "../cache/fingerprints.ts";
import { isInside } from "../files/disk.ts";
import type { Project } from "../project.ts";

/** What the sources say now, as stage1. */
export interface Fresh extends Verdict {
  pages: Map<string, string>;
  /** Of each page. */
  digests: Map<string, string>;
}

export interface Verdict {
  /** Of all the pages. */
  digest: string;
  warnings: Finding[];
}

/** What the last extraction read. It is small, and the pages are cached apart from it. */
interface Reading extends Verdict {
  request: string;
  inputs: [path: string, fingerprint: string][];
}

type PrintedPage = [path: string, text: string, digest: string];

/** The last extraction's pages, and what lets the next one skip those that cannot have changed. */
interface Extracted {
  digest: string;
  pages: PrintedPage[];
  memo: Extraction["memo"];
}

/** The last extraction's verdict, if nothing that it read has changed. This starts no compiler. */
export function currentVerdict(project: Project): Verdict | undefined {
  const record = project.cache.read<Reading>("extraction");
  if (record?.request !== requestOf(project)) return undefined;
  return record.inputs.every(([path, fingerprint]) => project.fingerprints.of(path) === fingerprint)
    ? record
    : undefined;
}

export async function freshPages(project: Project): Promise<Fresh> {
  const { cache, fingerprints } = project;
  const verdict = currentVerdict(project);
  const cached = cache.read<Extracted>("pages");
  if (verdict && cached?.digest === verdict.digest) return freshOf(verdict, cached.pages);

  const started = Date.now();
  const [{ runExtractor }, { printPage }] = await Promise.all([
    import("./run-extractor.ts"),
    import("@podstage/stage-format"),
  ]);
  const extraction = runExtractor(project, cached?.memo);
  const unchanged = new Set(extraction.unchanged);
  const pages = [
    ...extraction.pages.map((page): PrintedPage => {
      const text = printPage(page);
      return [page.path, text, digestOf(text)];
    }),
    ...(cached?.pages.filter(([path]) => unchanged.has(path)) ?? []),
  ].sort(([a], [b]) => compareText(a, b));
  const digest = digestOf(pages.map(([path, , each]) => `${path}\0${each}`).join());
  // A file saved while the compiler ran may have been read in either state, so it must count as changed.
  const inputs = inputsOf(project, extraction).map((path): [string, string] => {
    const fingerprint = fingerprints.of(path);
    return [path, fingerprints.changedSince(path, started) ? "" : fingerprint];
  });
  const record: Reading = { request: requestOf(project), inputs, digest, warnings: extraction.warnings };
  cache.write("pages", { digest, pages, memo: extraction.memo } satisfies Extracted);
  cache.write("extraction", record);
  return freshOf(record, pages);
}

function freshOf({ digest, warnings }: Verdict, pages: readonly PrintedPage[]): Fresh {
  const column = (index: 1 | 2): Map<string, string> => new Map(pages.map((page) => [page[0], page[index]]));
  return { digest, warnings, pages: column(1), digests: column(2) };
}

/** The paths that the last extraction depended on. */
export function knownInputs(project: Project): string[] {
  return project.cache.read<Reading>("extraction")?.inputs.map(([path]) => path) ?? [];
}

/** A folder that was listed leaves out the way to the docs, so the folders on that way stand for themselves. */
function inputsOf({ root, docs }: Project, { inputs }: Extraction): string[] {
  const paths = new Set(inputs.filter((path) => !isGenerated(docs, path)));
  const way: string[] = [];
  for (let folder = docs; folder !== root && isInside(root, folder); folder = dirname(folder))
    way.unshift(folder);
  for (const folder of way) if (paths.has(dirname(folder))) paths.add(folder);
  return [...paths];
}

function requestOf({ entries, config }: Project): string {
  return JSON.stringify([entries, config.tsconfig]);
}
