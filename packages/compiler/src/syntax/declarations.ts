import type { EntryKind } from "@podstage/model";
import type * as ast from "typescript/ast";
import {
  isIdentifier,
  isImportDeclaration,
  isImportTypeNode,
  isModuleDeclaration,
  isTypeReferenceNode,
  isVariableDeclaration,
  isVariableStatement,
  ModifierFlags,
  NodeFlags,
  SyntaxKind,
} from "typescript/ast";
import { isHidden } from "./attached-comment.ts";

export type FunctionSyntax = ast.FunctionLikeBase;

/** The parts that declarations of many kinds have. A node lacks those that its kind does not have. */
export interface Parts {
  name?: ast.Node;
  type?: ast.TypeNode;
  initializer?: ast.Expression;
  expression?: ast.Expression;
  right?: ast.Expression;
  left?: ast.Expression;
  body?: ast.Node;
  fullSignature?: ast.TypeNode;
  modifierFlags?: ModifierFlags;
  typeParameters?: readonly ast.TypeParameterDeclaration[];
  heritageClauses?: readonly ast.HeritageClause[];
  members?: readonly ast.Node[];
}

export function partsOf(node: ast.Node): Parts {
  return node as Parts;
}

/** The kind of entry that a declaration has, before it is known whether a constant can be called. */
export function entryKindOf(node: ast.Node): EntryKind | undefined {
  switch (node.kind) {
    case SyntaxKind.FunctionDeclaration:
    case SyntaxKind.FunctionExpression:
    case SyntaxKind.ArrowFunction:
      return "function";
    case SyntaxKind.ClassDeclaration:
    case SyntaxKind.ClassExpression:
      return "class";
    case SyntaxKind.InterfaceDeclaration:
      return "interface";
    case SyntaxKind.TypeAliasDeclaration:
    case SyntaxKind.JSTypeAliasDeclaration:
      return "type";
    case SyntaxKind.EnumDeclaration:
      return "enum";
    case SyntaxKind.ModuleDeclaration:
      return "namespace";
    case SyntaxKind.VariableDeclaration:
    case SyntaxKind.BindingElement:
      return isConstant(node) ? "const" : "variable";
    case SyntaxKind.ExportAssignment:
    case SyntaxKind.BinaryExpression:
    case SyntaxKind.PropertyAssignment:
    case SyntaxKind.ShorthandPropertyAssignment:
      return "const";
    case SyntaxKind.MethodDeclaration:
      return node.parent.kind === SyntaxKind.ObjectLiteralExpression ? "function" : undefined;
    default:
      return undefined;
  }
}

/** The declarations of a symbol that have entries and are not hidden. */
export function publicDeclarations(nodes: readonly ast.Node[]): ast.Node[] {
  return withoutHidden(nodes.filter((node) => entryKindOf(node) !== undefined));
}

/** Leaves out what is hidden or private, and an implementation whose overloads all are. */
export function withoutHidden(nodes: readonly ast.Node[]): ast.Node[] {
  const shown = nodes.filter((node) => !isHidden(node) && !isPrivate(node));
  const hadOverloads = shown.length < nodes.length && nodes.some(isOverload);
  return hadOverloads && !shown.some(isOverload) ? shown.filter((node) => !isImplementation(node)) : shown;
}

/** The name in the source, or `default` for something that has none. */
export function declaredName(nodes: readonly ast.Node[]): string {
  for (const node of nodes) {
    const { name } = partsOf(node);
    if (name && isIdentifier(name)) return name.text;
  }
  return "default";
}

/** The nodes of a statement that may each declare a name. */
export function declaredBy(statement: ast.Node): ast.Node[] {
  if (isVariableStatement(statement)) return Array.from(statement.declarationList.declarations);
  if (!isImportDeclaration(statement)) return [statement];
  const clause = statement.importClause;
  const bindings = clause?.namedBindings;
  if (!clause || !bindings) return clause ? [clause] : [];
  return [clause, ...(bindings.kind === SyntaxKind.NamedImports ? bindings.elements : [bindings])];
}

/** The declared name, after those of the `namespace` blocks around it. */
export function qualifiedName(nodes: readonly ast.Node[]): string {
  let name = declaredName(nodes);
  for (let outer = nodes[0]?.parent; outer; outer = outer.parent) {
    if (outer.kind === SyntaxKind.ModuleDeclaration) name = `${declaredName([outer])}.${name}`;
  }
  return name;
}

/** The expression that gives a variable, a property or an export its value. */
export function initializerOf(node: ast.Node): ast.Node | undefined {
  const { initializer, expression, right } = partsOf(node);
  if (node.kind === SyntaxKind.BindingElement) return undefined;
  let value: ast.Node | undefined =
    initializer ?? right ?? (node.kind === SyntaxKind.ExportAssignment ? expression : undefined);
  while (value?.kind === SyntaxKind.ParenthesizedExpression) value = partsOf(value).expression;
  return value;
}

/** The type that the author gave a variable or a property, in an annotation or with `as`. */
export function writtenType(node: ast.Node): ast.Node | undefined {
  const { type } = partsOf(node);
  if (type) return type;
  const value = initializerOf(node);
  const asserted = value?.kind === SyntaxKind.AsExpression ? partsOf(value).type : undefined;
  return asserted && asserted.getText() !== "const" ? asserted : undefined;
}

/** Where a type is only `import("…").Name` under the same name, with its type parameters passed on, that name. */
export function forwardedName(alias: ast.Node): ast.Node | undefined {
  const { type, typeParameters = [] } = partsOf(alias);
  if (!type || !isImportTypeNode(type) || type.isTypeOf || !type.qualifier || !isIdentifier(type.qualifier))
    return undefined;
  const passed = Array.from(type.typeArguments ?? [], (argument) => argument.getText()).join();
  const isSame =
    type.qualifier.text === declaredName([alias]) &&
    passed === typeParameters.map(({ name }) => name.text).join();
  return isSame ? type.qualifier : undefined;
}

/** Where an alias is only another name, with its type parameters passed on, that name. */
export function passedOnName(alias: ast.Node): ast.Node | undefined {
  const { type, typeParameters = [] } = partsOf(alias);
  if (alias.kind !== SyntaxKind.TypeAliasDeclaration || !type || !isTypeReferenceNode(type)) return undefined;
  const passed = Array.from(type.typeArguments ?? [], (argument) => argument.getText()).join();
  return passed === typeParameters.map(({ name }) => name.text).join() ? type.typeName : undefined;
}

export function withoutBrackets(type: ast.Node): ast.Node {
  let inner = type;
  while (inner.kind === SyntaxKind.ParenthesizedType) inner = (inner as ast.ParenthesizedTypeNode).type;
  return inner;
}

export function isFunctionValue(
  node: ast.Node | undefined,
): node is ast.ArrowFunction | ast.FunctionExpression {
  return node?.kind === SyntaxKind.ArrowFunction || node?.kind === SyntaxKind.FunctionExpression;
}

export function isOverload(node: ast.Node): boolean {
  return canOverload(node) && partsOf(node).body === undefined;
}

export function isImplementation(node: ast.Node): boolean {
  return canOverload(node) && partsOf(node).body !== undefined;
}

export function isPrivate(node: ast.Node): boolean {
  const { modifierFlags = 0, name } = partsOf(node);
  return (modifierFlags & ModifierFlags.Private) !== 0 || name?.kind === SyntaxKind.PrivateIdentifier;
}

function canOverload({ kind }: ast.Node): boolean {
  return (
    kind === SyntaxKind.FunctionDeclaration ||
    kind === SyntaxKind.MethodDeclaration ||
    kind === SyntaxKind.Constructor
  );
}

function isConstant(node: ast.Node): boolean {
  let declaration = node;
  while (!isVariableDeclaration(declaration) && declaration.parent) declaration = declaration.parent;
  return ((declaration.parent?.flags ?? 0) & (NodeFlags.Const | NodeFlags.Using)) !== 0;
}

export function isJavaScript(node: ast.Node): boolean {
  return (node.flags & NodeFlags.JavaScriptFile) !== 0;
}

/** Whether a declaration is in the global scope: in `declare global`, or in a script and outside its modules. */
export function isGlobal(node: ast.Node): boolean {
  const source = node.getSourceFile();
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (!isModuleDeclaration(outer)) continue;
    if (!isIdentifier(outer.name)) return false;
    if (outer.name.text === "global") return true;
  }
  return node !== source && !source.externalModuleIndicator && !isJavaScript(node);
}

export function isWithin(node: ast.Node, owners: readonly ast.Node[]): boolean {
  return owners.some(
    (owner) =>
      owner === node ||
      (node.pos >= owner.pos && node.end <= owner.end && owner.getSourceFile() === node.getSourceFile()),
  );
}
