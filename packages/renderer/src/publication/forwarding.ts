// The addresses that entries and members had before a rename or a move.
import { anchorOf, memberAnchor } from "@podstage/catalog";
import {
  type Address,
  type Catalog,
  type Item,
  idOfAddress,
  idOfItem,
  type Relocation,
  remember,
  scopeOf,
} from "@podstage/model";
import type { Link, MovedView } from "../view/types.ts";
import { type Layout, modulePath } from "./layout.ts";

export interface Forwarding {
  /** The anchors that something had on the page where it still is. */
  anchors: Map<Item, string[]>;
  /** By a page's path, what has left it. That page may be gone itself. */
  moved: Map<string, MovedView[]>;
}

export function findForwarding(
  catalog: Catalog,
  layout: Layout,
  relocations: readonly Relocation[],
): Forwarding {
  const forwarding: Forwarding = { anchors: new Map(), moved: new Map() };
  if (relocations.length === 0) return forwarding;
  const items = catalog.modules.flatMap((module) => module.items.flatMap((item) => [item, ...item.members]));
  const byId = new Map(items.map((item) => [idOfItem(item), item]));
  const keyOf = ({ page, anchor }: Link): string => `${page}#${anchor}`;
  const taken = new Set(
    items.flatMap((item) =>
      layout.addressesAt(layout.pathOf(item.module), item.owner?.anchor, item.anchor).map(keyOf),
    ),
  );
  const forward = (old: Link, name: string, item: Item): void => {
    if (taken.has(keyOf(old))) return;
    taken.add(keyOf(old));
    const link = layout.linkTo(item);
    const isShownThere =
      link.page === old.page && (!item.owner || layout.membersShownIn(item.owner).includes(item));
    if (isShownThere) remember(forwarding.anchors, item, () => []).push(old.anchor);
    else
      remember(forwarding.moved, old.page, () => []).push({
        anchor: old.anchor,
        name,
        title: item.owner ? `${item.owner.name}.${item.name || item.entry.kind}` : item.name,
        link,
      });
  };
  for (const { was, now } of relocations.toReversed()) {
    const item = byId.get(idOfAddress(now));
    if (!item) continue;
    const page = was.exported ? modulePath(scopeOf(was.exported)) : layout.pathOf(item.module);
    const ownerOf = ({ owner, ...rest }: Address): string | undefined =>
      owner && anchorOf({ ...rest, ...owner });
    for (const old of layout.addressesAt(page, ownerOf(was), anchorOf(was)))
      forward(old, was.owner ? `${was.owner.name}.${was.name || was.kind}` : was.name, item);
    for (const member of was.owner ? [] : layout.membersShownIn(item))
      for (const old of layout.addressesAt(page, anchorOf(was), memberAnchor(anchorOf(was), member.entry)))
        forward(old, `${was.name}.${member.name || member.entry.kind}`, member);
  }
  return forwarding;
}
