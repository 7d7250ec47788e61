import { resolve } from "node:path";
import { Session } from "@podstage/engine";
import { PodstageError } from "@podstage/model";
import { findRoot } from "@podstage/project";
import type { BuildOptions } from "../options.ts";
import { FolderWatcher } from "./folder-watcher.ts";
import { reportFailure } from "./terminal/failure.ts";
import { paint, warn } from "./terminal/output.ts";

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 40;

/** A folder that never comes to rest, such as one with a log in it, holds a build up no longer than this. */
const LONGEST_WAIT_MS = 500;

/** The cache is written once a reloading page has been served. */
const SAVE_MS = 1000;

/**
 * Runs `work` now and after each change to what it has read, one run at a time. A run that fails is reported,
 * and watching goes on. All runs share a session, which keeps the memo and the compiler warm. Resolves after the first run.
 */
export async function watchProject(
  options: BuildOptions,
  work: (session: Session) => Promise<unknown>,
  onFailure?: (error: unknown) => void,
): Promise<void> {
  const root = findRoot(options.cwd);
  const session = new Session({ cache: options.cache, watches: true });
  const inputs = session.memo.watchInputs();
  const changed = new Set<string>();
  let queue = Promise.resolve();
  let [timer, saver]: (NodeJS.Timeout | undefined)[] = [];
  let latest: number | undefined;

  const enqueue = (task: () => void | Promise<void>): Promise<void> => {
    queue = queue.then(task).catch(reportFailure);
    return queue;
  };
  const checkSoon = (): void => {
    latest ??= performance.now() + LONGEST_WAIT_MS;
    clearTimeout(timer);
    timer = setTimeout(() => enqueue(check), Math.max(0, Math.min(SETTLE_MS, latest - performance.now())));
  };
  const watcher = new FolderWatcher((folder) => {
    changed.add(folder);
    checkSoon();
  });
  const check = async (): Promise<void> => {
    const folders = new Set(changed);
    changed.clear();
    latest = undefined;
    if (inputs.hasChangeIn(folders)) await run();
    else watcher.watch(inputs.folders());
  };
  const run = async (): Promise<void> => {
    await inputs.record(async () => {
      try {
        await work(session);
        return true;
      } catch (error) {
        reportFailure(error);
        onFailure?.(error);
        if (error instanceof PodstageError && error.place) inputs.noteFile(resolve(root, error.place.file));
        return false;
      }
    });
    checkSoon();
    clearTimeout(saver);
    saver = setTimeout(() => enqueue(() => session.memo.save()), SAVE_MS);
    warn(paint("dim", "Watching for changes. Press Ctrl-C to stop.", process.stderr));
  };
  await enqueue(run);
}
