import { remember } from "@podstage/model";
import type { Project } from "@podstage/project";
import { Results } from "./results.ts";
import type { Stamps } from "./stamps.ts";
import { NO_STORE, openStore } from "./store.ts";
/** Every step's last results, in memory and, unless that is turned off, on the disk. */
export class Memo {
  /** The digests of the files that have been read, so that one which has not been written since is not read to get it. */
  readonly stamps: Stamps = new Map();
  private readonly results = new Map<string, Results>();

  constructor(private readonly usesDisk: boolean) {}

  resultsOf({ root, docs }: Pick<Project, "root" | "docs">, step: string): Results {
    return remember(
      this.results,
      [root, docs, step].join("\0"),
      () => new Results(this.usesDisk ? openStore(root, docs) : NO_STORE, step, this.stamps),
    );
  }

  /** The paths that a step has read, in any package. */
  pathsReadBy(step: string): string[] {
    return [...this.results.values()]
      .filter(({ name }) => name === step)
      .flatMap((results) => results.pathsRead());
  }

  save(): void {
    for (const results of this.results.values()) results.save();
  }
}
