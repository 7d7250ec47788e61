import { dirname, join } from "node:path";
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

/** What the last extraction read, and what came of it. */
interface Reading extends Verdict {
  request: string;
  inputs: [path: string, fingerprint: string][];
  pages: [path: string, digest: string][];
}

/** The last extraction's verdict, if nothing that it read has changed. This starts no compiler. */
export function currentVerdict(project: Project): Verdict | undefined {
  const record = project.cache.read<Reading>("extraction");
  return record && isCurrent(project, record) ? record : undefined;
}

export async function freshPages(project: Project): Promise<Fresh> {
  const { cache, fingerprints } = project;
  const last = cache.read<Reading>("extraction");
  const recalled = last && recallPages(project, last);
  if (last && recalled && isCurrent(project, last))
    return { ...last, pages: recalled, digests: new Map(last.pages) };

  const started = Date.now();
  const [{ runExtractor }, { printPage }] = await Promise.all([
    import("./run-extractor.ts"),
    import("@podstage/stage-format"),
  ]);
  const remembered = recalled && cache.read<{ digest: string; memo: Extraction["memo"] }>("memo");
  const extraction = runExtractor(
    project,
    remembered?.digest === last?.digest ? remembered?.memo : undefined,
  );
  const printed = extraction.pages.map((page) => [page.path, printPage(page)] as const);
  const kept = extraction.unchanged.map((path) => [path, recalled?.get(path) ?? ""] as const);
  const pages = new Map([...printed, ...kept].sort(([a], [b]) => compareText(a, b)));
  const digests = new Map([...pages].map(([path, text]) => [path, digestOf(text)]));
  // A file saved while the compiler ran may have been read in either state, so it must count as changed.
  const inputs = inputsOf(project, extraction).map((path): [string, string] => {
    const fingerprint = fingerprints.of(path);
    return [path, fingerprints.changedSince(path, started) ? "" : fingerprint];
  });
  const verdict = { digest: digestOf([...digests].join()), warnings: extraction.warnings };
  cache.write(
    "pages",
    [...pages].filter(([path]) => fingerprints.of(basePath(project, path)) !== digests.get(path)),
  );
  cache.write("memo", { digest: verdict.digest, memo: extraction.memo });
  cache.write("extraction", {
    ...verdict,
    request: requestOf(project),
    inputs,
    pages: [...digests],
  } satisfies Reading);
  return { ...verdict, pages, digests };
}

function isCurrent(project: Project, { request, inputs }: Reading): boolean {
  return (
    request === requestOf(project) &&
    inputs.every(([path, fingerprint]) => project.fingerprints.of(path) === fingerprint)
  );
}

/** The last extraction's pages. The base has most of them, so the cache holds only the others. */
function recallPages(project: Project, record: Reading): Map<string, string> | undefined {
  const pages = new Map<string, string>();
  let cached: Map<string, string> | undefined;
  for (const [path, digest] of record.pages) {
    let content: Buffer | string | undefined = project.files.read(basePath(project, path));
    if (!content || digestOf(content) !== digest) {
      cached ??= new Map(project.cache.read<[string, string][]>("pages"));
      content = cached.get(path);
      if (content === undefined || digestOf(content) !== digest) return undefined;
    }
    pages.set(path, content.toString());
  }
  return pages;
}

function basePath({ docs }: Project, path: string): string {
  return join(docs, ".base", path);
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
