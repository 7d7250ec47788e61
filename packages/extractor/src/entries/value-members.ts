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
import { isIntersectionTypeNode, isTypeReferenceNode, SyntaxKind } from "typescript/ast";
import { SignatureKind, SymbolFlags, type Type } from "typescript/sync";
import type { Comment } from "../comments/comment.ts";
import type { ComputedMembers } from "../members/computed-members.ts";
import type { List } from "../members/member-list.ts";
import { computedIn, leavesOf } from "../members/member-list.ts";
import { typeParametersOf } from "../members/references.ts";
import { containerOf } from "../names/name-lookup.ts";
import { NO_BINDINGS } from "../names/names.ts";
import type { Bindings } from "../print/scope.ts";
import type { Context } from "./context.ts";
import type { Body, Draft } from "./draft.ts";
import { memberEntry } from "./member.ts";
import type { MemberSource } from "./member-sources.ts";
import { computedMembers, isShown } from "./member-sources.ts";
import { withParts } from "./parts.ts";
import { withOwnersTags } from "./shape-members.ts";
import { slotTags, vueComponentName, withPropOptions } from "./vue.ts";

/** `tags` are those that the value's type adds to its comment. */
type Members = Pick<Body, "members" | "membersFrom"> & { tags?: Comment["tags"] };

/** The members of object types that are written in place. */
export function literalMembers(
  context: Context,
  literals: readonly ast.Node[],
  bindings: Bindings,
  owner: Comment | undefined,
  change: (member: MemberSource) => MemberSource,
): Entry[] {
  return writtenMembers(context.compiler, literals)
    .map(change)
    .filter(isShown)
    .map((member) => memberEntry(context, member, bindings, (draft) => withOwnersTags(draft, member, owner)));
}

/** The members of an object whose type has no entry of its own to look at, of a function, and of a class behind a constant. */
export function valueMembers(
  context: Context,
  computed: ComputedMembers,
  group: DeclarationGroup,
  { isCalled, isWritten }: { isCalled: boolean; isWritten: boolean },
  owner: Comment | undefined,
): Members {
  const [node] = group.nodes;
  const annotation = writtenType(node);
  const type = annotation && withoutBrackets(annotation);
  const own = (members: readonly MemberSource[]): Members => ({
    members: valueEntries(
      context,
      group,
      isCalled ? members.filter(({ kind }) => kind !== "call") : members,
      owner,
    ),
  });
  if (type?.kind === SyntaxKind.TypeLiteral) return own(writtenMembers(context.compiler, [type]));
  if (isWritten) {
    const value = type ? undefined : initializerOf(node);
    return { members: value ? assignedMembers(context, group, value) : [] };
  }
  const inferred = context.inference.inferred(node);
  const syntax = type ?? inferred.syntax;
  if (!syntax) return { members: [] };
  const written = { node: syntax, at: [node] as const, bindings: NO_BINDINGS };
  const listed = (list: List | undefined): Members => {
    const members = computed.from(computedIn(list), node).filter(({ member }) => !isInNamespace(member));
    const revised = (member: MemberSource, draft: Draft): Draft =>
      withOwnersTags(
        vueComponentName(syntax) ? withPropOptions(context, draft, member.name, node) : draft,
        member,
        owner,
      );
    return {
      members: members.flatMap((each) =>
        withParts(context, group, each.member, (revise) =>
          computed.entryOf(each, group, (draft) => revised(each.member, revise(draft))),
        ),
      ),
      membersFrom: leavesOf(list).some(({ kind }) => kind === "entry") ? list : undefined,
    };
  };
  const self = context.types.ofGroup(group);
  if (
    isCalled
      ? inferred.isHybrid && syntax.kind !== SyntaxKind.TypeLiteral
      : isUnexportedObject(context, syntax, inferred.type, node)
  )
    return listed(context.lists.completed(written, () => inferred.type, { literals: "computed", self }));
  const statics =
    isAnonymousObject(syntax) && (!isCalled || inferred.isHybrid)
      ? propertiesOf(context, inferred.type, node)
      : [];
  const made =
    isCalled || statics.some(({ kind }) => kind === "construct")
      ? undefined
      : instanceOf(context, syntax, inferred.type);
  if (!made) return own(statics);
  // A component is given its props.
  const props = context.compiler.checker.getPropertyOfType(made, "$props");
  const instance = props ? context.compiler.checker.getTypeOfSymbol(props) : made;
  const symbol = syntax.kind === SyntaxKind.TypeQuery ? inferred.type.getSymbol() : undefined;
  const named = symbol && symbol.flags & SymbolFlags.Class ? context.types.ofSymbol(symbol, node) : undefined;
  if (named)
    return {
      members: [],
      membersFrom: {
        kind: "entry",
        named,
        args: typeParametersOf(named).map(({ name }) => name.text),
        isValue: true,
      },
    };
  const { members, membersFrom } = listed(context.lists.computed.listOf(written, instance, self));
  const isFree = ({ name }: Entry): boolean => !statics.some((each) => each.name === name);
  return {
    members: [...own(statics).members, ...members.filter(isFree)],
    membersFrom,
    tags: props ? slotTags(context, made) : [],
  };
}

/** What `new` makes of a value. */
function instanceOf({ compiler: { checker } }: Context, syntax: ast.Node, type: Type): Type | undefined {
  const mayConstruct = (node: ast.Node): boolean =>
    node.kind === SyntaxKind.TypeQuery ||
    partsOf(node).members?.some(({ kind }) => kind === SyntaxKind.ConstructSignature) === true ||
    (isIntersectionTypeNode(node) && node.types.some(mayConstruct));
  const [signature] =
    mayConstruct(syntax) || vueComponentName(syntax)
      ? checker.getSignaturesOfType(type, SignatureKind.Construct)
      : [];
  return signature && checker.getReturnTypeOfSignature(signature);
}

/** The properties that statements such as `parse.strict = true` give to a function. */
export function assignedMembers(context: Context, group: DeclarationGroup, node: ast.Node): Entry[] {
  const owner = node.kind === SyntaxKind.FunctionDeclaration ? node : node.parent;
  const symbol = mayHaveAssignments(owner) ? context.compiler.symbolOf(node) : undefined;
  if (!symbol) return [];
  const type = context.compiler.checker.getTypeOfSymbol(symbol);
  const members = propertiesOf(context, type, node).filter(
    ({ nodes }) => nodes[0]?.kind === SyntaxKind.BinaryExpression,
  );
  return valueEntries(context, group, members, undefined);
}

const assignedNames = new WeakMap<ast.SourceFile, Set<string>>();

/** Whether the file has a statement like `name.property = …`. Looking first spares asking the compiler about every function. */
function mayHaveAssignments(node: ast.Node): boolean {
  const source = node.getSourceFile();
  const names =
    assignedNames.get(source) ??
    new Set(
      source.text
        .match(/(?<=^|[;}])[ \t]*[\p{ID_Continue}$]+(?=(\.[\p{ID_Continue}$]+|\[[^\]\n]*\])\s*=[^=])/gmu)
        ?.map((name) => name.trim()),
    );
  assignedNames.set(source, names);
  return names.size > 0 && names.has(declaredName([node]));
}

function propertiesOf(context: Context, type: Type, at: ast.Node): MemberSource[] {
  const members = context.compiler.run(computedMembers(context, type, at, false));
  return members.filter((member) => !isInNamespace(member));
}

/** What a namespace holds has entries of its own. */
function isInNamespace({ nodes }: MemberSource): boolean {
  return nodes.some(
    (node) =>
      containerOf(node).kind === SyntaxKind.ModuleBlock &&
      entryKindOf(node) &&
      node.kind !== SyntaxKind.PropertyAssignment,
  );
}

function valueEntries(
  context: Context,
  group: DeclarationGroup,
  members: readonly MemberSource[],
  owner: Comment | undefined,
): Entry[] {
  return members
    .filter(isShown)
    .flatMap((member) =>
      withParts(context, group, member, (revise) =>
        memberEntry(context, member, NO_BINDINGS, (draft) => withOwnersTags(revise(draft), member, owner)),
      ),
    );
}

/** An interface or a class that is not exported may have no published entry, so a constant of that type shows its members. */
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
