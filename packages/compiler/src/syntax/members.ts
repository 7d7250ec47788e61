import { type MemberKind, overrideKey, remember } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isConstructorDeclaration, ModifierFlags, SyntaxKind } from "typescript/ast";
import type { Compiler } from "../compiler.ts";
import { attachedComment, tagsOf } from "./attached-comment.ts";
import { splitBlocks } from "./comment-blocks.ts";
import { initializerOf, isFunctionValue, isJavaScript, partsOf, withoutHidden } from "./declarations.ts";
import { printName } from "./expression.ts";
import { assignedMembersOf, isConstructorFunction, isStaticAssignment } from "./prototypes.ts";

/** A member of a class, an interface or an object type, with its declarations. */
export interface DeclaredMember {
  /** What an overriding member has in common with it. */
  key: string;
  kind: MemberKind;
  name: string;
  static: boolean;
  /** Its public declarations. A private or hidden member has none, and serves only to cover a base's. */
  nodes: ast.Node[];
}

export const MEMBER_KINDS: ReadonlyMap<SyntaxKind, MemberKind> = new Map([
  [SyntaxKind.Constructor, "constructor"],
  [SyntaxKind.MethodDeclaration, "method"],
  [SyntaxKind.MethodSignature, "method"],
  [SyntaxKind.PropertyDeclaration, "property"],
  [SyntaxKind.PropertySignature, "property"],
  [SyntaxKind.GetAccessor, "property"],
  [SyntaxKind.SetAccessor, "property"],
  [SyntaxKind.Parameter, "property"],
  [SyntaxKind.BinaryExpression, "property"],
  [SyntaxKind.CallSignature, "call"],
  [SyntaxKind.ConstructSignature, "construct"],
  [SyntaxKind.IndexSignature, "index"],
]);

/** The members that classes, interfaces or object types declare, in their order. */
export function writtenMembers(compiler: Compiler, owners: readonly ast.Node[]): DeclaredMember[] {
  const members = new Map<string, DeclaredMember>();
  for (const node of owners.flatMap((owner) => declaredIn(compiler, owner))) {
    const kind = owners.includes(node) ? "constructor" : memberKindOf(node);
    if (!kind) continue;
    const isStatic =
      ((partsOf(node).modifierFlags ?? 0) & ModifierFlags.Static) !== 0 || isStaticAssignment(node);
    const member = declaredMember(kind, kind === "constructor" ? "" : memberName(node), isStatic, []);
    remember(members, member.key, () => member).nodes.push(node);
  }
  const hidden = declaredMember("constructor", "", false, []);
  const tagged = [...owners, ...(members.get(hidden.key)?.nodes ?? [])];
  if (
    tagged.some((node) => node.kind !== SyntaxKind.TypeLiteral && tagsOf(node, "hideconstructor").length > 0)
  )
    members.set(hidden.key, hidden);
  return [...members.values()].map((member) => {
    const nodes = withoutHidden(member.nodes);
    // A property's later declarations do not bring back one that its first hides.
    const isCovered =
      member.kind === "property" &&
      nodes[0] !== member.nodes[0] &&
      nodes[0]?.kind === SyntaxKind.BinaryExpression;
    return { ...member, nodes: isCovered ? [] : nodes };
  });
}

export function declaredMember(
  kind: MemberKind,
  name: string,
  isStatic: boolean,
  nodes: ast.Node[],
): DeclaredMember {
  const identity = { kind, name, static: isStatic };
  return { key: overrideKey(identity), ...identity, nodes };
}

/** A function that is assigned outside any class body is a method. */
function memberKindOf(node: ast.Node): MemberKind | undefined {
  const isOutside =
    node.kind === SyntaxKind.PropertyAssignment ||
    (node.kind === SyntaxKind.BinaryExpression && node.parent.parent.kind === SyntaxKind.SourceFile);
  if (!isOutside) return MEMBER_KINDS.get(node.kind);
  return isFunctionValue(initializerOf(node)) ? "method" : "property";
}

/** A member's modifiers, with those that its comment gives it. */
export function modifiersOf(node: ast.Node | undefined): ModifierFlags {
  if (!node) return ModifierFlags.None;
  const comment = attachedComment(node) ?? "";
  const tags = /@(?:readonly|protected|access)/.test(comment) ? splitBlocks(comment) : [];
  const named = tags.map(({ tag, head }) => TAGGED_MODIFIERS.get(tag === "access" ? head : tag) ?? 0);
  return named.reduce((flags, flag) => flags | flag, partsOf(node).modifierFlags ?? 0);
}

const TAGGED_MODIFIERS = new Map([
  ["readonly", ModifierFlags.Readonly],
  ["protected", ModifierFlags.Protected],
]);

function declaredIn(compiler: Compiler, owner: ast.Node): ast.Node[] {
  const members = Array.from(partsOf(owner).members ?? []).flatMap((member) =>
    isConstructorDeclaration(member)
      ? [
          member,
          ...member.parameters.filter(
            ({ modifierFlags }) => modifierFlags & ModifierFlags.ParameterPropertyModifier,
          ),
        ]
      : [member],
  );
  const isClass = owner.kind === SyntaxKind.ClassDeclaration || owner.kind === SyntaxKind.ClassExpression;
  if (isConstructorFunction(owner)) return [owner, ...assignedMembersOf(owner)];
  if (!isClass || !isJavaScript(owner)) return members;
  // In JavaScript, assigning to `this.x` declares a property.
  const assigned = [...(compiler.checker.getSymbolOfNode(owner)?.getMembers().values() ?? [])]
    .flatMap((symbol) => compiler.declarationsOf(symbol).slice(0, 1))
    .filter(({ kind }) => kind === SyntaxKind.BinaryExpression);
  return [...new Set([...members, ...assigned, ...assignedMembersOf(owner)])].sort((a, b) => a.pos - b.pos);
}

export function memberName(node: ast.Node): string {
  const { name, left } = partsOf(node);
  if (node.kind === SyntaxKind.IndexSignature) {
    const key = (node as ast.IndexSignatureDeclaration).parameters[0]?.type;
    return key ? key.getText().replace(/\s+/g, " ").replaceAll("'", '"') : "string";
  }
  const named =
    name ?? (left && (partsOf(left).name ?? (left as ast.ElementAccessExpression).argumentExpression));
  return named ? printName(named) : "";
}
