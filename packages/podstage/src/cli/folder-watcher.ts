import { type FSWatcher, watch } from "node:fs";
import { basename } from "node:path";
import { PodstageError } from "@podstage/model";
import { errorCode, statOf } from "@podstage/project";
import { reportFailure } from "./terminal/failure.ts";

/**
 * Watches single folders, and not what is below them. A build's inputs are spread over `node_modules` and the folders above
 * the project, which are too large to crawl.
 */
export class FolderWatcher {
  private readonly watched = new Map<string, { watcher: FSWatcher | undefined; inode: number | undefined }>();
  private hasFailed = false;

  constructor(private readonly onChange: (folder: string) => void) {}

  /** Watches just these from now on. Each that is new counts as changed, as nobody was looking at it. */
  watch(folders: ReadonlySet<string>): void {
    for (const [folder, { inode }] of this.watched)
      if (!folders.has(folder) || statOf(folder)?.ino !== inode) this.close(folder);
    for (const folder of folders) {
      if (this.watched.has(folder)) continue;
      this.watched.set(folder, { inode: statOf(folder)?.ino, watcher: this.open(folder) });
      this.onChange(folder);
    }
  }

  private open(folder: string): FSWatcher | undefined {
    const restart = (): void => {
      this.close(folder);
      this.onChange(folder);
    };
    try {
      // A folder that is deleted reports its own name. Another of that name may get the same inode.
      return watch(folder, (_, name) => (name === basename(folder) ? restart() : this.onChange(folder))).on(
        "error",
        restart,
      );
    } catch (error) {
      if (errorCode(error) === "ENOENT" || this.hasFailed) return undefined;
      this.hasFailed = true;
      const cause = `${folder} cannot be watched (${errorCode(error)}), so changes may go unnoticed. Check its permissions, and the system's limit on watched files.`;
      reportFailure(new PodstageError(cause));
      return undefined;
    }
  }

  private close(folder: string): void {
    this.watched.get(folder)?.watcher?.close();
    this.watched.delete(folder);
  }
}
