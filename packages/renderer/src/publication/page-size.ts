import { resolved } from "@podstage/catalog";
import { type Item, type Signature, textsOf } from "@podstage/model";
import type { InheritedLists } from "./inherited-lists.ts";

/** The bytes of HTML that each part takes, as fitted to the pages of real libraries. */
const BYTES = { entry: 750, member: 330, field: 330, perCharacterOfSignature: 4.5, perCharacterOfProse: 2 };

/** About how much HTML an entry or a member takes, without its members. It is known before anything is rendered. */
export function htmlSize(item: Item, lists: InheritedLists): number {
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
