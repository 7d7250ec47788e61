// On a page that a person has arranged, an entry that leaves is to come back to the same place.
import { idOnPage, isOrphanPath, livePath } from "@podstage/model";
import type { EntryNode, PageTree, SectionNode } from "@podstage/stage-format";
import { keptOrder } from "../arrange.ts";
import { sectionsOf } from "../nodes.ts";
import type { Stages } from "../stages.ts";
import type { Place } from "./memory.ts";

/** The keys of a page's entries and sections in order, with those of the entries that have left it. */
export interface PageOrder {
  keys: string[];
  fixed: boolean;
}

/** Gives the order of each page that has one by its path, and where each entry stands on those pages. */
export function findOrders(
  stages: Stages,
  pages: { base: readonly PageTree[]; edited: readonly PageTree[] },
  baseOf: ReadonlyMap<EntryNode, EntryNode>,
): { orders: Map<string, PageOrder>; places: Map<EntryNode, Place> } {
  const absent = absentEntries(stages);
  const bases = new Map(pages.base.map((page) => [page.path, page]));
  const [orders, places] = [new Map<string, PageOrder>(), new Map<EntryNode, Place>()];
  // The sections of a page that is gone wait among the orphans.
  const editedAt = new Map([
    ...pages.edited
      .filter(({ path }) => isOrphanPath(path))
      .map((page) => [livePath(page.path), { items: sectionsOf(page) }] as const),
    ...pages.edited
      .filter(({ path }) => !isOrphanPath(path))
      .map((page): [string, Pick<PageTree, "items">] => [page.path, page]),
  ]);
  for (const path of new Set([...editedAt.keys(), ...absent.keys()])) {
    const items: PageTree["items"] = editedAt.get(path)?.items ?? [];
    const ghosts = absent.get(path) ?? [];
    const roles = items.map(({ role }) => role).join(" ");
    const isReordered = !keptOrder<EntryNode | SectionNode>(items, bases.get(path)?.items ?? [], baseOf);
    const fixed = isReordered || /entry.*section.*entry/.test(roles) || ghosts.some((ghost) => ghost.fixed);
    if (!fixed && !roles.includes("entry section") && ghosts.length === 0) continue;
    const keys = withAbsent(items.map(itemKey), ghosts);
    for (const item of items)
      if (item.role === "entry")
        places.set(item, { after: keys[keys.indexOf(itemKey(item)) - 1] ?? "", fixed });
    orders.set(path, { keys, fixed });
  }
  return { orders, places };
}

export function itemKey(item: EntryNode | SectionNode): string {
  return item.role === "entry" ? idOnPage(item) : `section ${item.heading.text}`;
}

type Absent = Place & { key: string };

function absentEntries({ pageMemories }: Stages): Map<string, Absent[]> {
  const absent = new Map<string, Absent[]>();
  const add = (path: string, key: string, place: Place | undefined): void => {
    if (place) absent.set(path, [...(absent.get(path) ?? []), { ...place, key }]);
  };
  for (const [path, memories] of pageMemories) {
    const gone = memories.get("")?.gone ?? [];
    for (const { key, place } of gone) add(path, key, place);
    for (const { names = [] } of [...memories.values(), ...gone.map((each) => each.memories?.[""] ?? {})])
      for (const name of names) add(name.path, idOnPage(name), name.place);
  }
  return absent;
}

function withAbsent(present: readonly string[], absent: readonly Absent[]): string[] {
  const keys = [...present];
  for (let count = -1; count < keys.length; ) {
    count = keys.length;
    for (const { key, after } of absent)
      if (!keys.includes(key) && (after === "" || keys.includes(after)))
        keys.splice(keys.indexOf(after) + 1, 0, key);
  }
  return keys;
}
