// All that operations know of the cache. Whatever it gives equals what the same run would have worked out without it.

import { join } from "node:path";
import type { Finding } from "@podstage/model";
import type { PlannedOutput } from "@podstage/renderer";
import type { Config } from "../config/schema.ts";
import { statOf } from "../files/disk.ts";
import type { FileView } from "../files/view.ts";
import { digestOf } from "./digest.ts";
import { openFingerprints, stampOf } from "./fingerprints.ts";
import { cachedStage1, type RunExtractor, type Stage1, type StoredStage1 } from "./stage1.ts";
import type { Store } from "./store.ts";
import type { Contents, StoredSync, SyncedState } from "./synced.ts";
import { isStillSynced, storedSync, syncedPageTest } from "./synced.ts";

export interface Cache {
  /** What the sources say now. `run` is called only if one of them has changed. */
  stage1(run: RunExtractor): Promise<Stage1>;
  /** The paths that the last extraction depended on. */
  stage1Inputs(): string[];
  /** stage1 as one that depends on some more files. */
  dependingOn(stage1: Stage1, paths: readonly string[]): Stage1;
  rememberSynced(state: SyncedState): void;
  /** The extraction's warnings, if the project is as `rememberSynced` last had it. This starts no compiler. */
  whileSynced(): { warnings: Finding[] } | undefined;
  /** Tells the pages whose stage2 and base are as `rememberSynced` last had them. */
  syncedPages(contents: Contents): (page: string) => boolean;
  /** The outputs that must be rendered, and what to call once they are written. */
  staleOutputs(outputs: readonly PlannedOutput[]): { stale: PlannedOutput[]; rememberWritten(): void };
}

/** What decides a project's results, besides its files. */
export interface CacheKey {
  root: string;
  docs: string;
  entries: unknown;
  tsconfig: string | undefined;
}

export function openCache(store: Store, files: FileView, { root, docs, entries, tsconfig }: CacheKey): Cache {
  const request = JSON.stringify([entries, tsconfig]);
  const fingerprints = openFingerprints(store, files, docs);
  const stage1File = store<StoredStage1>("stage1");
  const syncedFile = store<StoredSync>("synced");
  /** For each output, the key that it was rendered from and the stamp that its file had then. */
  const outputsFile = store<Record<string, string>>("outputs");
  const recordOf = ({ path, key }: PlannedOutput): string => {
    const stats = statOf(join(docs, path));
    return `${key} ${stats && stampOf(stats)}`;
  };
  return {
    stage1: (run) =>
      cachedStage1(stage1File, store("memo"), { root, docs, request, fingerprints }, run).finally(
        fingerprints.save,
      ),
    stage1Inputs: () => Object.keys(stage1File.read()?.inputs ?? {}),
    dependingOn: (stage1, paths) => ({
      ...stage1,
      inputs: { ...stage1.inputs, ...fingerprints.snapshotOf(paths) },
    }),
    rememberSynced: (state) => syncedFile.write(storedSync(request, state)),
    whileSynced() {
      const stored = syncedFile.read();
      const isSynced = stored?.request === request && isStillSynced(stored, docs, files, fingerprints);
      fingerprints.save();
      return isSynced ? stored : undefined;
    },
    syncedPages: (contents) => syncedPageTest(syncedFile.read(), docs, contents),
    staleOutputs(outputs) {
      const records = outputsFile.read() ?? {};
      const stale = outputs.filter((output) => records[output.path] !== recordOf(output));
      const rememberWritten = (): void => {
        if (stale.length === 0) return;
        for (const output of stale) records[output.path] = recordOf(output);
        outputsFile.write(
          Object.fromEntries(Object.entries(records).filter(([path]) => statOf(join(docs, path)))),
        );
      };
      return { stale, rememberWritten };
    },
  };
}

/** The validator takes longer to load than an up-to-date check takes to run, so its verdict on a config's bytes is kept. */
export async function cachedConfig(
  store: Store,
  bytes: Uint8Array,
  validate: () => Promise<Config>,
): Promise<Config> {
  const file = store<{ digest: string; config: Config }>("config");
  const [stored, digest] = [file.read(), digestOf(bytes)];
  if (stored?.digest === digest) return stored.config;
  const config = await validate();
  file.write({ digest, config });
  return config;
}
