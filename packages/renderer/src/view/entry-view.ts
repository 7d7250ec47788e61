import type { Doc, Entry, Item, PublicName } from "@podstage/model";
import {
  docsOf,
  findField,
  hasProse,
  inheritProse,
  lastName,
  nameKey,
  remember,
  scopeOf,
  tagNames,
} from "@podstage/model";
import type { Publication } from "../publication/publication.ts";
import { bagLister } from "./bag-view.ts";
import { type DocPlace, versionOf } from "./doc-view.ts";
import { proseViews } from "./overloads.ts";
import type { Badge, EntryView, Reference } from "./types.ts";

const BADGES = tagNames(({ badge }) => badge);

/** The view of an entry or a member whose heading has this level. */
export function entryView(publication: Publication, item: Item, level: number): EntryView {
  const { layout, resolver } = publication;
  const origin = resolver.originOf(item);
  const entry = origin ? inheritProse(item.entry, origin.entry) : item.entry;
  const author = origin && !docsOf(item.entry).some(hasProse) ? origin : item;
  const outer = item.owner?.entry.signatures.map(({ text }) => text) ?? [];
  const place = (own: string[]): DocPlace => ({
    level: level + 1,
    prose: { file: author.page, scope: author },
    code: { scope: item, declarations: [...own, ...outer] },
  });
  const elsewhere = item.members.length > 0 ? layout.shownElsewhere(item) : new Map<Item, Item>();
  // A module's main export is usually imported as its default, even if it has a name as well.
  const [first] = item.exports;
  const preferred =
    item.exports.find(({ from, name }) => name === "default" && from === first?.from) ?? first;
  return {
    name: item.name,
    title: titleOfItem(item),
    owner: item.owner?.name ?? "",
    kind: entry.kind,
    anchor: item.anchor,
    link: layout.linkTo(item),
    level,
    static: entry.static === true,
    defaultExport: item.exports.some(({ name }) => name === "default"),
    import: preferred && !preferred.name.includes(".") ? importOf(preferred, item) : "",
    aliases: aliasesOf(item),
    source: item.owner ? "" : publication.sourceUrl(item.page.source),
    since: versionOf(findField(entry, "since")),
    badges: badgesOf(entry),
    inheritedFrom: entry.inherited ? baseOf(publication, item) : null,
    ...proseViews(entry, place, bagLister(publication, item)),
    members: item.members.flatMap((member) =>
      elsewhere.has(member) ? [] : [entryView(publication, member, level + 1)],
    ),
    inherited: inheritedGroups(publication, elsewhere),
  };
}

/** What holds for the whole entry: said before its signatures, or of each of them. */
export function badgesOf(entry: Entry): Badge[] {
  const has = (doc: Doc, badge: Badge): boolean => doc.fields.some(({ tag }) => tag === badge);
  return BADGES.filter((badge) => {
    if (badge !== "deprecated") return findField(entry, badge) !== undefined;
    return (
      has(entry.doc, badge) ||
      (entry.signatures.length > 0 && entry.signatures.every(({ doc }) => has(doc, badge)))
    );
  });
}

/** An entry's name, or a member's as it is used: `Range.of`, `new Range`, `Range[string]`. */
export function titleOfItem({ owner, name, entry }: Item): string {
  if (!owner) return name;
  if (entry.kind === "constructor" || entry.kind === "construct") return `new ${owner.name}`;
  if (entry.kind === "call") return `${owner.name}()`;
  if (entry.kind === "index") return `${owner.name}[${name}]`;
  if (name.startsWith("[")) return owner.name + name;
  return /^["'`\d-]/.test(name) ? `${owner.name} ${name}` : `${owner.name}.${name}`;
}

function importOf({ from, name }: PublicName, item: Item): string {
  const keyword = item.entry.kind === "interface" || item.entry.kind === "type" ? "import type" : "import";
  const local = item.name === "default" ? "value" : item.name;
  return `${keyword} ${name === "default" ? local : `{ ${name} }`} from ${JSON.stringify(from)};`;
}

/** A name that differs only by another name of the entry's module is the module's alias, not the entry's. */
function aliasesOf({ exports, module, name }: Item): PublicName[] {
  if (exports.length < 2) return [];
  const scopes = new Set(module.names.map(nameKey));
  return exports
    .slice(1)
    .filter(
      (alias) =>
        !/^default(?:\.|$)/.test(alias.name) &&
        (lastName(alias.name) !== name || !scopes.has(nameKey(scopeOf(alias)))),
    );
}

function baseOf({ layout, resolver }: Publication, member: Item): Reference {
  const { from = "", see } = member.entry.inherited ?? {};
  const base = see === undefined ? resolver.originOf(member)?.owner : undefined;
  return { name: from, link: base ? layout.linkTo(base) : null };
}

function inheritedGroups(publication: Publication, origins: ReadonlyMap<Item, Item>): EntryView["inherited"] {
  const groups = new Map<string, EntryView["inherited"][number]>();
  for (const [member, origin] of origins) {
    const base = member.entry.inherited?.from ?? "";
    const group = remember(groups, base, () => ({ from: baseOf(publication, member), members: [] }));
    group.members.push({ name: member.name || member.entry.kind, link: publication.layout.linkTo(origin) });
  }
  return [...groups.values()];
}
