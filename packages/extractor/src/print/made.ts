import { type Node, SyntaxKind } from "typescript/ast";

/** Whether the checker made a node. Such a node is in no file, and its positions mean nothing. */
export function isMade(node: Node): boolean {
  return node.pos < 0 || (node.getSourceFile() as Node).kind !== SyntaxKind.SourceFile;
}
