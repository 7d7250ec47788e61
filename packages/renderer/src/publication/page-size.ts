import { type InheritedLists, resolved } from "@podstage/catalog";
import { type Item, type PublicModule, type Signature, textsOf } from "@podstage/model";
import type { ShownMembers } from "./shown-members.ts";

/** The bytes of HTML that each part takes, as fitted to the pages of real libraries. */
const BYTES = { entry: 750, member: 330, field: 330, perCharacterOfSignature: 4.5, perCharacterOfProse: 2 };

/** Version 0.2.0 split a module of the site beyond 300 kB. This is less, as a module may have lost some prose since. */
const LARGEST_PAGE = 200_000;

/** Whether 0.2.0 may have given a module's entries pages of their own on the site, which links may still lead to. */
export function isLarge(module: PublicModule, members: ShownMembers, lists: InheritedLists): boolean {
  let size = 0;
  return module.items.some((item) => {
    const shown = item.members.filter((member) => !member.isReached && !members.elsewhere(item).has(member));
    for (const each of [item, ...shown]) size += htmlSize(each, lists);
    return size > LARGEST_PAGE;
  });
}

/** About how much HTML an entry or a member takes, without its members. */
function htmlSize(item: Item, lists: InheritedLists): number {
  const { entry } = resolved(item);
  const [bags, prose] = [new Map<string, Signature>(), new Set(textsOf(entry.doc))];
  let code = 0;
  for (const signature of entry.signatures) {
    const { text, doc, fieldsFrom = [] } = signature;
    code += text.length;
    for (const each of textsOf(doc)) prose.add(each);
    for (const { list } of fieldsFrom) bags.set(list, signature);
  }
  return (
    (item.owner ? BYTES.member : BYTES.entry) +
    BYTES.field *
      [...bags].reduce(
        (sum, [list, signature]) => sum + lists.read(item, signature, list).members.length,
        0,
      ) +
    BYTES.perCharacterOfSignature * code +
    BYTES.perCharacterOfProse * [...prose].reduce((sum, { length }) => sum + length, 0)
  );
}
