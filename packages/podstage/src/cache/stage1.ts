import { dirname } from "node:path";
import type { Extraction, ExtractRequest, Memo } from "@podstage/extractor";
import { compareText, type Finding, type Origin } from "@podstage/model";
import { isInside } from "../files/disk.ts";
import { digestOf } from "./digest.ts";
import { type Fingerprints, isGenerated, type Snapshot } from "./fingerprints.ts";
import type { CacheFile } from "./store.ts";

/** What the sources say now. */
export interface Stage1 {
  /** The text of each page, by its path. */
  pages: Map<string, string>;
  /** For each page, what only the source knows of each of its signatures. */
  origins: Map<string, (Origin | null)[]>;
  warnings: Finding[];
  /** What package.json offers and the docs leave out on purpose. */
  passedOver: Finding[];
  /** The import paths of the entry points. */
  modules: string[];
  /** What it was made from. Only the cache looks inside. */
  inputs: Snapshot;
}

export type KeptPage = [path: string, text: string, origins: (Origin | null)[]];

/** Runs the extractor. */
export type RunExtractor = (last: ExtractRequest["last"]) => Promise<Extraction<KeptPage>>;

export interface StoredStage1 {
  pages: KeptPage[];
  warnings: Finding[];
  passedOver: Finding[];
  modules: string[];
  /** The settings that it was extracted with. */
  request: string;
  inputs: Snapshot;
}

/** It is large, and is read only once a source has changed. */
export interface StoredMemo {
  /** A digest of the stage1 that it belongs to. */
  of: string;
  memo: Memo;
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
  memoFile: CacheFile<StoredMemo>,
  around: Surroundings,
  run: RunExtractor,
): Promise<Stage1> {
  const { request, fingerprints } = around;
  const started = Date.now();
  const stored = file.read();
  const last = stored?.request === request ? stored : undefined;
  const changed = last ? fingerprints.changedIn(last.inputs) : [];
  if (last && changed.length === 0) return opened(last);

  const remembered = last && memoFile.read();
  const extracted = await run(
    last && remembered?.of === identityOf(last) ? { memo: remembered.memo, changed } : undefined,
  );
  const unchanged = new Set(extracted.unchanged);
  const pages = [...(last?.pages.filter(([path]) => unchanged.has(path)) ?? []), ...extracted.pages];
  pages.sort(([a], [b]) => compareText(a, b));
  // A page that was kept still depends on what was read for it.
  const watched = watchedPaths(around, [
    ...extracted.inputs,
    ...(last && unchanged.size > 0 ? Object.keys(last.inputs) : []),
  ]);
  const inputs = Object.fromEntries(
    watched.map((path) => [path, fingerprints.unchangedSince(path, started) ?? UNSETTLED]),
  );
  const { warnings, passedOver, memo } = extracted;
  const modules = [...new Set(extracted.entryPoints.map(({ from }) => from))];
  const next = { request, inputs, pages, warnings, passedOver, modules };
  file.write(next);
  if (!Object.values(inputs).includes(UNSETTLED)) memoFile.write({ of: identityOf(next), memo });
  return opened(next);
}

function opened({ pages, warnings, passedOver, modules, inputs }: StoredStage1): Stage1 {
  return {
    ...{ warnings, passedOver, modules, inputs },
    pages: new Map(pages.map(([path, text]) => [path, text])),
    origins: new Map(pages.map(([path, , origins]) => [path, origins])),
  };
}

function identityOf({ request, inputs }: StoredStage1): string {
  return digestOf(JSON.stringify([request, inputs]));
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
