// The member lists at signatures: the fields of options and results, and the calls of a property.
import {
  inheritanceChain,
  type ListedMembers,
  proseOwnerOf,
  readMemberList,
  resolved,
} from "@podstage/catalog";
import { type Catalog, type Item, type MemberList, type Page, remember } from "@podstage/model";

export class InheritedLists {
  readonly #known = new Map<Page, Map<MemberList, ListedMembers>>();

  constructor(private readonly catalog: Catalog) {}

  /** The members of a list in one of an item's signatures, without those that are hidden. */
  read(item: Item, list: MemberList): ListedMembers {
    const { declarer } = resolved(item);
    return remember(
      remember(this.#known, declarer.page, () => new Map()),
      list,
      () => {
        const { members, unlisted } = readMemberList(list, { named: this.catalog.named, item: declarer });
        return {
          members: members.filter(({ member }) => isShown(member) || member.owner === declarer),
          unlisted,
        };
      },
    );
  }

  /** The stage2 files that decide what is shown at an entry or a member. */
  pagesBehind(item: Item): Page[] {
    const chain = inheritanceChain({ member: item });
    // Putting in the type arguments is slow, and few members have a list to put them in.
    if (!chain.some(hasList)) return chain.map(({ page }) => page);
    const lists = resolved(item).entry.signatures.flatMap(({ fieldsFrom = [], callsFrom }) => [
      ...fieldsFrom.map(({ list }) => list),
      ...(callsFrom ? [callsFrom] : []),
    ]);
    const fields = lists.flatMap((list) => this.read(item, list).members);
    const calls = fields.flatMap(({ member }) => {
      const list =
        inheritanceChain({ member }).some(hasList) && resolved(member).entry.signatures[0]?.callsFrom;
      return list ? this.read(member, list).members : [];
    });
    return [{ member: item }, ...fields, ...calls].flatMap(inheritanceChain).map(({ page }) => page);
  }
}

function hasList({ entry }: Item): boolean {
  return entry.signatures.some(({ fieldsFrom, callsFrom }) => fieldsFrom?.length || callsFrom);
}

function isShown(member: Item): boolean {
  const { published, shownAt } = proseOwnerOf(member);
  return published || shownAt !== undefined;
}
