import { type Finding, idOnPage } from "@podstage/model";
import { type Block, type EntryNode, type PageTree, readTree } from "@podstage/stage-format";
import type { Notice } from "../notices.ts";
import type { Stage, Stages } from "../stages.ts";
import { subjectsOf } from "../subjects.ts";

/** A notice that is about an entry of stage1 gets the line that the entry has in the synced page. */
export function placeNotices(
  { fresh, folder, pathOf }: Stages,
  notices: readonly Notice[],
  synced: Stage,
): Finding[] {
  const blocks = new Set(notices.map(({ block }) => block));
  const lines = new Map<Block, number | undefined>();
  for (const page of blocks.size > 0 ? fresh : []) {
    const noticed = [...keyedEntries(page)].filter(([, { heading }]) => blocks.has(heading));
    if (noticed.length === 0) continue;
    const entries = keyedEntries(readTree(synced.get(page.path) ?? "", page.path));
    for (const [key, { heading }] of noticed) lines.set(heading, entries.get(key)?.heading.found?.line);
  }
  return notices.map(({ rule, block, message, isError }) => ({
    rule,
    severity: isError ? "error" : "warning",
    file: `${folder}/${pathOf(block)}`,
    line: lines.get(block) ?? Math.max(1, block.found?.line ?? 1),
    column: 1,
    message,
  }));
}

function keyedEntries(page: PageTree): Map<string, EntryNode> {
  return new Map(subjectsOf(page).map(({ node, owner }) => [idOnPage(node, owner?.node), node]));
}
