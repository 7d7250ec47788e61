// The checker prints a name that is out of scope bare, or else as `import("./a.js").Name`. The first is for readers, and keeps
// the names of aliases that nothing exports. The second says where each name is from. Here the two are laid side by side.
import {
  type ImportTypeNode,
  isImportTypeNode,
  isTypeQueryNode,
  isTypeReferenceNode,
  type Node,
} from "typescript/ast";
import { printExpression } from "./syntax/expression.ts";
import { childrenOf } from "./syntax/source-text.ts";

export function hasNames(node: Node): boolean {
  return isTypeReferenceNode(node) || isTypeQueryNode(node) || node.forEachChild(hasNames) === true;
}

/** Notes, for each name in `bare`, the import type that stands in its place in `qualified`. */
export function pairImports(bare: Node, qualified: Node, imports: WeakMap<Node, ImportTypeNode>): void {
  const isPair = nameOf(bare) !== "" && isImportTypeNode(qualified);
  if (isPair) imports.set(bare, qualified);
  const [ours = [], theirs = []] = [bare, qualified].map((node) =>
    isPair ? Array.from((node as ImportTypeNode).typeArguments ?? []) : childrenOf(node),
  );
  if ((isPair || bare.kind === qualified.kind) && ours.length === theirs.length)
    for (const [index, child] of ours.entries()) pairImports(child, theirs[index] ?? child, imports);
  else pairByName(bare, importsIn(qualified), imports);
}

/** Where an alias has been spelled out on one side, the places no longer match. */
function pairByName(
  node: Node,
  candidates: readonly ImportTypeNode[],
  imports: WeakMap<Node, ImportTypeNode>,
): void {
  const name = nameOf(node);
  const found =
    name === ""
      ? undefined
      : candidates.find(
          ({ qualifier }) => qualifier && `.${printExpression(qualifier)}`.endsWith(`.${name}`),
        );
  if (found && !imports.has(node)) imports.set(node, found);
  if (candidates.length > 0) node.forEachChild((child) => pairByName(child, candidates, imports));
}

function importsIn(node: Node): ImportTypeNode[] {
  return [...(isImportTypeNode(node) ? [node] : []), ...childrenOf(node).flatMap(importsIn)];
}

function nameOf(node: Node): string {
  return isTypeReferenceNode(node)
    ? printExpression(node.typeName)
    : isTypeQueryNode(node)
      ? printExpression(node.exprName)
      : "";
}
