import {
  asSeenFrom,
  namesInSignature,
  originOf,
  ownPageOf,
  type Resolved,
  resolved,
  sourceOf,
} from "@podstage/catalog";
import type { Entry, Field, Item, PublicName, Signature } from "@podstage/model";
import {
  docsOf,
  FACT_TAGS,
  fieldOfWhole,
  lastName,
  nameKey,
  remember,
  scopeOf,
  tagNames,
} from "@podstage/model";
import { compareNames } from "../publication/page-names.ts";
import type { Publication } from "../publication/publication.ts";
import { bagLister, callsOf, listedMembersView } from "./bag-view.ts";
import { type DocPlace, isLabel, versionOf } from "./doc-view.ts";
import { importOfEntry } from "./import-lines.ts";
import { proseViews } from "./overloads.ts";
import type { Badge, EntryView, Reference } from "./types.ts";

const BADGES = tagNames(({ badge }) => badge);

/** The view of an entry or a member whose heading has this level. */
export function entryView(publication: Publication, item: Item, level: number): EntryView {
  const { layout } = publication;
  const whole = resolved(item);
  const { entry } = whole;
  const viewsOf = (shown: Resolved, scope: Item): ReturnType<typeof proseViews> => {
    const badges = badgesOf(shown.entry);
    const place = (signature?: Signature): DocPlace => ({
      level: level + 1,
      prose: { file: shown.proseOwner.page, scope: shown.proseOwner },
      code: { scope: item, names: signature ? namesInSignature(shown.names, signature) : shown.names },
      badges,
    });
    return proseViews(shown.entry, place, bagLister(publication, scope, item));
  };
  const own = viewsOf({ ...whole, entry: withoutPromotedFields(entry, item) }, item);
  const calls = callsOf(publication, item).flatMap((call) => viewsOf(call, call.declarer).overloads);
  const elsewhere = [...(item.members.length > 0 ? layout.shownElsewhere(item) : [])].filter(
    ([, place]) => place.owner !== item,
  );
  // An alias or a constant is not said to inherit from a type that readers can neither import nor look up.
  const base = entry.inherited && baseOf(publication, item);
  // A component's props are a constant's properties.
  const rowKinds =
    entry.kind === "type" ? ["property", "method"] : entry.kind === "const" ? ["property"] : [];
  const isRow = ([member]: [Item, Item]): boolean => rowKinds.includes(member.entry.kind);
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
    import: importOfEntry(item),
    aliases: aliasesOf(item),
    source: item.owner ? "" : publication.sourceUrl(sourceOf(item.page)),
    since: versionOf(sinceOf(entry)),
    badges: badgesOf(entry),
    inheritedFrom:
      base && (base.link || ["class", "interface"].includes(item.owner?.entry.kind ?? "")) ? base : null,
    doc: own.doc,
    closing: own.closing,
    overloads: [...own.overloads, ...calls.map((call) => ({ ...call, title: "Call" }))],
    notExported: entry.notExported === true,
    typeOnly: entry.typeOnly === true,
    addsTo: entry.addsTo ?? "",
    subtypes: referencesTo(publication, item, publication.typeUses.get(item)?.subtypes),
    returnedBy: referencesTo(publication, item, publication.typeUses.get(item)?.returnedBy),
    only: item.variants?.join(" | ") ?? "",
    constraint: item.isConstraint === true,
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
        : (item.unlisted ?? []).map(({ text, names }) => ({ text, context: { scope: item, names } })),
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

/** The `@since` of the whole entry or, where every overload has one, the earliest. */
export function sinceOf(entry: Entry): Field | undefined {
  const first = fieldOfWhole(entry, "since");
  if (!first || entry.signatures.length < 2 || entry.doc.fields.includes(first)) return first;
  const all = entry.signatures.flatMap(({ doc }) => doc.fields.filter(({ tag }) => tag === "since"));
  return all.sort((a, b) => a.text.localeCompare(b.text, "en", { numeric: true }))[0];
}

/** What holds for the whole entry: said before its signatures, or of each of them. */
export function badgesOf(entry: Entry): Badge[] {
  const fields = docsOf(entry).flatMap((doc) => doc.fields.filter(({ tag }) => !FACT_TAGS.includes(tag)));
  const known = BADGES.filter(
    (badge) => fields.some(({ tag }) => tag === badge) && fieldOfWhole(entry, badge),
  );
  return [...known, ...new Set(fields.filter(isLabel).map(({ tag }) => tag))];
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
  const base = origin && asSeenFrom(ownPageOf(member), origin.owner ?? origin);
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
