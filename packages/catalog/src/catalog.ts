import type { Catalog, Entry, Item, ModuleChoices, Page, PublicModule, PublicName } from "@podstage/model";
import {
  compareText,
  isHidden,
  isOrphanPath,
  isOutline,
  lastName,
  oncePer,
  remember,
  scopeOf,
  within,
} from "@podstage/model";
import { addCalledNames } from "./called-names.ts";
import { type HomeFinder, homeFinder, itemAt, joinOriginals } from "./homes.ts";
import { addInheritedMembers } from "./inheritance.ts";
import { isHiddenPage, publisher } from "./items.ts";
import { ModuleTable } from "./module-table.ts";
import { publishedPage } from "./published.ts";
import { addReferences } from "./references.ts";
import { publishUnexported } from "./unexported.ts";

/** Arranges pages, in any order, into public modules. Hidden entries, hidden pages and orphans are left out. */
export function buildCatalog(pages: readonly Page[]): Catalog {
  return catalogOfPublished(pages.map(publishedPage));
}

/** The same for pages that have been through `publishedPage`. */
export function catalogOfPublished(allPages: readonly Page[], choices: ModuleChoices = {}): Catalog {
  const sorted = allPages
    .filter((page) => !isOrphanPath(page.path))
    .sort((a, b) => compareText(a.path, b.path));
  const pages = [
    ...sorted.filter(({ kind }) => kind === "module"),
    ...sorted.filter(({ kind }) => kind === "file"),
  ];
  const table = new ModuleTable(choices);
  for (const page of pages) {
    if (page.kind === "module") table.declare(page.scopes, isHiddenPage(page));
  }
  for (const page of pages) {
    for (const entry of page.entries) {
      if (entry.kind === "namespace") table.declare(namesOf(entry, page), isHidden(entry));
    }
  }
  const homeOf = homeFinder(pages);
  const items = pages
    .filter((page) => !isHiddenPage(page) && !page.package?.isProseOnly)
    .flatMap((page) => addPage(page, table, homeOf));
  for (const item of items) {
    const [name] = item.exports;
    const contents = name && item.entry.kind === "namespace" ? table.find(name) : undefined;
    if (!contents) continue;
    item.contents = contents;
    contents.declaration ??= item;
  }
  const modules = table.list();
  const named = namedItems(pages, items, modules, homeOf);
  addReferences({ named, modules });
  addInheritedMembers(named);
  addCalledNames(items);
  const publish = publisher();
  for (const item of items) publish(item, item.module);
  const isLeftOut = ({ exports, entry }: Item): boolean =>
    exports.length === 0 && entry.exports.some((name) => table.leavesOut(scopeOf(name)));
  publishUnexported(items, { named, modules }, publish, isLeftOut);
  const free = sorted.filter(
    (page) => page.kind === "guide" && !isHiddenPage(page) && !page.package?.isProseOnly,
  );
  return {
    modules,
    named,
    hiding: sorted.filter(hidesSomething),
    guides: free.filter((page) => !isOutline(page)),
    outlines: free.filter(isOutline).sort((a, b) => Number("package" in a) - Number("package" in b)),
  };
}

/** Gives the items of a page's exports. */
function addPage(page: Page, table: ModuleTable, homeOf: HomeFinder): Item[] {
  const scope = page.scopes.find((name) => !table.hides(name));
  const { description, fields, notes } = page.doc;
  const hasProse = description !== "" || notes !== "" || fields.length > 0 || page.sections.length > 0;
  if (scope && (page.kind === "module" || hasProse)) table.open(scope).pages.push(page);

  return page.entries.flatMap((entry) => {
    const home = homeOf(entry, page);
    const names = isHidden(home?.entry ?? entry) ? [] : namesOf(entry, page);
    const exports = table.published(names);
    const [preferred] = exports;
    if (!preferred) return [];
    const module = table.open(scopeOf(preferred));
    const name = lastName(lastName(preferred.name) === "default" ? entry.name : preferred.name);
    const item = Object.assign(itemAt(entry, name, page, module, home), { exports });
    for (const each of exports) table.export(each, item);
    const first = names.find((each) => exports.includes(each));
    if (first && first !== preferred) item.firstModule = table.find(scopeOf(first));
    table.export(within(module.name, name), item);
    return [item];
  });
}

/** The items of the exports, and one for each other entry. Until those are published, they count as their package's main module's. */
function namedItems(
  pages: readonly Page[],
  exported: readonly Item[],
  modules: readonly PublicModule[],
  homeOf: HomeFinder,
): Catalog["named"] {
  const items = new Map(exported.map((item) => [item.reExport?.entry ?? item.entry, item]));
  const mainOf = oncePer(
    (name: string | undefined) =>
      modules.find((module) => name === undefined || `${module.name.from}/`.startsWith(`${name}/`)) ??
      modules[0],
  );
  const named: Catalog["named"] = new Map();
  for (const page of pages) {
    const main = mainOf(page.package?.name);
    for (const entry of page.entries) {
      const item =
        items.get(entry) ?? (main && itemAt(entry, lastName(entry.name), page, main, homeOf(entry, page)));
      if (item) remember(named, entry.name, () => []).push(item);
    }
  }
  joinOriginals(named);
  return named;
}

function hidesSomething(page: Page): boolean {
  return isHiddenPage(page) || page.entries.some((entry) => isHidden(entry) || entry.members.some(isHidden));
}

function namesOf(entry: Entry, page: Page): PublicName[] {
  if (entry.exports.length > 0 || entry.notExported || entry.addsTo) return entry.exports;
  return page.scopes.map((scope) => within(scope, entry.name));
}
