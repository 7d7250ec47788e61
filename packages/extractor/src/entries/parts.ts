// A component's parts, such as `Menu.Item`, are functions that were declared elsewhere, and may have parts of their own.
import {
  type CompilerSymbol,
  type DeclarationGroup,
  initializerOf,
  memberName,
  withoutHidden,
} from "@podstage/compiler";
import type { Entry } from "@podstage/model";
import { isIdentifier, type Node, SyntaxKind } from "typescript/ast";
import { SymbolFlags, type Type } from "typescript/sync";
import { withoutProse } from "../members/computed-members.ts";
import { NO_BINDINGS } from "../names/names.ts";
import type { Context } from "./context.ts";
import { memberEntry, type Revise } from "./member.ts";
import { computedMembers, isShown, type MemberSource } from "./member-sources.ts";

/** The most steps that a part's name has. */
const DEEPEST = 3;

/**
 * The entry of a value's member, followed by those of the properties that it has as a function: `Item`, then `Item.Icon`.
 * @param build - Makes the member's entry.
 */
export function withParts(
  context: Context,
  group: DeclarationGroup,
  member: MemberSource,
  build: (revise: Revise) => Entry,
  trail: readonly Type[] = [],
): Entry[] {
  const [node] = member.nodes;
  const isPart = /^\p{Lu}/u.test(member.name);
  const value = node && isPart && !context.comments.of(node) ? namedValue(context, node) : undefined;
  const declarations = withoutHidden(context.compiler.nearDeclarationsOf(value)).slice(0, 1);
  const entry = build((draft) =>
    draft.comment || draft.signatures.some(({ comment }) => comment)
      ? draft
      : { ...draft, comment: context.comments.ofAll(declarations) },
  );
  const isCalled = entry.kind === "method" || entry.signatures[0]?.callsFrom !== undefined;
  if (!node || !isCalled || entry.inherited) return [entry];
  const type =
    isPart || holdsOtherValue(node)
      ? (member.synthesized?.checked ?? context.inference.inferred(node).type)
      : undefined;
  const isNew = type && !trail.includes(type) && trail.length < DEEPEST - 1;
  const described = entry.signatures[0]?.doc.fields.flatMap(({ tag, name, text }) =>
    tag === "field" && text ? [name] : [],
  );
  const parts = (
    isNew ? context.compiler.run(computedMembers(context, type, member.synthesized?.at ?? node, false)) : []
  )
    .filter((part) => isShown(part) && (part.kind === "method" || part.kind === "property"))
    .filter(
      ({ name }) => /^[\p{ID_Start}$]/u.test(name) && name !== "displayName" && !described?.includes(name),
    )
    .flatMap((part) =>
      withParts(context, group, part, (revise) => memberEntry(context, part, NO_BINDINGS, revise), [
        ...trail,
        ...(type ? [type] : []),
      ]),
    )
    .map((part) => ({ ...part, name: `${member.name}.${part.name}` }));
  const exported = value && context.publicApi.publicSymbolOf(value);
  if (!exported?.exportPaths.length || exported === group.publicSymbol) return [entry, ...parts];
  return [
    { ...withoutProse(entry), inherited: { from: context.names.nameFor(exported, group.publicSymbol) } },
    ...parts,
  ];
}

/** What `{ Item }`, `{ Item: MenuItem }` or `Menu.Item = MenuItem` names. */
function namedValue({ names, compiler }: Context, node: Node): CompilerSymbol | undefined {
  const value = initializerOf(node);
  const name =
    node.kind === SyntaxKind.ShorthandPropertyAssignment
      ? memberName(node)
      : value && isIdentifier(value) && value.text;
  return name ? compiler.targetOf(names.nameLookup.lookUp([name], node, SymbolFlags.Value)[0]) : undefined;
}

/** A function that is written in place has no properties, which spares asking about most. */
function holdsOtherValue(node: Node): boolean {
  const kind = initializerOf(node)?.kind;
  return (
    node.kind === SyntaxKind.ShorthandPropertyAssignment ||
    kind === SyntaxKind.Identifier ||
    kind === SyntaxKind.CallExpression
  );
}
