import type { ApiChanges, Finding, FormerName, Relocation } from "@podstage/model";
import type { FileChange } from "../changes.ts";

/** A sync that is worked out, and not written. */
export interface PlannedSync {
  changes: FileChange[];
  /** Of each page of stage2 and the base that it was planned from, by absolute path. */
  digests: Map<string, string>;
  /** The new text of each page of stage2 that changes, or null for one that goes. */
  edits: Map<string, string | null>;
  /** The same before included examples are brought up to date. */
  merged: Map<string, string | null>;
  /** False when there is an error among the findings. */
  ok: boolean;
  findings: Finding[];
  apiChanges: ApiChanges;
  /** How many guesses wait in stage2 afterwards. */
  guesses: number;
  /** Whether there is no base yet. */
  isFirst: boolean;
  formerNames: FormerName[];
  relocations: Relocation[];
  /** Like `digests`, as the last sync without an error left the pages. Those that are still so need no merge. */
  synced: Map<string, string>;
}
