import { type PublicSymbol, publicName } from "@podstage/compiler";
import { compareText, type Entry, type Inheritance, nameKey, remember } from "@podstage/model";
import { type Node, SyntaxKind } from "typescript/ast";
import { type Comment, emptyComment } from "../comments/comment.ts";
import { mergeComments } from "../comments/reader.ts";
import type { Context } from "./context.ts";
import type { Draft } from "./draft.ts";
import { InheritedFacts, usedBindings } from "./inherited-facts.ts";
import type { InheritedMember, Lineage, Shape } from "./lineage.ts";
import { commentFromTag, memberEntry } from "./member.ts";
import { isShown, type MemberSource } from "./member-sources.ts";
import { withOverriddenProse } from "./overrides.ts";

/** The members of classes and interfaces: their own, then those that they inherit. */
export class ShapeMembers {
  private readonly perSignature = new Map<PublicSymbol, Map<string, Entry | undefined>>();
  private readonly facts: InheritedFacts;
  private nearestHeirs:
    | Map<object, Map<string, { publicSymbol: PublicSymbol; distance: number }>>
    | undefined;

  constructor(
    private readonly context: Context,
    private readonly lineage: Lineage,
  ) {
    this.facts = new InheritedFacts(context);
  }

  /** @param comment - The shape's own, whose `@property` and `@param` tags may describe members. */
  of(publicSymbol: PublicSymbol, shape: Shape, comment: Comment | undefined): Entry[] {
    const bindings = this.lineage.ownBindings(shape);
    const overridden = this.overriddenIn(shape);
    const own = shape.members
      .filter(isShown)
      .map((member) =>
        memberEntry(this.context, member, bindings, (draft) =>
          withOverriddenProse(this.context, withOwnersTags(draft, member, comment), () => overridden(member)),
        ),
      );
    const inherited = this.lineage.inheritedBy(shape).filter(({ member }) => isShown(member));
    const members = [
      ...own,
      ...inherited.map((inheritedMember) => this.inheritedEntry(publicSymbol, shape, inheritedMember)),
    ];
    return members.map((member) =>
      member.kind === "call" || member.kind === "construct" ? this.withBasesOverloads(member, shape) : member,
    );
  }

  /** Call and construct signatures do not override a base's. They add up. */
  private withBasesOverloads(entry: Entry, shape: Shape): Entry {
    const signatures = this.lineage
      .ancestry(shape, [SyntaxKind.ExtendsKeyword])
      .filter(({ member }) => member.kind === entry.kind && isShown(member))
      .slice(entry.inherited ? 1 : 0)
      .flatMap(
        ({ member, bindings }) =>
          memberEntry(this.context, member, usedBindings(member, bindings())).signatures,
      );
    const distinct = signatures.filter(({ text }) => !entry.signatures.some((own) => own.text === text));
    return { ...entry, signatures: [...entry.signatures, ...distinct] };
  }

  private inheritedEntry(publicSymbol: PublicSymbol, shape: Shape, inheritedMember: InheritedMember): Entry {
    const { context } = this;
    const { member, owner } = inheritedMember;
    // `extends Base<{ size: number }>` declares `size` on the spot.
    if (owner && shape.nodes.includes(owner))
      return memberEntry(context, member, usedBindings(member, inheritedMember.bindings()));
    const origin = this.originOf(inheritedMember);
    const holder = origin ?? this.nearestHeirOf(inheritedMember) ?? publicSymbol;
    const inherited: Inheritance = {
      from: origin ? context.names.nameFor(origin, publicSymbol) : inheritedMember.ownerName,
    };
    if (holder === publicSymbol) {
      const complete = (draft: Draft): Draft =>
        withOverriddenProse(this.context, draft, () => this.overriddenBy(inheritedMember, shape));
      return {
        ...memberEntry(context, member, usedBindings(member, inheritedMember.bindings()), complete),
        inherited,
      };
    }
    if (!origin) inherited.see = context.names.nameFor(holder, publicSymbol);
    const entry = { ...this.facts.of(member, inheritedMember.bindings()), inherited };
    // Signatures that equal the origin's are left out, or they would fill the page: effect's `pipe` has 22 overloads, and hundreds of heirs.
    const perSignature =
      member.kind === "call" || member.kind === "construct" ? undefined : this.factsAt(holder, member.key);
    const isRepeated =
      perSignature?.signatures.length === entry.signatures.length &&
      perSignature.signatures.every(({ text }, index) => text === entry.signatures[index]?.text);
    return isRepeated ? { ...entry, signatures: [] } : entry;
  }

  /** A member's facts as the entry that holds its prose has them. */
  private factsAt(holder: PublicSymbol, key: string): Entry | undefined {
    return remember(
      remember(this.perSignature, holder, () => new Map()),
      key,
      () => {
        const shape = this.lineage.shapeOfSymbol(holder);
        const own = shape?.members.find((member) => member.key === key);
        if (shape && own) return this.facts.of(own, this.lineage.ownBindings(shape));
        const inheritedMember =
          shape && this.lineage.inheritedBy(shape).find(({ member }) => member.key === key);
        return inheritedMember && this.facts.of(inheritedMember.member, inheritedMember.bindings());
      },
    );
  }

  /** The public entry that lists a member as its own. */
  private originOf({ owner, member }: InheritedMember): PublicSymbol | undefined {
    const publicSymbol = owner && this.publicSymbolAt(owner);
    if (!publicSymbol) return undefined;
    const shape = this.lineage.shapeOfSymbol(publicSymbol);
    if (shape) return shape.members.some(({ key }) => key === member.key) ? publicSymbol : undefined;
    return member.nodes[0]?.parent.parent === owner && member.kind !== "constructor" && !member.static
      ? publicSymbol
      : undefined;
  }

  private publicSymbolAt(owner: Node): PublicSymbol | undefined {
    const { surface } = this.context;
    // A class expression is exported as the constant that it is assigned to.
    let holder = owner.kind === SyntaxKind.ClassExpression ? owner.parent : undefined;
    while (holder?.kind === SyntaxKind.ParenthesizedExpression) holder = holder.parent;
    const named = holder && surface.publicSymbolAt(holder);
    return named && this.lineage.shapeOfSymbol(named)?.nodes.includes(owner)
      ? named
      : surface.publicSymbolAt(owner);
  }

  /** The heir that holds the prose of a member from a base that is not exported: the nearest, then the first by name. */
  private nearestHeirOf({ member }: InheritedMember): PublicSymbol | undefined {
    if (!this.nearestHeirs) {
      this.nearestHeirs = new Map();
      const key = (publicSymbol: PublicSymbol): string =>
        publicSymbol.routes.map((route) => nameKey(publicName(route)))[0] ?? "";
      const shapes = this.context.surface.publicSymbols.flatMap((publicSymbol) => {
        const shape = this.lineage.shapeOfSymbol(publicSymbol);
        return shape ? [{ publicSymbol, shape, order: key(publicSymbol) }] : [];
      });
      this.lineage.prepare(shapes.map(({ shape }) => shape));
      for (const { publicSymbol, shape } of shapes.sort((a, b) => compareText(a.order, b.order))) {
        for (const each of this.lineage.inheritedBy(shape)) {
          const byKey = remember(this.nearestHeirs, each.member.nodes[0] ?? each.member, () => new Map());
          const best = remember(byKey, each.member.key, () => ({ publicSymbol, distance: each.distance }));
          if (each.distance < best.distance) Object.assign(best, { publicSymbol, distance: each.distance });
        }
      }
    }
    return this.nearestHeirs.get(member.nodes[0] ?? member)?.get(member.key)?.publicSymbol;
  }

  private overriddenIn(shape: Shape): (member: MemberSource) => MemberSource[] {
    let byKey: Map<string, MemberSource[]> | undefined;
    return (member) => {
      if (!byKey) {
        byKey = new Map();
        for (const each of this.lineage.ancestry(shape, [
          SyntaxKind.ExtendsKeyword,
          SyntaxKind.ImplementsKeyword,
        ])) {
          remember(byKey, each.member.key, () => []).push(each.member);
        }
      }
      return (byKey.get(member.key) ?? []).filter((other) => other !== member && isShown(other));
    };
  }

  /** What an inherited member overrides. A computed one is looked up in the class that declares it. */
  private overriddenBy({ member, owner }: InheritedMember, heir: Shape): MemberSource[] {
    const publicSymbol = member.made && owner ? this.publicSymbolAt(owner) : undefined;
    const shape = publicSymbol && this.lineage.shapeOfSymbol(publicSymbol);
    const declared = shape?.members.find(({ nodes }) => nodes[0] === member.nodes[0]);
    return shape && declared ? this.overriddenIn(shape)(declared) : this.overriddenIn(heir)(member);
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
