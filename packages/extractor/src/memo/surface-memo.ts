// Finding the surface takes the syntax of every public file, and no edit to a doc comment's text can change it.

import type { PublicSymbol, Route } from "@podstage/compiler";
import { pathOf, Surface } from "@podstage/compiler";
import type { PublicName } from "@podstage/model";
import { remember } from "@podstage/model";
import type { Node } from "typescript/ast";
import type { Program } from "typescript/sync";

export interface SurfaceMemo {
  /** The compiler's keys of the files that addresses name. */
  paths: string[];
  scopes: PublicName[];
  publicSymbols: [declarations: Address[], ...routes: RouteMemo[]][];
  modules: [path: string, names: PublicName[], aliases: Address[]][];
}

type RouteMemo = [scope: number, name: string, title: string, ...aliases: Address[]];

/** A file, then which child to take at each step down to a node. Unlike a position, it outlasts a comment's edit. */
type Address = [file: number, ...steps: number[]];

export function memoOfSurface({ publicSymbols, modules }: Surface): SurfaceMemo {
  const paths = new Map<string, number>();
  const scopes = new Map<PublicName, number>();
  const ordinals = new Map<Node, number>();
  const addressOf = (node: Node): Address => {
    if (!node.parent) return [remember(paths, pathOf(node), () => paths.size)];
    if (!ordinals.has(node))
      childrenOf(node.parent).forEach((child, index) => void ordinals.set(child, index));
    const address = addressOf(node.parent);
    address.push(ordinals.get(node) ?? -1);
    return address;
  };
  const routeMemo = ({ scope, name, title, aliases }: Route): RouteMemo => [
    remember(scopes, scope, () => scopes.size),
    name,
    title,
    ...aliases.map(addressOf),
  ];
  return {
    publicSymbols: publicSymbols.map(({ declarations, routes }) => [
      declarations.map(addressOf),
      ...routes.map(routeMemo),
    ]),
    modules: [...modules].map(([path, { names, aliases }]) => [path, names, aliases.map(addressOf)]),
    paths: [...paths.keys()],
    scopes: [...scopes.keys()],
  };
}

/** The surface of a program that differs from the memo's only in its doc comments. */
export function recallSurface(memo: SurfaceMemo, program: Program): Surface {
  const children = new Map<Node, Node[]>();
  const sources = new Map<number, Node | undefined>();
  const nodeAt = ([file, ...steps]: Address): Node => {
    let node = remember(sources, file, () => program.getSourceFile(memo.paths[file] ?? ""));
    for (const step of steps) {
      const parent = node;
      node = parent && remember(children, parent, () => childrenOf(parent))[step];
    }
    if (!node) throw new Error(`A declaration that ${memo.paths[file]} had is gone.`);
    return node;
  };
  const recalled: Recalled = { memo, nodeAt };
  return new Surface(
    memo.publicSymbols.map((_, id) => new RecalledSymbol(id, recalled)),
    new Map(
      memo.modules.map(([path, names, aliases]) => [
        path,
        {
          names,
          get aliases(): Node[] {
            return aliases.map(nodeAt);
          },
        },
      ]),
    ),
  );
}

interface Recalled {
  memo: SurfaceMemo;
  nodeAt(address: Address): Node;
}

class RecalledSymbol implements PublicSymbol {
  readonly paths: string[];
  readonly routes: Route[];
  private readonly addresses: Address[];
  private nodes: Node[] | undefined;

  constructor(
    readonly id: number,
    private readonly recalled: Recalled,
  ) {
    const { paths, publicSymbols } = recalled.memo;
    const [addresses, ...routes] = publicSymbols[id] ?? [[]];
    this.addresses = addresses;
    this.paths = [...new Set(addresses.map(([file]) => paths[file] ?? ""))];
    this.routes = routes.map((route) => new RecalledRoute(route, recalled));
  }

  get declarations(): Node[] {
    this.nodes ??= this.addresses.map(this.recalled.nodeAt);
    return this.nodes;
  }
}

class RecalledRoute implements Route {
  readonly scope: PublicName;
  readonly name: string;
  readonly title: string;

  constructor(
    private readonly route: RouteMemo,
    private readonly recalled: Recalled,
  ) {
    this.scope = recalled.memo.scopes[route[0]] ?? { from: "", name: "" };
    this.name = route[1];
    this.title = route[2];
  }

  get aliases(): Node[] {
    return (this.route.slice(3) as Address[]).map(this.recalled.nodeAt);
  }
}

function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  parent.forEachChild((child) => void children.push(child));
  return children;
}
