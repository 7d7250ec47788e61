import { type CompilerSymbol, isSynthesized } from "@podstage/compiler";
import type { Field, FieldsFrom } from "@podstage/model";
import type { Node } from "typescript/ast";
import type { Type } from "typescript/sync";
import { computedIn, type List, leavesOf, printList } from "../members/member-list.ts";
import { isOptional } from "../members/properties.ts";
import { flat } from "../print/layout.ts";
import type { PrintScope } from "../print/scope.ts";
import { printOptionalType, printType } from "../print/type-printer.ts";
import type { Context } from "./context.ts";
import type { Callable } from "./inference.ts";
import { describedField, mergeField } from "./object-fields.ts";

export interface BagFields {
  fieldsFrom: FieldsFrom[];
  fields: Field[];
}

/** A parameter or a result. */
interface Value {
  call: Callable;
  /** A parameter's, or `return`. */
  name: string;
  type: Node | undefined;
  typeOf: () => Type | undefined;
}

/**
 * The member list of a value whose type is a bag, and a field for each property that no list can stand for. Such a field
 * has prose only if no entry holds its comment.
 * @param listed - The fields that the value has already.
 */
export function bagFields(
  context: Context,
  { call, name, type, typeOf }: Value,
  scope: PrintScope,
  listed: readonly Field[],
): BagFields {
  if (!type) return { fieldsFrom: [], fields: [] };
  const at: [Node, ...Node[]] =
    isSynthesized(type) && call.declaration ? [call.at, call.declaration] : [call.at];
  const written = { node: type, at, bindings: scope.bindings, typeParameters: call.syntax.typeParameters };
  const { own, awaited } = context.bags.of(written, typeOf);
  const fields = new Map<string, Field>();
  for (const { name: key, symbol, commentOwner } of computedIn(own)) {
    const path = `${name}.${key}`;
    if (symbol.declarations.length === 0 || listed.some((field) => field.name === path)) continue;
    const facts = propertyField(
      context,
      symbol,
      { tag: name === "return" ? "field" : "param", name: path },
      call.at,
      scope,
    );
    const field = commentOwner ? facts : describedField(facts, context.comments.ofProperty(symbol));
    const known = fields.get(path);
    fields.set(path, known ? mergeField(known, field) : field);
  }
  const fromEntries = (label: string, list: List | undefined): FieldsFrom[] =>
    list && leavesOf(list).some(({ kind }) => kind === "entry")
      ? [{ name: label, list: printList(list, context.types) }]
      : [];
  return {
    fieldsFrom: [
      ...fromEntries(name, own),
      ...fromEntries("await return", name === "return" ? awaited : undefined),
    ],
    fields: [...fields.values()],
  };
}

/** A field with the type that the checker gives a property. */
export function propertyField(
  { compiler }: Context,
  property: CompilerSymbol,
  head: Pick<Field, "tag" | "name">,
  at: Node,
  scope: PrintScope,
): Field {
  const optional = isOptional(property);
  const syntax = compiler.run(compiler.typeSyntax(compiler.checker.getTypeOfSymbol(property), at));
  const type = syntax ? flat((optional ? printOptionalType : printType)(syntax, scope)) : "any";
  return { ...head, type, ...(optional && { optional }), text: "" };
}
