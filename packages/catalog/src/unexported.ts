// An entry that cannot be imported is published only where readers need it: a published signature names it, other than
// as a base.

import type { Catalog, Item, ListedMember, PublicModule } from "@podstage/model";
import { compareText, escapeRegExp, isHidden, nameKey, once, oncePer, remember } from "@podstage/model";
import { isInSamePackage, ownPageOf, publishedOriginal } from "./homes.ts";
import { isHiddenPage } from "./items.ts";
import { inheritanceChain, membersIn, proseOwnerOf } from "./resolved-members.ts";

const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const MOST_SEARCHED = 500;

/** @param publish - Puts an item on a module's page. */
export function publishUnexported(
  exported: readonly Item[],
  named: Catalog["named"],
  publish: (item: Item, module: PublicModule) => void,
): void {
  showInheritedMembers(exported);
  const others = [...named.values()]
    .flat()
    .filter(
      ({ entry, page }) => (entry.notExported || entry.addsTo) && !isHidden(entry) && !isHiddenPage(page),
    )
    .filter((item) => !ownPageOf(item).package?.isProseOnly && !publishedOriginal(item));
  const shown = [...exported];
  const add = (item: Item, module: PublicModule): void => {
    publish(item, module);
    showInheritedMembers([item]);
    shown.push(item);
  };
  for (const item of others.filter(({ entry }) => entry.addsTo))
    add(item, exported.find(({ page }) => page === item.page)?.module ?? item.module);

  const waiting = new Map<string, Item[]>();
  for (const item of others) if (item.entry.notExported) remember(waiting, item.name, () => []).push(item);
  if (waiting.size === 0) return;
  // Most signatures name none of them, which one search tells. A pattern of thousands of names would be too large.
  const anyName = new RegExp(
    waiting.size > MOST_SEARCHED ? "" : [...waiting.keys()].map(escapeRegExp).join("|"),
  );
  const waitingIn = oncePer((user: Item): string[] => {
    const code = codeOf(user);
    return (anyName.test(code) && code.match(NAME)?.filter((name) => waiting.has(name))) || [];
  });
  for (const item of shown) {
    const bases = once(() => {
      const chain = item.entry.membersFrom
        ? item.members.flatMap((member) => inheritanceChain({ member }))
        : [];
      return new Set(chain.map(({ owner }) => owner?.name));
    });
    const addNamedBy = (user: Item): void => {
      for (const name of user.entry.signatures.length > 0 ? waitingIn(user) : []) {
        // An entry itself shows what it has from its bases.
        if (bases().has(name) && (user === item || !user.published)) continue;
        const candidates =
          waiting.get(name)?.filter((each) => isInSamePackage(ownPageOf(each), ownPageOf(item))) ?? [];
        const near = candidates.filter(({ page }) => page === user.page);
        for (const each of near.length > 0 ? near : candidates) if (!each.published) add(each, item.module);
      }
    };
    const users = item.members.map(shownThrough);
    addNamedBy(item);
    for (const each of users) each.forEach(addNamedBy);
  }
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

function codeOf({ entry }: Item): string {
  let code = "";
  for (const { text, fieldsFrom = [], callsFrom = "" } of entry.signatures)
    code += ` ${text} ${callsFrom} ${fieldsFrom.map(({ list }) => list).join(" ")}`;
  return code;
}
