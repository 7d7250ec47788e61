import { type Address, livePath } from "@podstage/model";
import type { EntryNode, PageTree } from "@podstage/stage-format";
import { entriesOf, labelOf } from "./nodes.ts";

/** An entry or a member, and what is around it. */
export interface Subject {
  node: EntryNode;
  owner: Subject | undefined;
  page: PageTree;
  /** The page's entries, or the owner's members. */
  siblings: readonly EntryNode[];
  index: number;
}

/** A page's entries, each followed by its members. */
export function subjectsOf(page: PageTree): Subject[] {
  return entriesOf(page).flatMap((node, index, siblings) => {
    const owner: Subject = { node, owner: undefined, page, siblings, index };
    const members = node.members.map((member, position) => ({
      node: member,
      owner,
      page,
      siblings: node.members,
      index: position,
    }));
    return [owner, ...members];
  });
}

/** `cut`, or `Box.put`. */
export function fullLabel({ node, owner }: Subject): string {
  return owner ? `${owner.node.name}.${labelOf(node)}` : node.name;
}

export function addressOf({ node, owner, page }: Subject): Address {
  const [exported] = (owner?.node ?? node).exports;
  return {
    kind: node.kind,
    name: node.name,
    ...(node.static && { static: true }),
    ...(owner && { owner: { kind: owner.node.kind, name: owner.node.name } }),
    path: livePath(page.path),
    ...(exported && { exported }),
  };
}
