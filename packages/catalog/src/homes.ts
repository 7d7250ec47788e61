// In a workspace, an entry that comes from a sibling is only named in stage2. Its signatures and prose are the sibling's.
import { posix } from "node:path";
import {
  type Catalog,
  type Entry,
  type EntryId,
  entryId,
  type Item,
  isUsableAs,
  lastName,
  once,
  overrideKey,
  type Page,
  type PublicModule,
} from "@podstage/model";
import { type Name, replaceNames } from "@podstage/tokenizer";
import { itemOf } from "./items.ts";
import { mapCode } from "./signature-code.ts";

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
  const renamed = withName(home.entry, entry.name);
  const shown = { ...renamed, exports, notExported, typeOnly };
  return Object.assign(itemOf(shown, name, home.page, module), {
    reExport: { entry, page, home: home.entry },
  });
}

/** An entry under another name: in its declaration, and wherever it names itself. */
function withName(entry: Entry, name: string): Entry {
  const [from, to] = [lastName(entry.name), lastName(name)];
  if (from === to) return { ...entry, name };
  const isOther = entry.namesFrom?.some((each) => each.name === from);
  const isOwn = ({ text, role, module }: Name): boolean =>
    role === "declared" ||
    (text === from && role !== "bound" && module === undefined && !isOther && isUsableAs(role, entry.kind));
  const rename = (code: string, isList: boolean): string =>
    isList ? code : replaceNames(code, (each) => (isOwn(each) ? to : undefined));
  const inCode = (each: Entry): Entry => ({
    ...each,
    signatures: each.signatures.map((signature) => mapCode(signature, rename)),
    members: each.members.map(inCode),
  });
  return { ...inCode(entry), name };
}

export function joinOriginals(named: Catalog["named"]): void {
  for (const item of [...named.values()].flat()) {
    const { reExport } = item;
    const original = reExport && named.get(reExport.home.name)?.find(({ entry }) => entry === reExport.home);
    if (!original) continue;
    reExport.original = original;
    original.reExports = [...(original.reExports ?? []), item];
  }
}

/** The item that stands for another on a reader's page: that package's own export of it, or else the declaring package's. */
export function asSeenFrom(reader: Page, item: Item): Item {
  const entry = item.owner ?? item;
  const original = entry.reExport?.original ?? entry;
  const copy = original.reExports?.find((each) => isInSamePackage(ownPageOf(each), reader));
  const shown = (copy && (publishedOriginal(copy) ?? copy)) ?? original;
  if (shown === entry) return item;
  const key = overrideKey(item.entry);
  return item.owner ? (shown.members.find((member) => overrideKey(member.entry) === key) ?? item) : shown;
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
