// Where the outlines put each module, guide, entry and member.
import { mainModuleOf, type OutlineNode, type Resolver, readOutline } from "@podstage/catalog";
import {
  type Catalog,
  type Item,
  type Page,
  type PublicModule,
  remember,
  type Target,
} from "@podstage/model";

/** One mention in an outline, with what stands above it there. */
export interface OutlinePlace {
  node: OutlineNode;
  /** Its number among all items, from the top. */
  rank: number;
  /** The groups around it, from the outside in. For a member, only those inside its owner. */
  groups: OutlineNode[];
  module: PublicModule | undefined;
  /** The nearest entry, or group with an address, whose page it shares. */
  host: Item | OutlineNode | undefined;
}

export interface OutlinePlaces {
  /** All outlines as one. A package's is below its main module. */
  nodes: OutlineNode[];
  of: ReadonlyMap<Target | Page, OutlinePlace[]>;
  /** The groups that have an address. */
  pages: OutlinePlace[];
}

export function findOutlinePlaces(catalog: Catalog, resolver: Resolver): OutlinePlaces {
  const nodes: OutlineNode[] = [];
  for (const file of catalog.outlines) {
    const own = readOutline(file, catalog, resolver).nodes;
    const main = file.package && file.path !== file.package.path ? mainModuleOf(file, catalog) : undefined;
    if (!main) nodes.push(...own);
    else
      nodeOf(main, nodes, file).children.push(
        ...own.flatMap((node) => (node.target === main ? node.children : node)),
      );
  }
  const places: OutlinePlaces & { of: Map<Target | Page, OutlinePlace[]> } = {
    nodes,
    of: new Map(),
    pages: [],
  };
  let rank = 0;
  const visit = (
    node: OutlineNode,
    around: Pick<OutlinePlace, "groups" | "module" | "host">,
    inOwner: OutlineNode[],
  ): void => {
    const target =
      node.target && "is" in node.target && node.target.is === "item"
        ? (node.target.contents ?? node.target)
        : node.target;
    const isMember = target && "owner" in target && target.owner !== undefined;
    const place = { ...around, node, rank: rank++, ...(isMember && { groups: inOwner }) };
    if (target) remember(places.of, target, () => []).push(place);
    else if (node.address !== undefined) places.pages.push(place);
    for (const child of node.children) {
      if (!target) {
        const host = node.address === undefined ? around.host : node;
        visit(child, { ...around, groups: [...around.groups, node], host }, [...inOwner, node]);
      } else if (!("is" in target) || isMember) visit(child, around, inOwner);
      else if (target.is === "item") visit(child, { ...around, host: target }, []);
      else visit(child, { groups: [], module: target, host: undefined }, []);
    }
  };
  for (const node of nodes) visit(node, { groups: [], module: undefined, host: undefined }, []);
  return places;
}

/** A module's item, which is added at the end if there is none. */
function nodeOf(module: PublicModule, nodes: OutlineNode[], file: Page): OutlineNode {
  const all = (list: readonly OutlineNode[]): OutlineNode[] =>
    list.flatMap((node) => [node, ...all(node.children)]);
  const known = all(nodes).find(({ target }) => target === module);
  const node = known ?? {
    title: "",
    target: module,
    description: "",
    address: undefined,
    children: [],
    file,
  };
  if (!known) nodes.push(node);
  return node;
}
