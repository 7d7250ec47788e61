import { idOnPage, isOrphanPath, remember } from "@podstage/model";
import type { EntryNode, PageTree } from "@podstage/stage-format";
import type { OrphanPages } from "../collect-orphans.ts";
import type { MergeLog } from "../merge-log.ts";
import { subjectsOf } from "../subjects.ts";
import type { Memory, PageMemory } from "./memory.ts";
import { tombstoneOf } from "./tombstones.ts";

/** What the base is to remember after a merge, by the page's path. A page that is gone may still have tombstones. */
export function nextMemories(
  log: MergeLog,
  pages: { fresh: readonly PageTree[]; base: readonly PageTree[] },
  orphanPages: OrphanPages,
): Map<string, PageMemory> {
  const stillGone = (memory: Memory | undefined): Memory => ({
    ...memory,
    gone: memory?.gone?.filter((tombstone) => !log.revived.has(tombstone)),
  });
  const memories = new Map<string, PageMemory>();
  const read = new Set([...pages.fresh, ...pages.base].map(({ path }) => path));
  for (const [path, memory] of log.pageMemories) {
    const kept = [...memory].filter(([key]) => key === "" || !read.has(path));
    if (!isOrphanPath(path)) memories.set(path, new Map(kept.map(([key, each]) => [key, stillGone(each)])));
  }
  const memoryAt = (path: string): PageMemory => remember(memories, path, () => new Map());
  for (const page of pages.fresh) {
    const memory = memoryAt(page.path);
    memory.set("", { ...memory.get(""), ...log.nextMemories.get(page) });
    for (const { node, owner } of subjectsOf(page))
      if (log.nextMemories.has(node))
        memory.set(idOnPage(node, owner?.node), stillGone(log.nextMemories.get(node)));
  }

  const orphans = new Map<EntryNode["heading"], EntryNode>();
  for (const { entries } of orphanPages.values())
    for (const { edited } of entries)
      for (const node of [edited, ...edited.members]) orphans.set(node.heading, node);
  for (const loss of log.losses) {
    const tombstone = tombstoneOf(log, loss, loss.edited && orphans.get(loss.edited.heading));
    const path = log.subjects.get(loss.owner ?? loss.base)?.page.path;
    if (!tombstone || path === undefined) continue;
    const [memory, key] = [memoryAt(path), loss.owner ? idOnPage(loss.owner) : ""];
    const others = memory.get(key)?.gone?.filter((other) => other.key !== tombstone.key) ?? [];
    memory.set(key, { ...memory.get(key), gone: [...others, tombstone] });
  }
  return memories;
}
