import type { Finding } from "@podstage/model";
import type { Block, EntryNode } from "@podstage/stage-format";
import type { Pair } from "./match/align.ts";

/** What a sync has done so far. */
export interface MergeLog {
  /** The edited blocks and entries that a merge has dealt with. Whatever else is hand-written becomes an orphan. */
  settled: Set<object>;
  /** What a person should know, each with the block that it is about. */
  notices: Map<Finding, Block>;
  /** Members of the base and of stage2 whose prose goes to another entry. */
  departed: Set<EntryNode>;
  /** For a fresh member, the members of other entries whose prose it takes over. */
  arrivals: Map<EntryNode, Pair<EntryNode>[]>;
  /** Entries and members that come, go or differ with no change to the API. They get no mark, and are not reported. */
  quiet: Set<EntryNode>;
  /** The stage2 page that a block was read from. */
  pathOf(block: Block): string;
}

export function notify(log: MergeLog, rule: string, block: Block, message: string): void {
  const place = { file: log.pathOf(block), line: block.found?.line ?? 1, column: 1 };
  log.notices.set({ rule, severity: "warning", ...place, message }, block);
}

/** Reports the text that a fact had before sync put the source's back. */
export function notifyReplaced(log: MergeLog, block: Block, text: string): void {
  notify(log, "fact-replaced", block, `facts follow the source, so this hand edit was replaced: ${text}`);
}
