import { printName } from "@podstage/compiler";
import type * as ast from "typescript/ast";
import { isIdentifier, SyntaxKind } from "typescript/ast";
import { type Layout, sequence } from "./layout.ts";

export function printParameter(
  { name, rest, optional }: { name: string; rest: boolean; optional: boolean },
  type: Layout,
): Layout {
  return sequence(`${rest ? "..." : ""}${name}${optional ? "?" : ""}: `, type);
}

/**
 * A name for each parameter. A destructured one takes the name that the comment has in its position.
 * @param documented - The undotted names of the comment's `@param` tags.
 */
export function parameterNames(
  parameters: readonly ast.ParameterDeclaration[],
  documented: readonly string[],
): string[] {
  const names = parameters.map(({ name }) => (isIdentifier(name) ? printName(name) : ""));
  if (!names.includes("")) return names;
  const unused = documented.filter((name) => !names.includes(name));
  const inPosition = documented.length === names.length;
  for (const [index, parameter] of parameters.entries()) {
    if (names[index] !== "") continue;
    const given = inPosition && unused.includes(documented[index] ?? "") ? documented[index] : unused[0];
    const stem = parameter.name.kind === SyntaxKind.ArrayBindingPattern ? "values" : "options";
    // `@param x` beside `{ x }` is about the field.
    let name = given !== undefined && !bindsName(parameter.name, given) ? given : stem;
    if (name === given) unused.splice(unused.indexOf(name), 1);
    for (let count = 2; names.includes(name); count++) name = stem + count;
    names[index] = name;
  }
  return names;
}

export function isRest(parameter: ast.ParameterDeclaration): boolean {
  return parameter.dotDotDotToken !== undefined || parameter.type?.kind === SyntaxKind.JSDocVariadicType;
}

/** Whether a parameter or a member has a question mark, or JSDoc's equal of one. */
export function isMarkedOptional(node: ast.Node): boolean {
  const { questionToken, postfixToken, type } = node as Partial<ast.ParameterDeclaration> &
    Pick<ast.NamedMemberBase, "postfixToken">;
  return (
    (questionToken ?? postfixToken)?.kind === SyntaxKind.QuestionToken ||
    type?.kind === SyntaxKind.JSDocOptionalType
  );
}

function bindsName(pattern: ast.BindingName, name: string): boolean {
  if (pattern.kind !== SyntaxKind.ObjectBindingPattern) return false;
  return pattern.elements.some(
    (element) =>
      !element.dotDotDotToken && printName(element.propertyName ?? element.name ?? element) === name,
  );
}
