import { remember } from "@podstage/model";
import type { Project } from "@podstage/project";
import { Inputs } from "./inputs.ts";
import { Notes } from "./notes.ts";
import { Results } from "./results.ts";
import { Stamps } from "./stamps.ts";
import { NO_STORE, openStore, type Store } from "./store.ts";

export interface MemoSettings {
  /** False neither reads nor writes the cache. */
  cache?: boolean | undefined;
  /** Set under `serve` and `--watch`. */
  watches?: boolean;
}

/** Every step's last results, in memory and, unless that is turned off, on the disk. */
export class Memo {
  /** The digests of the files that have been read, so that one which has not been written since is not read to get it. */
  readonly stamps: Stamps = new Stamps();
  /** Set under `serve` and `--watch`. */
  inputs: Inputs | undefined;
  private readonly results = new Map<string, Results>();

  private readonly notes = new Map<string, Notes>();

  constructor(private readonly settings: MemoSettings) {}

  resultsOf({ root, docs }: Pick<Project, "root" | "docs">, step: string): Results {
    return remember(
      this.results,
      [root, docs, step].join("\0"),
      () => new Results(this.storeOf(root, docs), step, this.stamps),
    );
  }

  notesOf({ root, docs }: Pick<Project, "root" | "docs">, step: string): Notes {
    return remember(
      this.notes,
      [root, docs, step].join("\0"),
      () => new Notes(this.storeOf(root, docs), `${step}.notes`, this.settings.watches === true),
    );
  }

  /** Starts to record all that is read. */
  watchInputs(): Inputs {
    this.inputs ??= new Inputs(this.stamps);
    return this.inputs;
  }

  save(): void {
    for (const results of this.results.values()) results.save();
  }

  private storeOf(root: string, docs: string): Store {
    return this.settings.cache === false ? NO_STORE : openStore(root, docs);
  }
}
