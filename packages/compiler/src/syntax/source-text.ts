import { type Node, NodeFlags, SyntaxKind } from "typescript/ast";

/** Whether the checker made a node. Such a node is in no file, and its positions mean nothing. */
export function isSynthesized(node: Node): boolean {
  return node.pos < 0 || (node.getSourceFile() as Node).kind !== SyntaxKind.SourceFile;
}

/**
 * A node's text with the white space and comments before it, unless the checker made it. Looking at this is often
 * enough, and is many times quicker than decoding the node's children from the compiler's buffer.
 */
export function sourceText(node: Node): string | undefined {
  return isSynthesized(node) || node.flags & NodeFlags.Reparsed
    ? undefined
    : node.getSourceFile().text.slice(node.pos, node.end);
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}
