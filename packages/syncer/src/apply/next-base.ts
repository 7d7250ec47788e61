import { idOnPage, isOrphanPath, remember } from "@podstage/model";
import type { EntryNode } from "@podstage/stage-format";
import type { Decisions } from "../decide/decision.ts";
import { type Matching, subjectsIn } from "../match/matching.ts";
import { nextFormerPages } from "../memory/former-pages.ts";
import type { Memory, PageMemory } from "../memory/memory.ts";
import { tombstoneOf } from "../memory/tombstones.ts";
import { withMembers } from "../nodes.ts";
import type { Stages } from "../stages.ts";
import { subjectsOf } from "../subjects.ts";
import type { OrphanPages } from "./collect-orphans.ts";

/** What the base is to remember after a merge, by the page's path. A page that is gone may still have tombstones. */
export function nextMemories(
  stages: Stages,
  matching: Matching,
  decisions: Decisions,
  orphanPages: OrphanPages,
): Map<string, PageMemory> {
  const subjects = subjectsIn(matching.pages);
  const revived = new Set(subjects.map(({ tombstone }) => tombstone));
  const stillGone = (memory: Memory): Memory => ({
    ...memory,
    gone: memory.gone?.filter((tombstone) => !revived.has(tombstone)),
  });
  const memories = new Map<string, PageMemory>();
  const read = new Set([...stages.fresh, ...stages.base].map(({ path }) => path));
  for (const [path, memory] of stages.pageMemories) {
    const kept = [...memory].filter(([key]) => key === "" || !read.has(path));
    // A page's former files go where its prose goes.
    const rest = (each: Memory): Memory => stillGone(read.has(path) ? { ...each, formerPages: [] } : each);
    if (!isOrphanPath(path)) memories.set(path, new Map(kept.map(([key, each]) => [key, rest(each)])));
  }
  const memoryAt = (path: string): PageMemory => remember(memories, path, () => new Map());
  const decided = new Map([...decisions.subjects.values()].flatMap((decision) => [...decision.memories]));
  for (const page of stages.fresh) {
    const memory = memoryAt(page.path);
    memory.set("", { ...memory.get(""), ...decisions.narratives.get(page)?.memory });
    for (const { node, owner } of subjectsOf(page)) {
      const next = decided.get(node);
      if (next) memory.set(idOnPage(node, owner?.node), stillGone(next));
    }
  }

  for (const [path, { narrative }] of orphanPages) {
    if (!narrative) continue;
    const { base, edited } = narrative;
    const pages = stages.pageMemories.get(edited.path)?.get("")?.formerPages ?? [];
    memoryAt(path).set("", {
      formerPages: nextFormerPages(pages, isOrphanPath(edited.path) ? undefined : base, undefined),
    });
  }

  const orphans = new Map<EntryNode["heading"], EntryNode>();
  for (const { entries } of orphanPages.values())
    for (const node of withMembers(entries.map(({ edited }) => edited))) orphans.set(node.heading, node);
  const members = subjects.flatMap((subject) => (subject.status === "changed" ? subject.losses : []));
  for (const loss of [...members, ...matching.losses]) {
    const tombstone = tombstoneOf(loss, loss.edited && orphans.get(loss.edited.heading));
    if (!tombstone) continue;
    const [memory, key] = [memoryAt(loss.path), loss.owner ? idOnPage(loss.owner) : ""];
    const others = memory.get(key)?.gone?.filter((other) => other.key !== tombstone.key) ?? [];
    memory.set(key, { ...memory.get(key), gone: [...others, tombstone] });
  }
  return memories;
}
