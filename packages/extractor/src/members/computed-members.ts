// The members of an entry that its list cannot stand for: those with no entry to hold their comments, and those whose types the
// checker has changed.

import {
  type CompilerSymbol,
  type DeclarationGroup,
  declaredName,
  groupsOf,
  isWithin,
  partsOf,
  publicName,
} from "@podstage/compiler";
import type { Doc, Entry } from "@podstage/model";
import {
  compareText,
  emptyDoc,
  FACT_TAGS,
  lastName,
  nameKey,
  once,
  oncePer,
  remember,
} from "@podstage/model";
import { isConditionalTypeNode, isUnionTypeNode, type Node, SyntaxKind, type TypeNode } from "typescript/ast";
import { createUnionTypeNode } from "typescript/ast/factory";
import type { Context } from "../entries/context.ts";
import { type Hierarchy, heritage } from "../entries/hierarchy.ts";
import { memberEntry, type Revise } from "../entries/member.ts";
import {
  computedMember,
  declaredProperty,
  isShown,
  isUnnamedOrStatic,
  type MemberSource,
} from "../entries/member-sources.ts";
import { ownTypeParameters } from "../print/scope.ts";
import { type ComputedProperty, computedIn, type List, leavesOf } from "./member-list.ts";
import type { NamedType } from "./named-types.ts";
import { declarationsKey, isOptional, ownerOf } from "./properties.ts";
import { meaningOf, textOf, typeParametersOf } from "./references.ts";

/** A member as the checker has it, and the entry that has its comment, if there is one. */
export interface ComputedMember {
  member: MemberSource;
  commentOwner: NamedType | undefined;
}

export class ComputedMembers {
  private readonly byGroup = new Map<DeclarationGroup, ComputedMember[]>();

  constructor(
    private readonly context: Context,
    private readonly hierarchy: Hierarchy,
  ) {}

  /** Those of a class, an interface or an alias. */
  of(group: DeclarationGroup): ComputedMember[] {
    return remember(this.byGroup, group, () => {
      const { properties, at } = this.propertiesOf(group);
      const others = this.unnamedAndStaticOf(group).map((member) => ({
        member,
        commentOwner: this.context.lists.computed.commentOwnerOf(member.nodes[0], member.name),
      }));
      return [...this.from(properties, at), ...others];
    });
  }

  /** Each name once. Where the variants of a union differ, it has all their types. */
  from(all: readonly ComputedProperty[], at: Node): ComputedMember[] {
    const { context } = this;
    const { compiler } = context;
    const names = this.byName(all, at);
    const properties = [...names.values()].flat();
    // Methods of several declarations are a union of functions.
    const isJoined = (name: string): boolean =>
      new Set(names.get(name)?.map(({ symbol }) => declarationsKey([symbol]))).size > 1;
    const sources = compiler.runAll(properties, ({ name, symbol }) =>
      computedMember(context, symbol, at, { isProperty: isJoined(name) }),
    );
    const byName = new Map<string, ComputedMember>();
    for (const [index, member] of sources.entries()) {
      const known = remember(byName, member.name, () => ({
        member,
        commentOwner: properties[index]?.commentOwner,
      }));
      const [mine, theirs] = [known.member.synthesized, member.synthesized];
      if (mine?.type && theirs?.type && mine !== theirs) {
        const type = unionOf(context, [mine.type, theirs.type], at);
        known.member = {
          ...known.member,
          synthesized: { ...mine, type, optional: mine.optional || theirs.optional },
        };
      }
    }
    return [...byName.values()].filter(({ member }) => isShown(member));
  }

  /** In `Base & { size: T }`, `size` is also whatever `Base` has for it. It stays as it is written if that adds nothing. */
  narrowed(member: MemberSource, group: DeclarationGroup): MemberSource {
    const { compiler, types, lists } = this.context;
    const [named, [node]] = [types.ofGroup(group), member.nodes];
    const symbols = (named && node && lists.computed.tableOf(named).properties().get(member.name)) || [];
    const own =
      node && symbols.some(({ declarations }) => declarations.length > member.nodes.length)
        ? compiler.symbolOf(node)
        : undefined;
    if (!own) return member;
    const { checker } = compiler;
    const isSame = (symbol: CompilerSymbol): boolean =>
      isOptional(symbol) === isOptional(own) &&
      checker.isTypeAssignableTo(checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(symbol));
    if (symbols.some(isSame)) return member;
    const [whole] = this.from(
      symbols.map((symbol) => ({ name: member.name, symbol, commentOwner: undefined })),
      group.nodes[0],
    );
    return whole ? { ...whole.member, nodes: member.nodes } : member;
  }

  /** A member's entry. It has prose only if no other entry holds its comment. */
  entryOf({ member, commentOwner }: ComputedMember, group: DeclarationGroup, revise?: Revise): Entry {
    const { context } = this;
    const [declaration] = member.nodes;
    const bindings = ownTypeParameters(group.nodes[0]);
    const withProse = (): Entry => memberEntry(context, member, bindings, revise);
    if (!declaration || isWithin(declaration, group.nodes)) return withProse();
    const facts = (): Entry => withoutProse(memberEntry({ ...context, warnings: [] }, member, bindings));
    const exported = context.publicApi.publicSymbolAt(declaration);
    if (exported && exported.exportPaths[0]?.title === member.name)
      return { ...facts(), inherited: { from: context.names.nameFor(exported, group.publicSymbol) } };
    const owner = ownerOf(declaration);
    const declarer = context.lists.computed.commentOwnerOf(declaration, member.name) ?? commentOwner;
    if (declarer) {
      context.types.refer(declarer);
      const from = declarer.isExported
        ? context.names.nameFor(declarer.group.publicSymbol, group.publicSymbol)
        : lastName(declarer.name);
      return { ...facts(), inherited: { from } };
    }
    const isShape = group.kind === "class" || group.kind === "interface";
    const from = isShape ? this.hierarchy.ownerNameOf(member, group) : declaredName(owner ? [owner] : []);
    const holder = (isShape || group.kind === "type" ? this.holderOf(member) : undefined) ?? group;
    if (holder === group) return isShape ? { ...withProse(), inherited: { from } } : withProse();
    return {
      ...facts(),
      inherited: { from, see: context.names.nameFor(holder.publicSymbol, group.publicSymbol) },
    };
  }

  /**
   * In `type Options = Common<false>`, a member whose type is a condition on the argument reads better as what that
   * comes to.
   */
  private evaluated(alias: NamedType, list: List | undefined): ComputedProperty[] {
    const { compiler, lists } = this.context;
    const isGiven = leavesOf(list).some((leaf) => leaf.kind === "entry" && leaf.args.length > 0);
    if (!isGiven || typeParametersOf(alias).length > 0) return [];
    const isCondition = (node: Node): boolean => {
      const meaning = meaningOf(this.context, { node, at: [node], bindings: new Map() });
      if (isConditionalTypeNode(node)) return true;
      return (
        meaning?.kind === "entry" && !meaning.named.isExported && lists.dependsOnArguments(meaning.named)
      );
    };
    const isConditional = (symbol: CompilerSymbol): boolean =>
      compiler.declarationsOf(symbol).some((node) => {
        const { type } = partsOf(node);
        return (
          type &&
          !isWithin(node, alias.group.nodes) &&
          !("parameters" in node && node.parameters) &&
          isCondition(type)
        );
      });
    return [...lists.computed.tableOf(alias).properties()].flatMap(([name, symbols]) =>
      symbols.some(isConditional) ? symbols.map((symbol) => ({ name, symbol, commentOwner: undefined })) : [],
    );
  }

  private propertiesOf(group: DeclarationGroup): { properties: ComputedProperty[]; at: Node } {
    const named = this.context.types.ofGroup(group);
    const list = listOfGroup(this.context, group);
    const evaluated = named && group.kind === "type" ? this.evaluated(named, list) : [];
    return { properties: [...computedIn(list), ...evaluated], at: this.basesOf(group)[0] ?? group.nodes[0] };
  }

  /** The group's list has to be made first. */
  private unnamedAndStaticOf(group: DeclarationGroup): MemberSource[] {
    return this.basesOf(group)
      .filter((clause) => !this.context.lists.isPlainBase(clause))
      .flatMap((clause) => this.hierarchy.unnamedAndStaticAt(clause));
  }

  private basesOf({ kind, publicSymbol }: DeclarationGroup): Node[] {
    const shape = kind === "type" ? undefined : this.hierarchy.shapeOfSymbol(publicSymbol);
    return heritage(shape?.nodes ?? [], SyntaxKind.ExtendsKeyword);
  }

  /** Of one name, the project's own declaration comes first, as it has the comment. */
  private byName(all: readonly ComputedProperty[], at: Node): Map<string, ComputedProperty[]> {
    const isNear = ({ symbol }: ComputedProperty): boolean =>
      symbol.declarations.every((each) => this.context.compiler.isNear(each, at));
    const names = new Map<string, ComputedProperty[]>();
    for (const each of all) remember(names, each.name, () => []).push(each);
    for (const some of names.values()) some.sort((a, b) => Number(isNear(b)) - Number(isNear(a)));
    return names;
  }

  /**
   * The entry that holds a comment which is written where there is no entry: the first of `holders` that has the member.
   * Every export may have to be looked at, so no type is printed for it.
   */
  private holderOf(member: MemberSource): DeclarationGroup | undefined {
    const membersOf = isUnnamedOrStatic(member) ? this.otherKeysOf : this.propertyKeysOf;
    const has = (group: DeclarationGroup): boolean => {
      const found = membersOf(group).get(member.key);
      const own = found && this.hierarchy.shapeOfSymbol(group.publicSymbol)?.members;
      return found === member.nodes[0] && !own?.some(({ key }) => key === member.key);
    };
    return this.holders().find(has);
  }

  /** The first declaration of each computed member, by its key. */
  private readonly propertyKeysOf = oncePer((group: DeclarationGroup) => {
    const { properties, at } = this.propertiesOf(group);
    return firstDeclarations(
      [...this.byName(properties, at).values()].flatMap(([first]) =>
        first ? declaredProperty(this.context, first.symbol, false) : [],
      ),
    );
  });

  private readonly otherKeysOf = oncePer((group: DeclarationGroup) => {
    listOfGroup(this.context, group);
    return firstDeclarations(this.unnamedAndStaticOf(group));
  });

  /** Classes and interfaces by name, and then aliases. */
  private readonly holders = once(() => {
    const groups = this.context.publicApi.publicSymbols.flatMap(groupsOf);
    const nameOf = ({ publicSymbol }: DeclarationGroup): string =>
      publicSymbol.exportPaths.map((exportPath) => nameKey(publicName(exportPath)))[0] ?? "";
    const ofKinds = (...kinds: string[]): DeclarationGroup[] =>
      groups.filter(({ kind }) => kinds.includes(kind)).sort((a, b) => compareText(nameOf(a), nameOf(b)));
    return [...ofKinds("class", "interface"), ...ofKinds("type")];
  });
}

function firstDeclarations(members: readonly MemberSource[]): Map<string, Node | undefined> {
  return new Map(members.map(({ key, nodes }) => [key, nodes[0]]));
}

/** A group whose name no list can hold still has a list of its own. */
export function listOfGroup({ types, lists }: Context, group: DeclarationGroup): List | undefined {
  const named = types.ofGroup(group);
  return named ? lists.ofEntry(named) : lists.ofBases(group.nodes, undefined);
}

function unionOf(context: Context, types: readonly Node[], at: Node): Node {
  const parts = types.flatMap((type) => (isUnionTypeNode(type) ? [...type.types] : [type]));
  const distinct = new Map(
    parts.map((node) => [textOf(context, { node, at: [at], bindings: new Map() }), node]),
  );
  return createUnionTypeNode([...distinct.values()] as TypeNode[]);
}

export function withoutProse(entry: Entry): Entry {
  const factsOf = ({ fields }: Doc): Doc => ({
    ...emptyDoc(),
    fields: fields.filter(({ tag }) => FACT_TAGS.includes(tag)).map((field) => ({ ...field, text: "" })),
  });
  const signatures = entry.signatures.map(({ origin: _origin, ...signature }) => ({
    ...signature,
    doc: factsOf(signature.doc),
  }));
  return { ...entry, doc: emptyDoc(), signatures };
}
