import type { DeclarationGroup } from "@podstage/compiler";
import { type Entry, listKey, remember } from "@podstage/model";
import { SyntaxKind } from "typescript/ast";
import { type Comment, emptyComment } from "../comments/comment.ts";
import { mergeComments } from "../comments/reader.ts";
import type { ComputedMembers } from "../members/computed-members.ts";
import { listOfGroup } from "../members/computed-members.ts";
import type { Context } from "./context.ts";
import type { Body, Draft } from "./draft.ts";
import { eventsOf } from "./events.ts";
import type { Hierarchy, Shape } from "./hierarchy.ts";
import { commentFromTag, memberEntry } from "./member.ts";
import { isShown, type MemberSource } from "./member-sources.ts";
import { withOverriddenProse } from "./overrides.ts";

/** The members of classes and interfaces: their own, and a list of those that they inherit. */
export class ShapeMembers {
  constructor(
    private readonly context: Context,
    private readonly hierarchy: Hierarchy,
    private readonly computed: ComputedMembers,
  ) {}

  /** @param comment - The shape's own, whose `@property` and `@param` tags may describe members. */
  of(
    group: DeclarationGroup,
    shape: Shape,
    comment: Comment | undefined,
  ): Pick<Body, "members" | "membersFrom"> {
    const { context } = this;
    const bindings = this.hierarchy.ownBindings(shape);
    const overridden = this.overriddenIn(shape);
    const own = shape.members
      .filter(isShown)
      .map((member) =>
        memberEntry(context, member, bindings, (draft) =>
          withOverriddenProse(context, withOwnersTags(draft, member, comment), () => overridden(member)),
        ),
      );
    const taken = new Set(shape.members.map(({ key }) => key));
    const computed = this.computed
      .of(group)
      .filter(({ member }) => !taken.has(member.key) && taken.add(member.key))
      .map((each) =>
        this.computed.entryOf(each, group, (draft) =>
          withOverriddenProse(context, draft, () => overridden(each.member)),
        ),
      );
    const isCall = ({ kind, inherited }: Entry): boolean =>
      !inherited && (kind === "call" || kind === "construct");
    const members = [...own, ...computed].map((member) =>
      isCall(member) ? this.withBasesOverloads(member, shape) : member,
    );
    // A private or hidden member covers the one that it overrides.
    const keys = shape.members
      .filter((member) => !isShown(member) && overridden(member).length > 0)
      .map(listKey);
    const list = listOfGroup(context, group);
    return {
      members: [...members, ...eventsOf(context, group)],
      membersFrom: list && keys.length > 0 ? { kind: "changed", by: "Omit", list, keys } : list,
    };
  }

  /** Call and construct signatures do not override a base's. They add up. */
  private withBasesOverloads(entry: Entry, shape: Shape): Entry {
    const signatures = this.hierarchy
      .ancestry(shape, [SyntaxKind.ExtendsKeyword])
      .filter(({ member }) => member.kind === entry.kind && isShown(member))
      .flatMap(({ member, bindings }) => memberEntry(this.context, member, bindings()).signatures);
    const distinct = signatures.filter(({ text }) => !entry.signatures.some((own) => own.text === text));
    return { ...entry, signatures: [...entry.signatures, ...distinct] };
  }

  private overriddenIn(shape: Shape): (member: MemberSource) => MemberSource[] {
    let byKey: Map<string, MemberSource[]> | undefined;
    return (member) => {
      if (!byKey) {
        byKey = new Map();
        for (const each of this.hierarchy.ancestry(shape, [
          SyntaxKind.ExtendsKeyword,
          SyntaxKind.ImplementsKeyword,
        ])) {
          remember(byKey, each.member.key, () => []).push(each.member);
        }
      }
      return (byKey.get(member.key) ?? []).filter(
        (other) => other.nodes[0] !== member.nodes[0] && isShown(other),
      );
    };
  }
}

/** Adds to a member the `@param` and `@property` tags of its owner's comment that are about it. */
export function withOwnersTags(draft: Draft, member: MemberSource, owner: Comment | undefined): Draft {
  if (!owner) return draft;
  if (member.kind === "constructor" || member.kind === "call") {
    const { params, returns } = owner;
    if (params.length === 0 && returns === "") return draft;
    return { ...draft, comment: mergeComments([draft.comment, { ...emptyComment(), params, returns }]) };
  }
  const own = commentFromTag(owner.properties.find(({ name }) => name === member.name));
  const properties = owner.properties
    .filter(({ name }) => name.startsWith(`${member.name}.`))
    .map((tag) => ({ ...tag, name: tag.name.slice(member.name.length + 1) }));
  const inner = properties.length > 0 ? { ...emptyComment(), properties } : undefined;
  return own || inner ? { ...draft, comment: mergeComments([draft.comment, own, inner]) } : draft;
}

/** An owner's comment without what `withOwnersTags` gave to its members. */
export function withoutMembersTags(
  owner: Comment | undefined,
  members: readonly Entry[],
): Comment | undefined {
  if (!owner || (owner.properties.length === 0 && owner.params.length === 0 && owner.returns === ""))
    return owner;
  const own = members.filter((member) => !member.inherited);
  const properties = owner.properties.filter(
    (tag) => !own.some(({ name }) => `${tag.name}.`.startsWith(`${name}.`)),
  );
  const isCalled = own.some(({ kind }) => kind === "constructor" || kind === "call");
  return { ...owner, properties, ...(isCalled && { params: [], returns: "" }) };
}
