import { dirname } from "node:path";
import type { Extraction, ExtractRequest, Memo } from "@podstage/extractor";
import { compareText, type Finding } from "@podstage/model";
import { isInside } from "../files/disk.ts";
import { type Fingerprints, isGenerated, type Snapshot } from "./fingerprints.ts";
import type { CacheFile } from "./store.ts";

/** What the sources say now. */
export interface Stage1 {
  /** The text of each page, by its path. */
  pages: Map<string, string>;
  warnings: Finding[];
  /** What package.json offers and the docs leave out on purpose. */
  passedOver: Finding[];
  /** The import paths of the entry points. */
  modules: string[];
  /** What it was made from. Only the cache looks inside. */
  inputs: Snapshot;
}

/** Runs the extractor, which keeps each page as its path and text. */
export type RunExtractor = (last: ExtractRequest["last"]) => Promise<Extraction<[string, string]>>;

export interface StoredStage1 {
  pages: [path: string, text: string][];
  warnings: Finding[];
  passedOver: Finding[];
  modules: string[];
  /** The settings that it was extracted with. */
  request: string;
  inputs: Snapshot;
  memo: Memo | undefined;
}

interface Surroundings {
  root: string;
  docs: string;
  request: string;
  fingerprints: Fingerprints;
}

/** Stands for an input that was saved while the compiler ran, and so may have been read in either state. */
const UNSETTLED = "";

/** stage1 as it was stored, if no input has changed. Only otherwise is the extractor run. */
export async function cachedStage1(
  file: CacheFile<StoredStage1>,
  around: Surroundings,
  run: RunExtractor,
): Promise<Stage1> {
  const { request, fingerprints } = around;
  const started = Date.now();
  const stored = file.read();
  const last = stored?.request === request ? stored : undefined;
  const changed = last ? fingerprints.changedIn(last.inputs) : [];
  if (last && changed.length === 0)
    return {
      pages: new Map(last.pages),
      warnings: last.warnings,
      passedOver: last.passedOver,
      modules: last.modules,
      inputs: last.inputs,
    };

  const extracted = await run(last?.memo && { memo: last.memo, changed });
  const unchanged = new Set(extracted.unchanged);
  const pages = [...(last?.pages.filter(([path]) => unchanged.has(path)) ?? []), ...extracted.pages];
  pages.sort(([a], [b]) => compareText(a, b));
  const watched = watchedPaths(around, extracted.inputs);
  const inputs = Object.fromEntries(
    watched.map((path) => [path, fingerprints.unchangedSince(path, started) ?? UNSETTLED]),
  );
  const memo = Object.values(inputs).includes(UNSETTLED) ? undefined : extracted.memo;
  const { warnings, passedOver } = extracted;
  const modules = [...new Set(extracted.entryPoints.map(({ from }) => from))];
  file.write({ request, inputs, memo, pages, warnings, passedOver, modules });
  return { pages: new Map(pages), warnings, passedOver, modules, inputs };
}

/**
 * The inputs, without what podstage itself writes. A folder's fingerprint ignores the subfolder that leads to the docs, so
 * that making the docs is no change. A source that is added to that subfolder must be one, so it is watched itself.
 */
function watchedPaths({ root, docs }: Surroundings, inputs: readonly string[]): string[] {
  const paths = new Set(inputs.filter((path) => !isGenerated(docs, path)));
  const towardsDocs: string[] = [];
  for (let folder = docs; folder !== root && isInside(root, folder); folder = dirname(folder))
    towardsDocs.unshift(folder);
  for (const folder of towardsDocs) if (paths.has(dirname(folder))) paths.add(folder);
  return [...paths];
}
