// The names in `@fieldOrder` and `@hideFields` follow their fields through a rename.
import { InheritedLists, namesField, namesListedIn } from "@podstage/catalog";
import {
  type Catalog,
  docsOf,
  type Entry,
  entryId,
  idOfItem,
  lastName,
  type Relocation,
} from "@podstage/model";
import { parsePage } from "@podstage/stage-format";

/** A page's text with each name that is no longer one of its entry's fields, and that one of them once had, replaced. */
export function withPresentFields(
  text: string,
  path: string,
  relocations: readonly Relocation[],
  catalog: () => Catalog,
): string {
  const renames = relocations.filter(({ was, now }) => was.owner && was.name !== now.name);
  if (renames.length === 0 || !/@(?:fieldOrder|hideFields)/i.test(text)) return text;
  const lists = new InheritedLists(catalog());
  const items = [...catalog().named.values()]
    .flat()
    .filter(({ page }) => page.path === path)
    .flatMap((item) => [item, ...item.members]);
  const lines = text.split("\n");
  const follow = (entry: Entry, owner?: Entry): void => {
    const item = items.find((each) => idOfItem(each) === entryId(path, entry, owner));
    for (const field of item ? docsOf(entry).flatMap(({ fields }) => fields) : []) {
      if (!item || !field.at || (field.tag !== "fieldOrder" && field.tag !== "hideFields")) continue;
      const fields = lists.fieldNamesOf(item);
      const exists = (written: string): boolean =>
        fields.some(({ holder, name }) => written === holder || namesField(written, holder, name));
      const present = (written: string): string =>
        renames
          .filter(({ was }) => was.name === lastName(written))
          .map(({ now }) => written.slice(0, -lastName(written).length) + now.name)
          .findLast(exists) ?? written;
      const stale = namesListedIn(field).filter((written) => !exists(written));
      const first = field.at.line - 1;
      for (let line = first; line < first + field.text.split("\n").length; line++)
        lines[line] =
          lines[line]?.replace(/(?<=[\s,`:])[^\s,`:]+/g, (word) =>
            stale.includes(word) ? present(word) : word,
          ) ?? "";
    }
    for (const member of entry.members) follow(member, entry);
  };
  for (const entry of parsePage(text, path).entries) follow(entry);
  return lines.join("\n");
}
