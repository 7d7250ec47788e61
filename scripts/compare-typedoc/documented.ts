import { buildCatalog, originOf, resolved } from "@podstage/catalog";
import { docsOf, type Item, type Page } from "@podstage/model";
import { docProse, entryProse, squash } from "./prose.ts";

/** What podstage's pages hold: items and modules by exported name, and the prose of each. */
export class Documented {
  readonly items = new Map<string, Item[]>();
  readonly modules = new Map<string, string>();
  private readonly prose = new Map<Item, string>();

  constructor(pages: readonly Page[]) {
    const catalog = buildCatalog(pages);
    for (const item of catalog.modules.flatMap(({ items }) => items)) {
      // An inherited member's signatures stand only at its origin.
      for (const member of item.members)
        member.entry = { ...member.entry, signatures: resolved(member).entry.signatures };
      for (const { name } of item.exports) this.items.set(name, [...(this.items.get(name) ?? []), item]);
    }
    for (const { scopes, doc, sections } of pages.filter(({ kind }) => kind === "module")) {
      for (const { name } of scopes)
        this.modules.set(name, squash(docProse(doc) + sections.map(({ text }) => text).join()));
    }
  }

  /** An inherited member's prose is its origin's. */
  holders(item: Item): Item[] {
    const origin = originOf(item);
    return origin ? [item, origin] : [item];
  }

  proseOf(item: Item): string {
    const prose =
      this.prose.get(item) ??
      squash(
        this.holders(item)
          .map(({ entry }) => entryProse(entry))
          .join(),
      );
    this.prose.set(item, prose);
    return prose;
  }

  fieldProse(item: Item, name: string): string {
    const fields = this.holders(item).flatMap(({ entry }) => docsOf(entry).flatMap((doc) => doc.fields));
    return squash(
      fields.map((field) => (field.name === name ? `${field.text} ${field.default ?? ""}` : "")).join(),
    );
  }
}
