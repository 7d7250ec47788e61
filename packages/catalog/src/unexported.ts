// An entry that cannot be imported is published only where readers need it: a published signature names it, other than
// as a base.

import type { Catalog, Item, ListedMember, PublicModule } from "@podstage/model";
import {
  compareText,
  escapeRegExp,
  isHidden,
  lastName,
  nameKey,
  once,
  oncePer,
  remember,
} from "@podstage/model";
import { namesIn } from "@podstage/tokenizer";
import { asSeenFrom, isInSamePackage, ownPageOf, publishedOriginal } from "./homes.ts";
import { isHiddenPage } from "./items.ts";
import { readMemberList } from "./member-lists.ts";
import { namesAt, namesInSignature, referenceOf } from "./references.ts";
import { inheritanceChain, membersIn, proseOwnerOf } from "./resolved-members.ts";

const MOST_SEARCHED = 500;

/**
 * @param modules - It gains one for the globals of each package that has any.
 * @param publish - Puts an item on a module's page.
 * @param isLeftOut - Whether only modules that the settings leave out export an item. Such a type is published like these.
 */
export function publishUnexported(
  exported: readonly Item[],
  { named, modules }: Pick<Catalog, "named" | "modules">,
  publish: (item: Item, module: PublicModule) => void,
  isLeftOut: (item: Item) => boolean,
): void {
  showInheritedMembers(exported);
  const others = [...named.values()]
    .flat()
    .filter((item) => item.entry.notExported || item.entry.addsTo || isLeftOut(item))
    .filter(({ entry, page }) => !isHidden(entry) && !isHiddenPage(page))
    .filter((item) => !ownPageOf(item).package?.isProseOnly && !publishedOriginal(item));
  const shown = [...exported];
  const add = (item: Item, module: PublicModule): void => {
    publish(item, module);
    showInheritedMembers([item]);
    shown.push(item);
  };
  for (const item of others.filter(({ entry }) => entry.addsTo))
    add(
      item,
      item.entry.addsTo === "global"
        ? addGlobal(modules, item)
        : (exported.find(({ page }) => page === item.page)?.module ?? item.module),
    );

  const waiting = new Set(others.filter((item) => item.entry.notExported || isLeftOut(item)));
  if (waiting.size === 0) return;
  // Most signatures name none of them, which one search tells. A pattern of thousands of names would be too large.
  const words = new Set(
    [...waiting].flatMap(({ name, reExport }) => [name, lastName(reExport?.home.name ?? name)]),
  );
  const anyWord = new RegExp(
    words.size > MOST_SEARCHED ? "" : `(?<![\\w$])(?:${[...words].map(escapeRegExp).join("|")})(?![\\w$])`,
  );
  const hasWord = (code: string): boolean => anyWord.test(code);
  const otherNamesIn = oncePer(({ entry, reExport }: Item): string[] =>
    ((reExport?.home ?? entry).namesFrom ?? []).flatMap(({ name, source }) =>
      hasWord(source.name) ? name : [],
    ),
  );
  const entriesIn = oncePer((user: Item): Item[] => {
    const otherNames = otherNamesIn(user.owner ?? user);
    return entriesNamedBy(
      user,
      named,
      (code) => hasWord(code) || otherNames.some((name) => code.includes(name)),
    );
  });
  for (const item of shown) {
    const bases = once(() => {
      const chain = item.entry.membersFrom
        ? item.members.flatMap((member) => inheritanceChain({ member }))
        : [];
      return new Set(chain.map(({ owner }) => owner));
    });
    const addNamedBy = (user: Item): void => {
      for (const found of user.entry.signatures.length > 0 ? entriesIn(user) : []) {
        const each = asSeenFrom(ownPageOf(item), found);
        if (!waiting.has(each) || each.published || !isInSamePackage(ownPageOf(each), ownPageOf(item)))
          continue;
        // An entry itself shows what it has from its bases.
        if (!bases().has(each) || (user !== item && user.published)) add(each, item.module);
      }
    };
    const users = item.members.map(shownThrough);
    addNamedBy(item);
    for (const each of users) each.forEach(addNamedBy);
  }
}

/** Lists an item among its package's globals, under its whole name. They follow the package's main module. */
function addGlobal(modules: PublicModule[], item: Item): PublicModule {
  const parent = item.module;
  const name = { from: parent.name.from, name: "Globals" };
  const known = modules.find((module) => module.isGlobals && module.parent === parent);
  const globals = known ?? {
    is: "module",
    isGlobals: true,
    name,
    names: [name],
    parent,
    pages: [],
    items: [],
    exports: new Map(),
  };
  if (!known) modules.splice(modules.indexOf(parent) + 1, 0, globals);
  item.name = item.entry.name;
  remember(globals.exports, item.name, () => []).push(item);
  return globals;
}

/** Gives each member that has no published entry of its own to the nearest heir: a class or an interface if there is one. */
function showInheritedMembers(owners: readonly Item[]): void {
  const claims = owners
    .filter(({ members }) => members.some(({ inheritedFrom }) => inheritedFrom))
    .flatMap((owner) => {
      const isShape = owner.entry.kind === "class" || owner.entry.kind === "interface";
      const name = owner.exports.map(nameKey)[0] ?? "";
      return owner.members.flatMap((member) =>
        (member.inheritedFrom ? proseOwnersOf(member.inheritedFrom) : [])
          .filter(({ published, shownAt }) => !published && !shownAt)
          .map((proseOwner) => ({
            member,
            proseOwner,
            isShape,
            name,
            distance: inheritanceChain({ member }).length,
          })),
      );
    });
  claims.sort(
    (a, b) =>
      Number(b.proseOwner.owner === b.member.owner) - Number(a.proseOwner.owner === a.member.owner) ||
      Number(b.isShape) - Number(a.isShape) ||
      a.distance - b.distance ||
      compareText(a.name, b.name),
  );
  for (const { proseOwner, member } of claims) proseOwner.shownAt ??= member;
}

/** Those whose prose an inherited member shows. */
function proseOwnersOf(inheritedFrom: ListedMember): Item[] {
  const nearest = proseOwnerOf(inheritedFrom.member);
  if (!inheritedFrom.combined && !nearest.inheritedFrom) return [nearest];
  const proseOwners = new Set(membersIn(inheritedFrom).map(proseOwnerOf));
  for (const proseOwner of proseOwners)
    for (const each of proseOwner.inheritedFrom ? membersIn(proseOwner.inheritedFrom) : [])
      proseOwners.add(proseOwnerOf(each));
  return [...proseOwners];
}

/** A member, and the unpublished ones whose signatures it shows. */
function shownThrough(member: Item): Item[] {
  const isShownHere =
    member.inheritedFrom && proseOwnersOf(member.inheritedFrom).some(({ shownAt }) => shownAt === member);
  return isShownHere ? inheritanceChain({ member }) : [member];
}

/** The entries that an item's own signatures refer to, or list fields from. Only code that passes `mayName` is read. */
function entriesNamedBy(user: Item, named: Catalog["named"], mayName: (code: string) => boolean): Item[] {
  return user.entry.signatures.flatMap((signature) => {
    const { text, fieldsFrom = [], callsFrom } = signature;
    const lists = [...fieldsFrom.map(({ list }) => list), ...(callsFrom ? [callsFrom] : [])].filter(mayName);
    const texts = [text].filter(mayName);
    if (lists.length + texts.length === 0) return [];
    const names = namesInSignature(namesAt(user), signature);
    const referred = [...texts, ...lists.filter((list) => /[<{]/.test(list))]
      .flatMap((code) => namesIn(code))
      .flatMap((name) => {
        const reference = mayName(name.text) ? referenceOf(name, names) : undefined;
        return reference?.kind === "entry" && reference.target.is === "item" ? reference.target : [];
      });
    const listed = lists.flatMap((list) =>
      readMemberList(list, { named, item: user, names }).members.flatMap(membersIn),
    );
    return [...referred, ...listed].map((each) => each.owner ?? each);
  });
}
