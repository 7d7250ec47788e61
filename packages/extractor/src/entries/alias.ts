import { type DeclarationGroup, isWithin, withoutBrackets } from "@podstage/compiler";
import type { Field } from "@podstage/model";
import { isIntersectionTypeNode, SyntaxKind, type TypeAliasDeclaration } from "typescript/ast";
import type { Comment } from "../comments/comment.ts";
import { type ComputedMembers, listOfGroup } from "../members/computed-members.ts";
import type { List } from "../members/member-list.ts";
import { hasConstraint, hasUnion, leavesOf, mapLeaves } from "../members/member-list.ts";
import { sequence } from "../print/layout.ts";
import { ownTypeParameters, type PrintScope } from "../print/scope.ts";
import { printType, printTypeParameters, readTypeParameters } from "../print/type-printer.ts";
import { describeCallable, typeParameterFields } from "./callable.ts";
import type { Context } from "./context.ts";
import type { Body, DraftSignature } from "./draft.ts";
import { callsInType } from "./inference.ts";
import { unionMembers } from "./listed-members.ts";
import { objectFields } from "./object-fields.ts";
import { literalMembers } from "./value-members.ts";

/** An alias as it is written, with the members that are written in it and a list of the others. */
export function aliasBody(
  context: Context,
  computed: ComputedMembers,
  group: DeclarationGroup,
  name: string,
  comment: Comment | undefined,
): Body {
  const { nodes } = group;
  const [node] = nodes;
  const { type, typeParameters: declared } = node as TypeAliasDeclaration;
  const bindings = ownTypeParameters(node);
  const inner = withoutBrackets(type);
  const parts = isIntersectionTypeNode(inner) ? inner.types.map(withoutBrackets) : [inner];
  const literals = parts.filter(({ kind }) => kind === SyntaxKind.TypeLiteral);
  const own =
    literals.length > 0
      ? literalMembers(context, literals, bindings, comment, (member) =>
          parts.length > 1 ? computed.narrowed(member, group) : member,
        )
      : unionMembers(context, type, bindings);
  const unlisted =
    own.length === 0 ? [type] : parts.filter((part) => literals.length > 0 && !literals.includes(part));
  const fieldsIn = (scope: PrintScope): Field[] =>
    unlisted.flatMap((part) => objectFields(context, part, scope, "field", ""));
  const describe: DraftSignature["describe"] = (outer, covering) => {
    const [typeParameters, scope] = readTypeParameters(declared, outer);
    const [call] = own.length === 0 ? (callsInType(type, node) ?? []) : [];
    const facts = call
      ? describeCallable(context, call, scope, covering, " => ")
      : { layout: printType(type, scope), fields: fieldsIn(scope) };
    return {
      ...facts,
      layout: sequence(`type ${name}`, printTypeParameters(typeParameters), " = ", facts.layout),
      fields: [...typeParameterFields(context, typeParameters, scope), ...facts.fields],
    };
  };
  const others = computed.of(group).filter(({ member }) => {
    if (own.some((each) => each.kind !== "member" && each.name === member.name)) return false;
    // A `@field` item has the type of one declaration, which is not the whole type if another part has the member too.
    if (member.nodes.length === 0 || !member.nodes.every((each) => isWithin(each, nodes))) return true;
    const fields = [
      ...fieldsIn(context.names.scopeAt(node)),
      ...own.flatMap(({ kind, signatures }) => (kind === "member" && signatures[0]?.doc.fields) || []),
    ];
    return !fields.some((field) => field.name === member.name);
  });
  const members = [...own, ...others.map((each) => computed.entryOf(each, group))];
  const whole = listOfGroup(context, group);
  // What the alias declares itself, every variant has.
  const isOther = (key: string): boolean =>
    literals.length === 0 || !own.some(({ name }) => name === key.split(":")[0]);
  const list =
    whole &&
    mapLeaves(whole, (leaf) => (leaf.kind === "own" ? { ...leaf, keys: leaf.keys.filter(isOther) } : leaf));
  const isSaid = (leaf: List): boolean =>
    leaf.kind === "computed" ||
    (leaf.kind === "own" &&
      leaf.keys.every((key) =>
        members.some((each) => key.split(":")[0] === each.name && each.kind !== "member"),
      ));
  return {
    kind: "type",
    draft: { nodes, comment, signatures: [{ at: node, describe }] },
    members,
    membersFrom: !hasUnion(list) && !hasConstraint(list) && leavesOf(list).every(isSaid) ? undefined : list,
  };
}
