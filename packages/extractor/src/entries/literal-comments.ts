import { initializerOf, partsOf, printName } from "@podstage/compiler";
import type { Field } from "@podstage/model";
import { isObjectLiteralExpression, type Node, SyntaxKind } from "typescript/ast";
import type { Context } from "./context.ts";
import { describedField } from "./object-fields.ts";

const WRAPPERS = new Set([
  SyntaxKind.AsExpression,
  SyntaxKind.SatisfiesExpression,
  SyntaxKind.ParenthesizedExpression,
]);

/**
 * The fields of an inferred type, with the comments that the object literals behind it have.
 * @param prefix - What the fields' names start with.
 */
export function withLiteralComments(
  context: Context,
  fields: Field[],
  prefix: string,
  values: () => Node[],
): Field[] {
  if (fields.length === 0) return fields;
  const properties = new Map(
    values()
      .flatMap((value) => propertiesIn(value, prefix))
      .reverse(),
  );
  return fields.map((field) => {
    const property = field.text === "" ? properties.get(field.name ?? "") : undefined;
    return property ? describedField(field, context.comments.of(property)) : field;
  });
}

function propertiesIn(value: Node | undefined, prefix: string): [string, Node][] {
  if (value && WRAPPERS.has(value.kind)) return propertiesIn(partsOf(value).expression, prefix);
  if (!value || !isObjectLiteralExpression(value)) return [];
  return value.properties.flatMap((property): [string, Node][] => {
    const { name } = partsOf(property);
    if (!name) return [];
    const path = prefix + printName(name);
    return [[path, property], ...propertiesIn(initializerOf(property), `${path}.`)];
  });
}
