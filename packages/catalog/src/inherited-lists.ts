// The member lists at signatures: the fields of options and results, and the calls of a property.
import {
  type Catalog,
  type Doc,
  type Item,
  type ListedMember,
  type MemberList,
  oncePer,
  type Page,
  remember,
  type Signature,
} from "@podstage/model";
import { ownPageOf } from "./homes.ts";
import { type ListedMembers, readMemberList } from "./member-lists.ts";
import { namesInSignature } from "./references.ts";
import {
  inheritanceChain,
  proseOwnerOf,
  type Resolved,
  resolved,
  resolveListed,
} from "./resolved-members.ts";

export class InheritedLists {
  /**
   * Many signatures of a page have the same list. One that has other names than those of entries is its signature's alone.
   * A re-export shares both with its original, and its lists lead to its own package, so its own page comes first.
   */
  readonly #known = oncePer((_ownPage: Page) => new Map<Page | Doc, Map<MemberList, ListedMembers>>());

  constructor(private readonly catalog: Catalog) {}

  /** The members of a list in one of an item's signatures, without those that are hidden. */
  read(item: Item, signature: Signature, list: MemberList): ListedMembers {
    const { declarer, names } = resolved(item);
    const known = remember(
      this.#known(ownPageOf(declarer)),
      /[<{]/.test(list) ? signature.doc : declarer.page,
      () => new Map(),
    );
    return remember(known, list, () => {
      const place = { named: this.catalog.named, item: declarer, names: namesInSignature(names, signature) };
      const { members, ...others } = readMemberList(list, place);
      return {
        ...others,
        members: members.filter(({ member }) => isShown(member) || member.owner === declarer),
      };
    });
  }

  /** The call signatures of a property whose type has a name. */
  callsOf(item: Item): Resolved[] {
    return this.#callMembers(item)
      .filter(({ member }) => member.entry.kind === "call")
      .map(resolveListed);
  }

  /** Every field that an entry or a member may list, with its parameter's name, `return`, or the entry's own. */
  fieldNamesOf(item: Item): { holder: string; name: string }[] {
    const ofSignatures = [{ ...resolved(item), declarer: item }, ...this.callsOf(item)].flatMap(
      ({ entry, declarer }) =>
        entry.signatures.flatMap((signature) => [
          ...signature.doc.fields.flatMap(({ tag, name = "" }) => {
            const [holder = "", field] = name.split(".");
            return field === undefined
              ? tag === "field"
                ? { holder: "", name }
                : []
              : { holder, name: field };
          }),
          ...(signature.fieldsFrom ?? []).flatMap(({ name: holder, list }) =>
            this.read(declarer, signature, list).members.map(({ member }) => ({
              holder: holder.replace("await ", ""),
              name: member.name,
            })),
          ),
        ]),
    );
    return [...ofSignatures, ...item.members.map(({ name }) => ({ holder: item.name, name }))];
  }

  #callMembers(item: Item): ListedMember[] {
    const [signature] = resolved(item).entry.signatures;
    return signature?.callsFrom ? this.read(item, signature, signature.callsFrom).members : [];
  }

  /** The stage2 files that decide what is shown at an entry or a member. */
  pagesBehind(item: Item): Page[] {
    const chain = inheritanceChain({ member: item });
    // Putting in the type arguments is slow, and few members have a list to put them in.
    if (!chain.some(hasList)) return chain.map(({ page }) => page);
    const fields = resolved(item)
      .entry.signatures.flatMap(
        (each) => each.fieldsFrom?.flatMap(({ list }) => this.read(item, each, list).members) ?? [],
      )
      .concat(this.#callMembers(item));
    const calls = fields.flatMap(({ member }) =>
      inheritanceChain({ member }).some(hasList) ? this.#callMembers(member) : [],
    );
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
