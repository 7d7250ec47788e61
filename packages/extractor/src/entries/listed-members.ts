import {
  docCommentsAt,
  partsOf,
  printExpression,
  printName,
  withoutBrackets,
  withoutHidden,
} from "@podstage/compiler";
import type { Entry } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isEnumMember, isUnionTypeNode, SyntaxKind } from "typescript/ast";
import type { Comment } from "../comments/comment.ts";
import type { Bindings } from "../print/scope.ts";
import { printType } from "../print/type-printer.ts";
import type { Context } from "./context.ts";
import { type DraftSignature, finish } from "./draft.ts";
import { hasComments, objectFields, variantName } from "./object-fields.ts";

export function enumMembers(context: Context, enums: readonly ast.Node[]): Entry[] {
  const { compiler, comments } = context;
  const nodes = withoutHidden(enums.flatMap((node) => Array.from(partsOf(node).members ?? []))).filter(
    isEnumMember,
  );
  const values = compiler.runAll(nodes, (node) => compiler.checker.getConstantValue.gen(node));
  return nodes.map((node, index) => {
    const name = printName(node.name);
    const known = values[index] ?? undefined;
    const isLiteral = node.initializer?.kind === SyntaxKind.NumericLiteral;
    const computed = typeof known === "string" ? JSON.stringify(known) : known?.toString();
    const value =
      node.initializer && (isLiteral || known === undefined) ? printExpression(node.initializer) : computed;
    const layout = value === undefined ? name : `${name} = ${value}`;
    return listedMember(context, name, node, comments.of(node), () => ({ layout, fields: [] }));
  });
}

/** The members of a union, if any of them has a comment, before it or inside it. */
export function unionMembers(context: Context, written: ast.Node, bindings: Bindings): Entry[] {
  const union = withoutBrackets(written);
  if (!isUnionTypeNode(union) || !hasComments(union)) return [];
  const { text } = union.getSourceFile();
  const types = Array.from(union.types);
  const names = new Set<string>();
  return types.map((type, index) => {
    // A comment may stand on either side of the bar.
    const source = [
      ...docCommentsAt(text, types[index - 1]?.end ?? union.pos),
      ...docCommentsAt(text, type.pos),
    ].at(-1);
    const stem = variantName(type, context.names.scopeAt(type, bindings));
    let name = stem;
    for (let count = 2; names.has(name); count++) name = `${stem} ${count}`;
    names.add(name);
    const describe: DraftSignature["describe"] = (scope) => {
      const bound = { ...scope, bindings };
      return { layout: printType(type, bound), fields: objectFields(context, type, bound, "field", "") };
    };
    const comment = source === undefined ? undefined : context.comments.read(source, type);
    return listedMember(context, name, type, comment, describe);
  });
}

function listedMember(
  context: Context,
  name: string,
  node: ast.Node,
  comment: Comment | undefined,
  describe: DraftSignature["describe"],
): Entry {
  const described = finish(context, { nodes: [node], comment, signatures: [{ at: node, describe }] });
  return { kind: "member", name, exports: [], ...described, members: [] };
}
