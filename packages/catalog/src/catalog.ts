import type { Catalog, Entry, Item, Page, PublicModule, PublicName } from "@podstage/model";
import { compareText, isHidden, isOrphanPath, lastName, remember, scopeOf, within } from "@podstage/model";
import { entryAnchor, memberAnchor } from "./anchors.ts";
import { hidesSomething, isHiddenPage, withoutHiddenOrigins } from "./hidden-origins.ts";
import { ModuleTable } from "./module-table.ts";
import { publishedPage } from "./published.ts";

/** Arranges pages, in any order, into public modules. Hidden entries, hidden pages and orphans are left out. */
export function buildCatalog(allPages: readonly Page[]): Catalog {
  const live = allPages
    .filter((page) => !isOrphanPath(page.path))
    .map(publishedPage)
    .sort((a, b) => compareText(a.path, b.path));
  const hiding = live.filter(hidesSomething);
  const sorted = hiding.length === 0 ? live : withoutHiddenOrigins(live);
  const pages = [
    ...sorted.filter(({ kind }) => kind === "module"),
    ...sorted.filter(({ kind }) => kind === "file"),
  ];
  const table = new ModuleTable();
  for (const page of pages) {
    if (page.kind === "module") table.declare(page.scopes, isHiddenPage(page));
  }
  for (const page of pages) {
    for (const entry of page.entries) {
      if (entry.kind === "namespace") table.declare(namesOf(entry, page), isHidden(entry));
    }
  }
  const anchors = new Map<PublicModule, Set<string>>();
  const shown = pages.filter((page) => !isHiddenPage(page));
  const items = shown.flatMap((page) => addPage(page, table, anchors));
  for (const item of items) {
    const [name] = item.exports;
    const contents = name && item.entry.kind === "namespace" ? table.find(name) : undefined;
    if (!contents) continue;
    item.contents = contents;
    contents.declaration ??= item;
  }
  return {
    modules: table.list(),
    hiding,
    guides: sorted.filter((page) => page.kind === "guide" && !isHiddenPage(page)),
  };
}

function addPage(page: Page, table: ModuleTable, anchors: Map<PublicModule, Set<string>>): Item[] {
  const scope = page.scopes.find((name) => !table.hides(name));
  const { description, fields, notes } = page.doc;
  const hasProse = description !== "" || notes !== "" || fields.length > 0 || page.sections.length > 0;
  if (scope && (page.kind === "module" || hasProse)) table.open(scope).pages.push(page);

  return page.entries.flatMap((entry) => {
    const exports = isHidden(entry) ? [] : namesOf(entry, page).filter((name) => !table.hides(scopeOf(name)));
    const [preferred] = exports;
    if (!preferred) return [];
    const module = table.open(scopeOf(preferred));
    const taken = remember(anchors, module, () => new Set<string>());
    const name = lastName(lastName(preferred.name) === "default" ? entry.name : preferred.name);
    const anchor = claim(entryAnchor(entry.kind, name), taken);
    const item: Item = { is: "item", entry, name, exports, anchor, page, module, members: [] };
    item.members = membersOf(item);
    module.items.push(item);
    for (const each of exports) table.export(each, item);
    table.export(within(module.name, name), item);
    return [item];
  });
}

function membersOf(owner: Item): Item[] {
  // A member's anchor starts with its owner's, so only its siblings can want the same.
  const taken = new Set<string>();
  const { page, module } = owner;
  return owner.entry.members
    .filter((entry) => !isHidden(entry))
    .map((entry) => {
      const anchor = claim(memberAnchor(owner.anchor, entry), taken);
      return { is: "item", entry, name: entry.name, exports: [], anchor, page, module, members: [], owner };
    });
}

/** An anchor that is not taken yet. A number is needed only if stage2 holds the same entry twice. */
function claim(anchor: string, taken: Set<string>): string {
  let free = anchor;
  for (let count = 2; taken.has(free); count++) free = `${anchor}--${count}`;
  taken.add(free);
  return free;
}

function namesOf(entry: Entry, page: Page): PublicName[] {
  return entry.exports.length > 0 ? entry.exports : page.scopes.map((scope) => within(scope, entry.name));
}
