import { isSynthesized, withoutBrackets } from "@podstage/compiler";
import type { Field, FieldsFrom } from "@podstage/model";
import { type Node, SyntaxKind, type UnionTypeNode } from "typescript/ast";
import type { Type } from "typescript/sync";
import { computedIn, type List, leavesOf, printList } from "../members/member-list.ts";
import type { PrintScope } from "../print/scope.ts";
import { checkedField, keysOf } from "./checked-field.ts";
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
  const checked = (keys: readonly string[]): ReturnType<typeof checkedField> => {
    const value = typeOf();
    return value && checkedField({ compiler: context.compiler, at: call.at, scope }, value, keys);
  };
  // The syntax tells only what the object types that are written in place have.
  for (const field of listed.length > 0 &&
  isMixed(type) &&
  withoutBrackets(type).kind === SyntaxKind.UnionType
    ? listed
    : []) {
    const [, key, deeper] = keysOf(field.name ?? "");
    const { text: _text, ...facts } = (key !== undefined && deeper === undefined && checked([key])) || field;
    Object.assign(field, facts);
  }
  for (const { name: key, symbol, commentOwner } of computedIn(own)) {
    const path = `${name}.${key}`;
    if (symbol.declarations.length === 0 || listed.some((field) => field.name === path)) continue;
    const known = fields.get(path);
    const facts = known ?? checked([symbol.name]);
    if (!facts) continue;
    const field = { tag: name === "return" ? "field" : "param", name: path, ...facts };
    const described = commentOwner ? field : describedField(field, context.comments.ofProperty(symbol));
    fields.set(path, known ? mergeField(known, described) : described);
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

/** Whether a type joins an object type with a named one, which may have some of the same fields. */
function isMixed(type: Node): boolean {
  const { types = [] } = withoutBrackets(type) as Partial<UnionTypeNode>;
  return [...types].some(
    (each) => each.kind === SyntaxKind.TypeReference || each.kind === SyntaxKind.ImportType || isMixed(each),
  );
}
