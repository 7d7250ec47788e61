import { initializerOf, printExpression } from "@podstage/compiler";
import type { Signature } from "@podstage/model";
import {
  isIdentifier,
  isPropertyAccessExpression,
  isPropertyAssignment,
  isTypeNode,
  type Node,
  SyntaxKind,
} from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { flat, type Layout } from "../print/layout.ts";
import { withoutMarks } from "../print/marks.ts";
import type { Context } from "./context.ts";

const LONGEST = 40;
const STANDARD_NAMES: ReadonlySet<string> = new Set(["undefined", "Infinity", "NaN", "Number", "Math"]);
/** What has to be run before anyone can tell its value. */
const UNREADABLE = new Set([
  SyntaxKind.CallExpression,
  SyntaxKind.NewExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ClassExpression,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.GetAccessor,
  SyntaxKind.ThisKeyword,
  SyntaxKind.AwaitExpression,
]);

/**
 * A declaration's first value, if it is short, readers know all its names, and the type does not say the same. A value from
 * a JSON file is left out, as package.json's version would make every release a change.
 */
export function initialValueOf(
  { names, publicApi }: Context,
  node: Node,
  type: Layout,
): Pick<Signature, "initialValue"> {
  const value = node.kind === SyntaxKind.Parameter ? undefined : initializerOf(node);
  if (!value || value.end - value.pos > LONGEST * 4 || node.getSourceFile().fileName.endsWith(".json"))
    return {};
  const isKnown = (name: string): boolean => {
    const [symbol] = names.nameLookup.lookUp([name], node, SymbolFlags.Value);
    if (!symbol) return STANDARD_NAMES.has(name);
    return (
      publicApi.publicSymbolOf(symbol)?.exportPaths.some((exportPath) => exportPath.name === name) === true
    );
  };
  const isUnreadable = (part: Node): boolean => {
    if (isIdentifier(part)) return !isKnown(part.text);
    if (isPropertyAccessExpression(part)) return isUnreadable(part.expression);
    if (isPropertyAssignment(part)) return isUnreadable(part.initializer);
    return UNREADABLE.has(part.kind) || (!isTypeNode(part) && part.forEachChild(isUnreadable) === true);
  };
  const text = isUnreadable(value) ? "" : printExpression(value);
  return text === "" || text.length > LONGEST || text === withoutMarks(flat(type))
    ? {}
    : { initialValue: text };
}
