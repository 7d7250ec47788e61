import { originOf, type Resolved, resolved, sourceOf } from "@podstage/catalog";
import type { Doc, Entry, Item, PublicName } from "@podstage/model";
import { docsOf, findField, lastName, nameKey, remember, scopeOf, tagNames } from "@podstage/model";
import { compareNames } from "../publication/page-names.ts";
import type { Publication } from "../publication/publication.ts";
import { bagLister, callsOf, listedMembersView } from "./bag-view.ts";
import { type DocPlace, isLabel, versionOf } from "./doc-view.ts";
import { proseViews } from "./overloads.ts";
import type { Badge, EntryView, Reference } from "./types.ts";

const BADGES = tagNames(({ badge }) => badge);

/** The view of an entry or a member whose heading has this level. */
export function entryView(publication: Publication, item: Item, level: number): EntryView {
  const { layout } = publication;
  const { entry, proseOwner, declarer } = resolved(item);
  const outer = item.owner?.entry.signatures.map(({ text }) => text) ?? [];
  const viewsOf = (shown: Resolved, scope: Item): ReturnType<typeof proseViews> => {
    const place = (own: string[]): DocPlace => ({
      level: level + 1,
      prose: { file: shown.proseOwner.page, scope: shown.proseOwner },
      code: { scope, declarations: [...own, ...outer] },
      hasBadges: true,
    });
    return proseViews(shown.entry, place, bagLister(publication, scope));
  };
  const own = viewsOf({ entry: withoutPromotedFields(entry, item), proseOwner, declarer }, item);
  const calls = callsOf(publication, item).flatMap((call) => viewsOf(call, call.declarer).overloads);
  const elsewhere = [...(item.members.length > 0 ? layout.shownElsewhere(item) : [])].filter(
    ([, place]) => place.owner !== item,
  );
  // An alias or a constant is not said to inherit from a type that readers can neither import nor look up.
  const base = entry.inherited && baseOf(publication, item);
  const isAlias = entry.kind === "type";
  const isRow = ([member]: [Item, Item]): boolean =>
    isAlias && ["property", "method"].includes(member.entry.kind);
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
    formerAnchors: publication.forwarding.anchors.get(item) ?? [],
    link: layout.linkTo(item),
    level,
    static: entry.static === true,
    defaultExport: item.exports.some(({ name }) => name === "default"),
    import: preferred && !preferred.name.includes(".") ? importOf(preferred, item) : "",
    aliases: aliasesOf(item),
    source: item.owner ? "" : publication.sourceUrl(sourceOf(item.page)),
    since: versionOf(findField(entry, "since")),
    badges: badgesOf(entry),
    inheritedFrom:
      base && (base.link || ["class", "interface"].includes(item.owner?.entry.kind ?? "")) ? base : null,
    ...own,
    overloads: [...own.overloads, ...calls.map((call) => ({ ...call, title: "Call" }))],
    notExported: entry.notExported === true,
    typeOnly: entry.typeOnly === true,
    addsTo: entry.addsTo ?? "",
    subtypes: referencesTo(publication, item, publication.typeUses.get(item)?.subtypes),
    returnedBy: referencesTo(publication, item, publication.typeUses.get(item)?.returnedBy),
    only: item.variants?.join(" | ") ?? "",
    members:
      item.members.length > 0
        ? layout.membersShownIn(item).map((member) => entryView(publication, member, level + 1))
        : [],
    listed: listedMembersView(
      publication,
      item,
      elsewhere.filter(isRow).map(([member]) => member),
    ),
    inherited: inheritedGroups(
      publication,
      elsewhere.filter((each) => !isRow(each)),
    ),
    unlisted:
      item.members.length === 0
        ? []
        : (item.unlisted ?? []).map((text) => ({ text, context: { scope: item, declarations: [] } })),
  };
}

/** Those of the type's own module come first. The others are named with their namespace. */
function referencesTo({ layout }: Publication, type: Item, users: readonly Item[] = []): Reference[] {
  const named = users.map((user) => {
    const isNear = user.module === type.module;
    const namespace = isNear ? "" : user.module.name.name;
    return { isNear, name: (namespace && `${namespace}.`) + titleOfItem(user), link: layout.linkTo(user) };
  });
  return named
    .sort((a, b) => Number(b.isNear) - Number(a.isNear) || compareNames(a.name, b.name))
    .map(({ name, link }) => ({ name, link }));
}

/** An alias's `@field` items that are its members are shown as those. */
function withoutPromotedFields(entry: Entry, { members }: Item): Entry {
  if (entry.kind !== "type" || entry.membersFrom === undefined) return entry;
  const isMember = (name = ""): boolean => members.some((member) => `${name}.`.startsWith(`${member.name}.`));
  const signatures = entry.signatures.map((signature) => {
    const fields = signature.doc.fields.filter(({ tag, name }) => tag !== "field" || !isMember(name));
    return { ...signature, doc: { ...signature.doc, fields } };
  });
  return { ...entry, signatures };
}

/** What holds for the whole entry: said before its signatures, or of each of them. */
export function badgesOf(entry: Entry): Badge[] {
  const has = (doc: Doc, badge: Badge): boolean => doc.fields.some(({ tag }) => tag === badge);
  const labels = docsOf(entry).flatMap(({ fields }) => fields.filter(isLabel).map(({ tag }) => tag));
  const known = BADGES.filter((badge) => {
    if (badge !== "deprecated") return findField(entry, badge) !== undefined;
    return (
      has(entry.doc, badge) ||
      (entry.signatures.length > 0 && entry.signatures.every(({ doc }) => has(doc, badge)))
    );
  });
  return [...known, ...new Set(labels)];
}

/** An entry's name, or a member's as it is used: `Range.of`, `new Range`, `Range[string]`. */
export function titleOfItem({ owner, name, entry }: Item): string {
  if (!owner) return name;
  if (entry.kind === "constructor" || entry.kind === "construct") return `new ${owner.name}`;
  if (entry.kind === "call") return `${owner.name}()`;
  if (entry.kind === "event") return `${owner.name} event ${name}`;
  if (entry.kind === "index") return `${owner.name}[${name}]`;
  if (name.startsWith("[")) return owner.name + name;
  return /^["'`\d-]/.test(name) ? `${owner.name} ${name}` : `${owner.name}.${name}`;
}

function importOf({ from, name }: PublicName, item: Item): string {
  const { kind, typeOnly } = item.entry;
  const keyword = kind === "interface" || kind === "type" || typeOnly ? "import type" : "import";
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

function baseOf({ layout }: Publication, member: Item): Reference {
  const { from = "", see } = member.entry.inherited ?? {};
  const origin = see === undefined ? originOf(member) : undefined;
  const base = origin?.owner ?? origin;
  return { name: from, link: base?.published ? layout.linkTo(base) : null };
}

function inheritedGroups(publication: Publication, origins: readonly [Item, Item][]): EntryView["inherited"] {
  const groups = new Map<string, EntryView["inherited"][number]>();
  for (const [member, origin] of origins) {
    const base = member.entry.inherited?.from ?? "";
    const group = remember(groups, base, () => ({ from: baseOf(publication, member), members: [] }));
    group.members.push({ name: member.name || member.entry.kind, link: publication.layout.linkTo(origin) });
  }
  return [...groups.values()];
}
