import { dirname, join } from "node:path";
import type { Memo } from "@podstage/extractor";
import type { Finding } from "@podstage/model";
import { digestOf } from "../cache/digest.ts";
import { isGenerated } from "../cache/fingerprints.ts";
import { NO_CACHE } from "../cache/store.ts";
import { isInside, readBytes } from "../files/disk.ts";
import { loadWithCompiler } from "../installed-compiler.ts";
import type { Project } from "../project.ts";
import type { PrintedPage } from "./run-extractor.ts";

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

interface Last {
  reading: Reading;
  fresh: Fresh;
}

interface Extracted {
  fresh: Fresh;
  inputs: readonly string[];
  textOf?(input: string): string | undefined;
  memo(): Memo;
}

interface StoredMemo {
  /** The digest of the reading that it belongs to. */
  reading: string;
  memo: Memo;
}

/** The last extraction's verdict, if nothing that it read has changed. This starts no compiler. */
export function currentVerdict(project: Project): Verdict | undefined {
  const record = project.cache.read<Reading>("extraction");
  return record && isCurrent(project, record) ? record : undefined;
}

export async function freshPages(project: Project): Promise<Fresh> {
  const started = Date.now();
  const last = recallLast(project);
  const changed = last ? changedInputs(project, last.reading) : [];
  if (last && changed.length === 0) return last.fresh;
  const extracted = (last && (await update(project, last, changed))) ?? (await extractAll(project));
  if (project.cache !== NO_CACHE) remember(project, extracted, started);
  return extracted.fresh;
}

function recallLast(project: Project): Last | undefined {
  const reading = project.cache.read<Reading>("extraction");
  if (reading?.request !== requestOf(project)) return undefined;
  const pages = recallPages(project, reading);
  const { digest, warnings } = reading;
  return pages && { reading, fresh: { digest, warnings, pages, digests: new Map(reading.pages) } };
}

async function extractAll(project: Project): Promise<Extracted> {
  const { pages, warnings, inputs, textOf, memo } = (
    await loadWithCompiler(() => import("./run-extractor.ts"))
  ).extractPrinted(project);
  return {
    fresh: withPages({ pages: new Map(), digests: new Map() }, pages, warnings),
    inputs,
    textOf,
    memo,
  };
}

/** The last extraction with some pages built again, if no more than doc comments have changed. */
async function update(
  project: Project,
  { reading, fresh }: Last,
  changed: readonly string[],
): Promise<Extracted | undefined> {
  const stored = project.cache.read<StoredMemo>("memo");
  if (stored?.reading !== digestOf(JSON.stringify(reading))) return undefined;
  const result = (await loadWithCompiler(() => import("./run-extractor.ts"))).reextractPrinted(
    project,
    stored.memo,
    changed,
  );
  const inputs = reading.inputs.map(([path]) => path);
  return (
    result && { fresh: withPages(fresh, result.pages, result.warnings), inputs, memo: () => result.memo }
  );
}

function withPages(
  before: Pick<Fresh, "pages" | "digests">,
  built: readonly PrintedPage[],
  warnings: Finding[],
): Fresh {
  const digests = new Map([
    ...before.digests,
    ...built.map(([path, text]) => [path, digestOf(text)] as const),
  ]);
  return {
    pages: new Map([...before.pages, ...built]),
    digests,
    digest: digestOf([...digests].join()),
    warnings,
  };
}

function remember(project: Project, extracted: Extracted, started: number): void {
  const { cache, fingerprints } = project;
  const { digest, warnings, digests } = extracted.fresh;
  // A file saved while the compiler ran may have been read in either state, so it must count as changed.
  const inputs = inputsOf(project, extracted.inputs).map((path): [string, string] => [
    path,
    fingerprints.unchangedSince(path, started, extracted.textOf?.(path)) ?? "",
  ]);
  const reading: Reading = { digest, warnings, request: requestOf(project), inputs, pages: [...digests] };
  if (inputs.every(([, fingerprint]) => fingerprint !== ""))
    cache.write("memo", {
      reading: digestOf(JSON.stringify(reading)),
      memo: extracted.memo(),
    } satisfies StoredMemo);
  cache.write("extraction", reading);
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

/** Stores the pages that the base lacks, after a command that does not write them to stage1. */
export function keepPages({ cache, fingerprints, docs }: Project, { pages, digests }: Fresh): void {
  if (cache === NO_CACHE) return;
  const unsynced = [...pages].filter(
    ([path]) => fingerprints.of(join(docs, ".base", path)) !== digests.get(path),
  );
  if (unsynced.length > 0) cache.write("pages", unsynced);
}

/** The last extraction's pages, from wherever they are intact. */
function recallPages({ files, cache, docs }: Project, record: Reading): Map<string, string> | undefined {
  const pages = new Map<string, string>();
  let kept: Map<string, string> | undefined;
  const keptPage = (path: string): string | undefined => {
    kept ??= new Map(cache.read<[string, string][]>("pages"));
    return kept.get(path);
  };
  for (const [path, digest] of record.pages) {
    const ifIntact = (content: Buffer | string | undefined): string | undefined =>
      content !== undefined && digestOf(content) === digest ? content.toString() : undefined;
    const text =
      ifIntact(files.read(join(docs, ".base", path))) ??
      ifIntact(readBytes(join(docs, "stage1", path))) ??
      ifIntact(keptPage(path));
    if (text === undefined) return undefined;
    pages.set(path, text);
  }
  return pages;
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
