import { dirname, join } from "node:path";
import type { Memo } from "@podstage/extractor";
import type { Finding } from "@podstage/model";
import { digestOf } from "../cache/digest.ts";
import { isGenerated } from "../cache/fingerprints.ts";
import { NO_CACHE } from "../cache/store.ts";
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
  const started = Date.now();
  const { cache, fingerprints } = project;
  const known = cache.read<Reading>("extraction");
  const last = known?.request === requestOf(project) ? known : undefined;
  const recalled = last && recallPages(project, last);
  const changed = last && recalled && changedInputs(project, last);
  if (last && recalled && changed?.length === 0)
    return { ...last, pages: recalled, digests: new Map(last.pages) };

  const { extractPrinted, reextractPrinted } = await import("./run-extractor.ts");
  const remembered = changed && cache.read<{ reading: string; memo: Memo }>("memo");
  const update =
    last && changed && remembered?.reading === digestOf(JSON.stringify(last))
      ? reextractPrinted(project, remembered.memo, changed)
      : undefined;
  const extraction =
    last && update
      ? { ...update, inputs: last.inputs.map(([path]) => path), memo: () => update.memo }
      : extractPrinted(project);
  const pages = new Map([...((update && recalled) ?? []), ...extraction.pages]);
  const digests = new Map([
    ...((update && last?.pages) ?? []),
    ...extraction.pages.map(([path, text]) => [path, digestOf(text)] as const),
  ]);
  const verdict = { digest: digestOf([...digests].join()), warnings: extraction.warnings };
  if (cache === NO_CACHE) return { ...verdict, pages, digests };

  // A file saved while the compiler ran may have been read in either state, so it must count as changed.
  const inputs = inputsOf(project, extraction.inputs).map((path): [string, string] => [
    path,
    fingerprints.unchangedSince(path, started) ?? "",
  ]);
  const reading: Reading = { ...verdict, request: requestOf(project), inputs, pages: [...digests] };
  cache.write(
    "pages",
    [...pages].filter(([path]) => fingerprints.of(basePath(project, path)) !== digests.get(path)),
  );
  if (inputs.every(([, fingerprint]) => fingerprint !== ""))
    cache.write("memo", { reading: digestOf(JSON.stringify(reading)), memo: extraction.memo() });
  cache.write("extraction", reading);
  return { ...verdict, pages, digests };
}

function changedInputs({ fingerprints }: Project, { inputs }: Reading): string[] {
  return inputs.filter(([path, fingerprint]) => fingerprints.of(path) !== fingerprint).map(([path]) => path);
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
function inputsOf({ root, docs }: Project, inputs: readonly string[]): string[] {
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
