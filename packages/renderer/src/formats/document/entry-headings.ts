import { titleOfItem } from "@podstage/catalog";
import { type Item, oncePer } from "@podstage/model";
import type { Publication } from "../../publication/publication.ts";
import { type Heading, oneLine, visible } from "./printer.ts";

/** The heading that the built-in templates give an entry or a member. */
export interface EntryHeading extends Heading {
  /** What follows the name where another heading has it too: ` (type)`. POD finds a section by its title. */
  suffix: string;
}

/** Gives the headings of a page's entries and members, by anchor, without writing the page. */
export function entryHeadings({
  layout,
  arrangement,
}: Publication): (page: string) => ReadonlyMap<string, EntryHeading> {
  return oncePer((page: string) => {
    const topic = layout.topicAt(page);
    const items = (topic ? layout.itemsOn(topic) : []).flatMap((item) => [
      item,
      ...arrangement.members.withHeadings(item),
    ]);
    const counts = new Map<string, number>();
    for (const title of items.map(titleOfItem)) counts.set(title, (counts.get(title) ?? 0) + 1);
    const headingOf = (item: Item): EntryHeading => {
      const { kind, static: isStatic } = item.entry;
      const suffix = counts.get(titleOfItem(item)) === 1 ? "" : ` (${isStatic ? "static " : ""}${kind})`;
      return {
        depth:
          (topic?.kind === "group" || (topic?.kind === "entry" && topic.item === (item.owner ?? item))
            ? 1
            : 2) + (item.owner ? 1 : 0),
        title: oneLine(visible(titleOfItem(item) + suffix)),
        anchor: item.anchor,
        suffix,
      };
    };
    return new Map(items.map((item) => [item.anchor, headingOf(item)]));
  });
}
