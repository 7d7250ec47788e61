import type { DeclarationGroup } from "@podstage/compiler";
import {
  declaredName,
  entryKindOf,
  initializerOf,
  partsOf,
  printExpression,
  withoutBrackets,
  writtenMembers,
  writtenType,
} from "@podstage/compiler";
import type { Entry } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isPrefixUnaryExpression, isTypeReferenceNode, SyntaxKind } from "typescript/ast";
import type { Type } from "typescript/sync";
import type { Comment } from "../comments/comment.ts";
import { containerOf } from "../names/lexicon.ts";
import { NO_BINDINGS } from "../names/names.ts";
import { sequence } from "../print/layout.ts";
import type { Bindings } from "../print/scope.ts";
import { printType } from "../print/type-printer.ts";
import type { Context } from "./context.ts";
import { type Body, callableDraft, type Draft, type DraftSignature, overloadsOf } from "./draft.ts";
import { type Callable, writtenCalls } from "./inference.ts";
import { memberEntry } from "./member.ts";
import { computedMembers, isShown, type MemberSource } from "./member-sources.ts";
import { objectFields } from "./object-fields.ts";
import { withOwnersTags } from "./shape-members.ts";
import { writtenFunction } from "./wrapped.ts";

const LITERALS = new Set([
  SyntaxKind.StringLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.NumericLiteral,
  SyntaxKind.BigIntLiteral,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
]);

export function functionBody(context: Context, { nodes }: DeclarationGroup, name: string): Body {
  const { calls, comment } = overloadsOf(context, nodes);
  const members = assignedMembers(context, nodes[0]);
  return {
    kind: "function",
    draft: callableDraft(context, nodes, comment, calls, `function ${name}`),
    members,
  };
}

/** A constant that can be called is a function. */
export function variableBody(
  context: Context,
  group: DeclarationGroup,
  name: string,
  comment: Comment | undefined,
): Body {
  const { inference } = context;
  const { kind, nodes } = group;
  const [node] = nodes;
  const written = kind === "const" ? writtenCalls(node) : undefined;
  const calls = written ?? (kind === "const" ? inference.inferred(node).calls : []);
  const members = valueMembers(context, node, calls.length > 0, written !== undefined, comment);
  if (calls.length > 0)
    return { kind: "function", draft: functionDraft(context, nodes, comment, calls, name), members };
  const describe: DraftSignature["describe"] = (scope) => {
    const value = initializerOf(node);
    // A property may change, as package.json's version does.
    const isFixed = kind === "const" && node.kind !== SyntaxKind.PropertyAssignment;
    if (isFixed && value && !partsOf(node).type && isLiteral(value)) {
      return { layout: `const ${name} = ${printExpression(value)}`, fields: [] };
    }
    const type = inference.typeOf(node);
    return {
      layout: sequence(
        `${kind === "const" ? "const" : "let"} ${name}: `,
        type ? printType(type, scope) : "any",
      ),
      fields: members.length > 0 ? [] : objectFields(context, type, scope, "field", ""),
    };
  };
  return { kind, draft: { nodes, comment, signatures: [{ at: node, describe }] }, members };
}

/** A constant that is called, with what the function behind it adds: a comment, if it has none, and defaults. */
function functionDraft(
  context: Context,
  nodes: DeclarationGroup["nodes"],
  own: Comment | undefined,
  calls: readonly Callable[],
  name: string,
): Draft {
  const { syntax: written, declarations = [] } = writtenFunction(context.compiler, nodes[0]) ?? {};
  const comment = own ?? declarations.map((node) => context.comments.of(node)).find(Boolean);
  const implemented = calls.map((call) => (calls.length === 1 ? { ...call, written } : call));
  const draft = callableDraft(context, nodes, comment, implemented, `function ${name}`);
  return { ...draft, written: written === calls[0]?.syntax ? undefined : written };
}

/** The members of object types that are written in place. */
export function literalMembers(
  context: Context,
  literals: readonly ast.Node[],
  bindings: Bindings,
  owner: Comment | undefined,
): Entry[] {
  return entriesOf(context, writtenMembers(context.compiler, literals), bindings, owner);
}

/** The members of an object that has no named type, and the properties of a function. */
function valueMembers(
  context: Context,
  node: ast.Node,
  isCalled: boolean,
  isWritten: boolean,
  owner: Comment | undefined,
): Entry[] {
  const annotation = writtenType(node);
  const type = annotation && withoutBrackets(annotation);
  let members: MemberSource[] = [];
  if (type?.kind === SyntaxKind.TypeLiteral) members = writtenMembers(context.compiler, [type]);
  else if (isWritten) {
    const value = type ? undefined : initializerOf(node);
    return value ? assignedMembers(context, value) : [];
  } else {
    const inferred = context.inference.inferred(node);
    const isListed = isCalled
      ? inferred.isHybrid
      : isAnonymousObject(inferred.syntax) ||
        isUnexportedObject(context, type ?? inferred.syntax, inferred.type, node);
    if (isListed) members = propertiesOf(context, inferred.type, node);
  }
  const shown = isCalled ? members.filter(({ kind }) => kind !== "call") : members;
  return entriesOf(context, shown, NO_BINDINGS, owner);
}

/** The properties that statements such as `parse.strict = true` give to a function. */
function assignedMembers(context: Context, node: ast.Node): Entry[] {
  const owner = node.kind === SyntaxKind.FunctionDeclaration ? node : node.parent;
  const symbol = mayHaveAssignments(owner) ? context.compiler.symbolOf(node) : undefined;
  if (!symbol) return [];
  const type = context.compiler.checker.getTypeOfSymbol(symbol);
  const members = propertiesOf(context, type, node).filter(
    ({ nodes }) => nodes[0]?.kind === SyntaxKind.BinaryExpression,
  );
  return entriesOf(context, members, NO_BINDINGS, undefined);
}

const assignedNames = new WeakMap<ast.SourceFile, Set<string>>();

/** Whether the file has a line like `name.property = …`. Looking first spares asking the compiler about every function. */
function mayHaveAssignments(node: ast.Node): boolean {
  const source = node.getSourceFile();
  const names =
    assignedNames.get(source) ??
    new Set(
      source.text
        .match(/^[ \t]*[\p{ID_Continue}$]+(?=(\.[\p{ID_Continue}$]+|\[[^\]\n]*\])\s*=[^=])/gmu)
        ?.map((name) => name.trim()),
    );
  assignedNames.set(source, names);
  return names.size > 0 && names.has(declaredName([node]));
}

function propertiesOf(context: Context, type: Type, at: ast.Node): MemberSource[] {
  const members = context.compiler.run(computedMembers(context, type, at, false));
  // What a namespace holds has entries of its own.
  return members.filter(
    ({ nodes }) =>
      !nodes.some(
        (node) =>
          containerOf(node).kind === SyntaxKind.ModuleBlock &&
          entryKindOf(node) &&
          node.kind !== SyntaxKind.PropertyAssignment,
      ),
  );
}

function entriesOf(
  context: Context,
  members: readonly MemberSource[],
  bindings: Bindings,
  owner: Comment | undefined,
): Entry[] {
  return members
    .filter(isShown)
    .map((member) => memberEntry(context, member, bindings, (draft) => withOwnersTags(draft, member, owner)));
}

/** An interface or a class that is not exported has no entry, so a constant of that type lists its members itself. */
function isUnexportedObject(
  { names }: Context,
  syntax: ast.Node | undefined,
  type: Type,
  at: ast.Node,
): boolean {
  if (!syntax || !isTypeReferenceNode(syntax) || !type.isObjectType()) return false;
  const scope = names.scopeAt(at);
  scope.rename(printExpression(syntax.typeName), "type");
  return scope.unexported.size > 0;
}

function isAnonymousObject(type: ast.Node | undefined): boolean {
  if (type?.kind !== SyntaxKind.TypeReference) return type?.kind === SyntaxKind.TypeLiteral;
  const { typeName, typeArguments } = type as ast.TypeReferenceNode;
  return printExpression(typeName) === "Readonly" && isAnonymousObject(typeArguments?.[0]);
}

function isLiteral(value: ast.Node): boolean {
  const isNegative = isPrefixUnaryExpression(value) && value.operator === SyntaxKind.MinusToken;
  return LITERALS.has((isNegative ? value.operand : value).kind);
}
