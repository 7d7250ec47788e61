import type { Resolver } from "@podstage/catalog";
import { type Catalog, digestOf, type Item, type PublicModule } from "@podstage/model";
import { findOutlinePlaces, type OutlinePlaces } from "./outline-places.ts";
import { findOwnTypes, type OwnTypes } from "./own-types.ts";
import { ShownMembers } from "./shown-members.ts";

/** What stands with what. It is the same in every format, whatever pages that has. */
export class Arrangement {
  readonly outline: OutlinePlaces;
  readonly ownTypes: OwnTypes;
  readonly members: ShownMembers;
  /** Of what signatures and prose decide about where members are shown, which any page may link to. */
  readonly digest: string;

  constructor(catalog: Catalog, resolver: Resolver) {
    this.outline = findOutlinePlaces(catalog, resolver);
    this.ownTypes = findOwnTypes(catalog, this.outline);
    this.members = new ShownMembers(this.outline);
    const moved: unknown[] = [];
    for (const [index, { items }] of catalog.modules.entries())
      for (const item of items) {
        for (const { anchor, isReached, isCalledHere, calledAs } of item.members)
          if (isReached || isCalledHere || calledAs)
            moved.push(index, anchor, isCalledHere, calledAs?.anchor);
        for (const { anchor } of this.members.withoutHeadings(item)) moved.push(index, anchor);
      }
    this.digest = digestOf(moved);
  }

  /** The module that shows an entry: one that exports it and that the outline has it under, or else its own. */
  moduleOf(item: Item): PublicModule {
    const user = this.ownTypes.userOf.get(item);
    const module = user ? this.moduleOf(user) : this.outline.of.get(item)?.[0]?.module;
    return module?.exports.get(item.name)?.includes(item) ? module : item.module;
  }
}
