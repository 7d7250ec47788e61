import { entryAnchor, memberAnchor } from "./anchors.ts";
import { hidesSomething, isHiddenPage, withoutHiddenOrigins } from "./hidden-origins.ts";
import { ModuleTable } from "./module-table.ts";
import { compareText, lastName, scopeOf, within } from "./names.ts";
import { traitOf } from "./outline.ts";
import type { Entry, Page, PublicName } from "./page.ts";
import { publishedEntry, publishedPage } from "./published.ts";
import { isOrphanPath } from "./tags.ts";

/** What stage2 publishes, arranged as its readers meet it: by public module, not by source file. */
export interface Catalog {
  /** Entry points by import path, each followed by its namespaces. */
  modules: PublicModule[];
  guides: Page[];
  /** The pages that hide something. Any page may show members that are inherited from there. */
  hiding: Page[];
}

/** An entry point, the target of `export * as name`, or a `namespace` that holds something. */
export interface PublicModule {
  is: "module";
  /** The preferred name. */
  name: PublicName;
  /** Every name, the preferred one first. */
  names: PublicName[];
  /** The module that holds the preferred name. An entry point has none. */
  parent?: PublicModule;
  /** The entry of a `namespace` block, which holds this module's prose. */
  declaration?: Item;
  /** The pages whose `doc` and `sections` are this module's: its own page, then `file` pages by path. */
  pages: Page[];
  /** The entries whose home this is, in stage2's order. */
  items: Item[];
  /** Everything reached through this module, by the name it has here: items at home or not, and modules. */
  exports: Map<string, Target[]>;
}

/** A published entry or member. */
export interface Item {
  is: "item";
  /** Without what only authors are to see. Take members from `members`, which leaves out the hidden ones. */
  entry: Entry;
  /** The undotted name in `module`; for a default export, the declared one. A member's is as written. */
  name: string;
  /** The public names that are not hidden, the preferred one first. Empty for a member. */
  exports: PublicName[];
  /** Unique within `module`, also after case folding. */
  anchor: string;
  page: Page;
  module: PublicModule;
  readonly members: Item[];
  /** A member's class, interface, enum or type. */
  owner?: Item;
  /** What a `namespace` entry holds. */
  contents?: PublicModule;
}

export type Target = Item | PublicModule;

/** Arranges pages, in any order, into public modules. Hidden entries, hidden pages and orphans are left out. */
export function buildCatalog(allPages: readonly Page[]): Catalog {
  const live = allPages
    .filter((page) => !isOrphanPath(page.path))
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
      if (entry.kind === "namespace") table.declare(namesOf(entry, page), traitOf(entry, "hidden"));
    }
  }
  const anchors = new Map<PublicModule, Set<string>>();
  const shown = pages.filter((page) => !isHiddenPage(page));
  const items = shown.flatMap((page) => addPage(publishedPage(page), table, anchors));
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
    guides: sorted.filter((page) => page.kind === "guide" && !isHiddenPage(page)).map(publishedPage),
  };
}

function addPage(page: Page, table: ModuleTable, anchors: Map<PublicModule, Set<string>>): Item[] {
  const scope = page.scopes.find((name) => !table.hides(name));
  const { description, fields, notes } = page.doc;
  const hasProse = description !== "" || notes !== "" || fields.length > 0 || page.sections.length > 0;
  if (scope && (page.kind === "module" || hasProse)) table.open(scope).pages.push(page);

  return page.entries.flatMap((entry) => {
    const exports = traitOf(entry, "hidden")
      ? []
      : namesOf(entry, page).filter((name) => !table.hides(scopeOf(name)));
    const [preferred] = exports;
    if (!preferred) return [];
    const module = table.open(scopeOf(preferred));
    const taken = anchors.get(module) ?? new Set();
    anchors.set(module, taken);
    const name = lastName(lastName(preferred.name) === "default" ? entry.name : preferred.name);
    const anchor = claim(entryAnchor(entry.kind, name), taken);
    const item = new LazyItem(entry, name, exports, anchor, page, module);
    module.items.push(item);
    for (const each of exports) table.export(each, item);
    table.export(within(module.name, name), item);
    return [item];
  });
}

/** Its members are arranged when they are first asked for, as a build after an edit asks for few. */
class LazyItem implements Item {
  readonly is = "item";
  readonly entry: Entry;
  #members: Item[] | undefined;

  constructor(
    entry: Entry,
    readonly name: string,
    readonly exports: PublicName[],
    readonly anchor: string,
    readonly page: Page,
    readonly module: PublicModule,
    readonly owner?: Item,
  ) {
    this.entry = traitOf(entry, "marked") ? publishedEntry(entry) : entry;
  }

  get members(): Item[] {
    if (this.#members) return this.#members;
    // A member's anchor starts with its owner's, so only its siblings can want the same.
    const taken = new Set<string>();
    this.#members = (this.owner ? [] : this.entry.members)
      .filter((member) => !traitOf(member, "hidden"))
      .map((member) => {
        const anchor = claim(memberAnchor(this.anchor, member), taken);
        return new LazyItem(member, member.name, [], anchor, this.page, this.module, this);
      });
    return this.#members;
  }
}

/** Only an entry that stage2 holds twice finds its anchor taken. */
function claim(anchor: string, taken: Set<string>): string {
  let free = anchor;
  for (let count = 2; taken.has(free); count++) free = `${anchor}--${count}`;
  taken.add(free);
  return free;
}

function namesOf(entry: Entry, page: Page): PublicName[] {
  return entry.exports.length > 0 ? entry.exports : page.scopes.map((scope) => within(scope, entry.name));
}
