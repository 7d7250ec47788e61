// A field of a parameter or a result, with the facts that the checker has of it.
import { type Compiler, type CompilerSymbol, partsOf, printExpression, quoteName } from "@podstage/compiler";
import type { Field } from "@podstage/model";
import { joinTypes } from "@podstage/tokenizer";
import { isLiteralTypeNode, type Node } from "typescript/ast";
import { type Type, TypeFlags } from "typescript/sync";
import { isOpenType, isOptional, presentTypesOf } from "../members/properties.ts";
import { flat } from "../print/layout.ts";
import type { PrintScope } from "../print/scope.ts";
import { printOptionalType, printType } from "../print/type-printer.ts";

/** What a field's types are printed for. */
export interface FieldPlace {
  compiler: Compiler;
  at: Node;
  scope: PrintScope;
}

/** The variants of a value that have a property, each with its own. */
interface Holders {
  found: { variant: Type; property: CompilerSymbol }[];
  isInAll: boolean;
  isConstraint: boolean;
}

/** Ends the search in an array of itself. */
const DEEPEST = 8;

/**
 * Gives nothing if the value has no such field.
 * @param keys - The names of the properties that lead to it from the value, as the checker has them.
 */
export function checkedField(
  { compiler, at, scope }: FieldPlace,
  value: Type,
  keys: readonly string[],
): Omit<Field, "tag" | "name"> | undefined {
  let holders: Holders = { found: [], isInAll: true, isConstraint: false };
  for (const [index, key] of keys.entries()) {
    const types =
      index === 0 ? [value] : holders.found.map(({ property }) => compiler.checker.getTypeOfSymbol(property));
    holders = holdersOf(compiler, types, key, holders.isConstraint, 0);
  }
  const { found, isInAll, isConstraint } = holders;
  if (found.length === 0) return undefined;
  const properties = [...new Set(found.map(({ property }) => property))];
  const types = properties.map((property) => {
    const syntax = compiler.run(compiler.typeSyntax(compiler.checker.getTypeOfSymbol(property), at));
    return syntax ? flat((isOptional(property) ? printOptionalType : printType)(syntax, scope)) : "any";
  });
  return {
    type: types.length === 1 ? types.join() : joinTypes(types, "|"),
    ...(properties.some(isOptional) && { optional: true }),
    ...(isConstraint && { isConstraint }),
    ...(!isInAll && {
      only: [...new Set(found.map(({ variant }) => labelOf(compiler, variant)))].join(" | "),
    }),
    text: "",
  };
}

/** `a."b-c"` is `a` and `b-c`. */
export function keysOf(path: string): string[] {
  return (path.match(/"(?:[^"\\]|\\.)*"|[^.]+/g) ?? []).map((key) =>
    /^".*"$/.test(key) ? key.slice(1, -1).replace(/\\(.)/g, "$1") : key,
  );
}

/** As in a list of fields, an array stands for its items and a promise for its value, unless a variant has the property itself. */
function holdersOf(
  compiler: Compiler,
  types: readonly Type[],
  key: string,
  isInConstraint: boolean,
  depth: number,
): Holders {
  const { checker } = compiler;
  const isConstraint = isInConstraint || types.some(isOpenType);
  const variants = types.flatMap((type) => presentTypesOf(compiler, type));
  const found = variants.flatMap((variant) => {
    const property =
      variant.flags & TypeFlags.Primitive ? undefined : checker.getPropertyOfType(variant, key);
    return property &&
      !(property.declarations.some((each) => compiler.isStandard(each)) && compiler.isArray(variant))
      ? { variant, property }
      : [];
  });
  if (found.length > 0 || depth === DEEPEST)
    return { found, isInAll: found.length === variants.length, isConstraint };
  const inner = variants.flatMap((each) =>
    each.isTypeReference() && compiler.isArray(each)
      ? checker.getTypeArguments(each)
      : (checker.getAwaitedType(each) ?? each),
  );
  return holdersOf(
    compiler,
    inner.every((each) => variants.includes(each)) ? [] : inner,
    key,
    isConstraint,
    inner.length === 0 ? DEEPEST : depth + 1,
  );
}

/** A variant goes by its name, or else by its first literal field, or by its first field. */
function labelOf(compiler: Compiler, variant: Type): string {
  const name = (variant.getAliasSymbol() ?? variant.getSymbol())?.name;
  if (name !== undefined && !name.startsWith("__")) return name;
  const properties = compiler.checker.getPropertiesOfType(variant);
  for (const property of properties) {
    const type = compiler.declarationsOf(property).map((node) => partsOf(node).type)[0];
    if (type && isLiteralTypeNode(type))
      return `{ ${quoteName(property.name)}: ${printExpression(type.literal)} }`;
  }
  return `{ ${quoteName(properties[0]?.name ?? "")} }`;
}
