import type { CompilerSymbol } from "@podstage/compiler";
import { type Node, SyntaxKind } from "typescript/ast";
import type { Context } from "../entries/context.ts";
import { ownLiterals } from "./member-lists.ts";
import type { Written } from "./references.ts";
import { bodyOf, unwrapped } from "./references.ts";

/**
 * Gives a type that is not exported an entry, if that tells a caller something: it has members, or is an alias that can
 * be read without being worked out.
 */
export function giveEntry(context: Context, symbol: CompilerSymbol, at: Node): void {
  const { types, lists } = context;
  const named = types.ofSymbol(symbol, at);
  const isComputed = (node: Node): boolean =>
    node.kind === SyntaxKind.ConditionalType ||
    node.kind === SyntaxKind.MappedType ||
    node.forEachChild(isComputed) === true;
  if (!named) return;
  const body = bodyOf(context, named);
  const isReadable = body !== undefined && !isComputed(body.node);
  const isUseful =
    body && lists.dependsOnArguments(named)
      ? ownLiterals(body).length > 0 || (isReadable && isChoice(body))
      : isReadable || lists.hasMembers(named);
  if (isUseful) types.refer(named);
}

function isChoice(body: Written): boolean {
  return unwrapped(body).node.kind === SyntaxKind.UnionType;
}
