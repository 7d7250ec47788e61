// In a workspace, an entry that comes from a sibling is only named in stage2. Its signatures and prose are the sibling's.
import { posix } from "node:path";
import {
  type Catalog,
  type Entry,
  type EntryId,
  entryId,
  type Item,
  lastName,
  once,
  type Page,
  type PublicModule,
} from "@podstage/model";
import { itemOf } from "./items.ts";

export interface Home {
  entry: Entry;
  page: Page;
}

export type HomeFinder = (entry: Entry, page: Page) => Home | undefined;

export function homeFinder(pages: readonly Page[]): HomeFinder {
  // The two packages have other pages for one source, so that stands for the page.
  const idOf = (page: Page, entry: Pick<Entry, "kind" | "name">, from = page.package?.name): EntryId =>
    entryId(`${from} ${sourceOf(page)}`, entry);
  const homes = once(
    () =>
      new Map(
        pages.flatMap((page) => page.entries.map((entry) => [idOf(page, entry), { entry, page }] as const)),
      ),
  );
  return ({ home, kind, signatures }, page) =>
    home && signatures.length === 0
      ? homes().get(idOf(page, { kind, name: home.name }, home.package))
      : undefined;
}

/** An entry's item, which is made from its home if it has one. */
export function itemAt(
  entry: Entry,
  name: string,
  page: Page,
  module: PublicModule,
  home: Home | undefined,
): Item {
  if (!home) return itemOf(entry, name, page, module);
  const { exports, notExported, typeOnly } = entry;
  const [from, to] = [lastName(home.entry.name), lastName(entry.name)];
  const signatures = home.entry.signatures.map((signature) => ({
    ...signature,
    text: signature.text.replace(` ${from}`, () => ` ${to}`),
  }));
  const shown = { ...home.entry, name: entry.name, exports, notExported, typeOnly, signatures };
  return Object.assign(itemOf(shown, name, home.page, module), {
    reExport: { entry, page, home: home.entry },
  });
}

export function joinOriginals(named: Catalog["named"]): void {
  for (const { reExport } of [...named.values()].flat())
    if (reExport)
      reExport.original = named.get(reExport.home.name)?.find(({ entry }) => entry === reExport.home);
}

/** The page that has an item in the package which publishes it. */
export function ownPageOf({ reExport, owner, page }: Item): Page {
  return (owner?.reExport ?? reExport)?.page ?? page;
}

export function isInSamePackage(a: Page, b: Page): boolean {
  return a.package?.name === b.package?.name;
}

/** What a type that a package only mentions stands for: the sibling's own item, if that is published beside it. */
export function publishedOriginal({ reExport, entry }: Item): Item | undefined {
  return entry.notExported && reExport?.original?.exports.length ? reExport.original : undefined;
}

/** A page's source file, from the project's folder. */
export function sourceOf({ source, package: from }: Page): string {
  return from && source !== "" ? posix.join(from.folder, source) : source;
}
