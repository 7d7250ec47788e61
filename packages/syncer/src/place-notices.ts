import type { Finding } from "@podstage/model";
import { idOnPage } from "@podstage/model";
import { type EntryNode, type PageTree, readTree } from "@podstage/stage-format";
import { subjectsOf } from "./subjects.ts";

/** Moves each notice that is about an entry of stage1 to the line that the entry has in the synced page. */
export function placeNotices(
  notices: ReadonlyMap<Finding, object>,
  fresh: readonly PageTree[],
  synced: ReadonlyMap<string, string>,
): Finding[] {
  const blocks = new Set(notices.values());
  const lines = new Map<object, number | undefined>();
  for (const page of fresh) {
    const noticed = [...keyedEntries(page)].filter(([, { heading }]) => blocks.has(heading));
    if (noticed.length === 0) continue;
    const entries = keyedEntries(readTree(synced.get(page.path) ?? "", page.path));
    for (const [key, { heading }] of noticed) lines.set(heading, entries.get(key)?.heading.found?.line);
  }
  return [...notices].map(([notice, block]) => ({ ...notice, line: lines.get(block) ?? notice.line }));
}

function keyedEntries(page: PageTree): Map<string, EntryNode> {
  return new Map(subjectsOf(page).map(({ node, owner }) => [idOnPage(node, owner?.node), node]));
}
