import { type FunctionSyntax, printName } from "@podstage/compiler";
import type * as ast from "typescript/ast";
import { isIdentifier, ModifierFlags, SyntaxKind } from "typescript/ast";
import { angleBrackets, flat, type Layout, list, sequence } from "./layout.ts";
import { bindTypeParameters, type PrintScope } from "./scope.ts";
// biome-ignore lint/suspicious/noImportCycles: a signature holds types, and a type can hold signatures.
import { printType } from "./type-printer.ts";

export interface TypeParameterFacts {
  name: string;
  constraint: Layout | undefined;
  default: Layout | undefined;
  layout: Layout;
  node: ast.TypeParameterDeclaration;
}

type MemberSyntax =
  | ast.PropertySignatureDeclaration
  | ast.MethodSignatureDeclaration
  | ast.CallSignatureDeclaration
  | ast.ConstructSignatureDeclaration
  | ast.IndexSignatureDeclaration
  | ast.GetAccessorDeclaration
  | ast.SetAccessorDeclaration;

const MEMBER_MODIFIERS: readonly (readonly [ModifierFlags, string])[] = [
  [ModifierFlags.Protected, "protected "],
  [ModifierFlags.Static, "static "],
  [ModifierFlags.Abstract, "abstract "],
  [ModifierFlags.Readonly, "readonly "],
];

const VARIANCE: readonly (readonly [ModifierFlags, string])[] = [
  [ModifierFlags.Const, "const "],
  [ModifierFlags.In, "in "],
  [ModifierFlags.Out, "out "],
];

/** Type parameters, and the scope that has them. */
export function readTypeParameters(
  nodes: readonly ast.TypeParameterDeclaration[] | undefined,
  outer: PrintScope,
): [TypeParameterFacts[], PrintScope] {
  if (!nodes) return [[], outer];
  const scope = bindTypeParameters(
    outer,
    Array.from(nodes, ({ name }) => name.text),
  );
  const facts = Array.from(nodes, (node): TypeParameterFacts => {
    const name = flat(scope.bindings.get(node.name.text)?.layout ?? node.name.text);
    const constraint = node.constraint && printType(node.constraint, scope);
    const fallback = node.defaultType && printType(node.defaultType, scope);
    const layout = sequence(
      words(VARIANCE, node.modifierFlags) + name,
      constraint ? sequence(" extends ", constraint) : "",
      fallback ? sequence(" = ", fallback) : "",
    );
    return { name, constraint, default: fallback, layout, node };
  });
  return [facts, scope];
}

export function printTypeParameters(facts: readonly TypeParameterFacts[]): Layout {
  return angleBrackets(facts.map((fact) => fact.layout));
}

/** A signature that stands inside a type. `arrow` comes before its return type. */
export function printSignature(node: FunctionSyntax, outer: PrintScope, arrow: string): Layout {
  const [typeParameters, scope] = readTypeParameters(node.typeParameters, outer);
  const nodes = [...node.parameters];
  const names = parameterNames(nodes, []);
  const parameters = nodes.map((parameter, index) =>
    printParameter(
      { name: names[index] ?? "", rest: isRest(parameter), optional: isMarkedOptional(parameter) },
      parameter.type ? printType(parameter.type, scope) : "any",
    ),
  );
  const result = node.type
    ? sequence(arrow, printType(node.type, scope))
    : arrow === ": "
      ? ""
      : `${arrow}any`;
  return sequence(printTypeParameters(typeParameters), list("(", parameters, ")"), result);
}

export function printParameter(
  { name, rest, optional }: { name: string; rest: boolean; optional: boolean },
  type: Layout,
): Layout {
  return sequence(`${rest ? "..." : ""}${name}${optional ? "?" : ""}: `, type);
}

/** A member of an object type. */
export function printMember(member: ast.Node, scope: PrintScope): Layout {
  const node = member as MemberSyntax;
  switch (node.kind) {
    case SyntaxKind.PropertySignature: {
      const head = `${printModifiers(node.modifierFlags)}${printName(node.name)}${isMarkedOptional(node) ? "?" : ""}: `;
      return sequence(head, node.type ? printType(node.type, scope) : "any");
    }
    case SyntaxKind.MethodSignature:
      return sequence(
        methodName(printName(node.name)) + (node.postfixToken ? "?" : ""),
        printSignature(node, scope, ": "),
      );
    case SyntaxKind.CallSignature:
      return printSignature(node, scope, ": ");
    case SyntaxKind.ConstructSignature:
      return sequence("new ", printSignature(node, scope, ": "));
    case SyntaxKind.GetAccessor:
      return sequence(`get ${printName(node.name)}`, printSignature(node, scope, ": "));
    case SyntaxKind.SetAccessor:
      return sequence(`set ${printName(node.name)}`, printSignature(node, scope, ": "));
    case SyntaxKind.IndexSignature:
      return printIndex(node, node.type, scope);
  }
}

export function printIndex(
  node: ast.IndexSignatureDeclaration,
  type: ast.Node | undefined,
  scope: PrintScope,
): Layout {
  const [key] = node.parameters;
  const keyText = key?.type ? `${printName(key.name)}: ${flat(printType(key.type, scope))}` : "key: string";
  const message = `${printModifiers(node.modifierFlags)}[${keyText}]: `;
  return sequence(message, type ? printType(type, scope) : "any");
}

/** Unquoted, a method called `new` would be a construct signature. */
export function methodName(name: string): string {
  return name === "new" ? '"new"' : name;
}

export function printModifiers(flags: ModifierFlags): string {
  return words(MEMBER_MODIFIERS, flags);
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
  const spare = documented.filter((name) => !names.includes(name));
  const inPosition = documented.length === names.length;
  for (const [index, parameter] of parameters.entries()) {
    if (names[index] !== "") continue;
    const given = inPosition && spare.includes(documented[index] ?? "") ? documented[index] : spare[0];
    const stem = parameter.name.kind === SyntaxKind.ArrayBindingPattern ? "values" : "options";
    // `@param x` beside `{ x }` is about the field.
    let name = given !== undefined && !bindsName(parameter.name, given) ? given : stem;
    if (name === given) spare.splice(spare.indexOf(name), 1);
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

function words(table: readonly (readonly [ModifierFlags, string])[], flags: ModifierFlags): string {
  return flags === 0 ? "" : table.map(([flag, word]) => (flags & flag ? word : "")).join("");
}
