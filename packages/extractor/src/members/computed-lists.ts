// The member list of a type whose members only the checker knows. Each property is traced to an entry that has it too.

import {
  type CompilerSymbol,
  declaredName,
  entryKindOf,
  initializerOf,
  partsOf,
  type Task,
} from "@podstage/compiler";
import { listKey, once, remember } from "@podstage/model";
import { type Node, SyntaxKind } from "typescript/ast";
import { all, CheckFlags, SignatureKind, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import { widthOf } from "../print/marks.ts";
import {
  asConstraint,
  type ComputedProperty,
  computedIn,
  joined,
  type List,
  type Operator,
  unionWith,
} from "./member-list.ts";
import type { NamedType } from "./named-types.ts";
import {
  declarationsKey,
  isOpenType,
  isOptional,
  ownerOf,
  presentTypesOf,
  propertiesOf,
  propertyName,
  variantsOf,
} from "./properties.ts";
import { meaningOf, textOf, typeParametersOf, unwrapped, type Written } from "./references.ts";
import { isOverConstraint, type Sources, sourcesOf } from "./sources.ts";
import type { TypeContext } from "./type-context.ts";

/** What the checker says of an entry's own type. */
export interface Table {
  type: Type | undefined;
  variants: Type[];
  /** By name. A union has one for each variant that has it. */
  properties(): Map<string, CompilerSymbol[]>;
  isCalled(): boolean;
}

interface PropertyFacts {
  /** The types that it may have besides `undefined`. */
  types: readonly Type[];
  hasUndefined: boolean;
  readonly: boolean;
}

/** Properties that one entry has, and that one set of operators changes. */
interface Group {
  named: NamedType;
  operators: Operator[];
  names: string[];
}

const LONGEST_TYPE = 60;

export class ComputedLists {
  private readonly tables = new Map<NamedType, Table>();
  private readonly facts = new Map<CompilerSymbol, PropertyFacts>();

  constructor(private readonly context: TypeContext) {}

  /** @param self - The entry whose members these are. Nothing is traced to it. */
  listOf(written: Written, type: Type, self: NamedType | undefined): List | undefined {
    const { compiler } = this.context;
    const variants = variantsOf(compiler, type);
    if (variants.length === 0) return undefined;
    const found = sourcesOf(this.context, written);
    const { sources } = found;
    if (self) sources.delete(self);
    const meaning = meaningOf(this.context, unwrapped(written));
    const args = meaning?.kind === "entry" ? sources.get(meaning.named) : undefined;
    if (
      meaning?.kind === "entry" &&
      args &&
      this.hasSameProperties(variants, meaning.named, written.at[0]) &&
      !isOpenType(this.tableOf(meaning.named).type)
    )
      return { kind: "entry", named: meaning.named, args };
    for (const named of variants.length > 1 ? sources.keys() : [])
      if (this.tableOf(named).variants.length > 1) sources.delete(named);
    const lists = variants.map((variant) =>
      this.variantList(written, variant, found, self, type.isConditionalType()),
    );
    const others = (): string[] =>
      presentTypesOf(compiler, type)
        .filter((each) => !lists[variants.indexOf(each)] && !(each.flags & TypeFlags.Instantiable))
        .flatMap((each) => compiler.run(compiler.typeSyntax(each, written.at[0])) ?? [])
        .map(
          (node) =>
            unlistedType(this.context, {
              ...written,
              node,
              bindings: written.args ? new Map() : written.bindings,
            }).text,
        );
    const list = unionWith(lists, others);
    // Where the checker's own types are shown, such as `T["size"]`, they are exact.
    const isBound = computedIn(list).length === 0 && isOverConstraint(this.context, written);
    return isOpenType(type) || isBound ? asConstraint(list) : list;
  }

  tableOf(named: NamedType): Table {
    return remember(this.tables, named, () => {
      const { compiler } = this.context;
      const [node] = named.group.nodes;
      const symbol = compiler.symbolOf(node);
      const type =
        symbol &&
        (isValue(named)
          ? compiler.checker.getTypeOfSymbol(symbol)
          : compiler.checker.getDeclaredTypeOfSymbol(symbol));
      const variants = type ? variantsOf(compiler, type) : [];
      const properties = once(() => {
        const byName = new Map<string, CompilerSymbol[]>();
        for (const property of variants.flatMap((variant) => propertiesOf(this.context, variant, node).near))
          remember(byName, propertyName(compiler, property), () => []).push(property);
        return byName;
      });
      const isCalled = once(() => variants.length > 0 && variants.every((each) => this.isCalled(each)));
      return { type, variants, properties, isCalled };
    });
  }

  /** The entry that lists a declaration as a member of its own. */
  commentOwnerOf(declaration: Node | undefined, name: string): NamedType | undefined {
    const owner = declaration && ownerOf(declaration);
    const named = owner && this.context.types.at(owner);
    if (!named || !declaration) return undefined;
    if (named.group.kind === "class" || named.group.kind === "interface")
      return holderOf(declaration) === (initializerOf(owner) ?? owner) ? named : undefined;
    const isListed =
      named.group.kind === "type" || [partsOf(owner).type, literalOf(owner)].includes(declaration.parent);
    const properties = isListed ? this.tableOf(named).properties().get(name) : undefined;
    return properties?.some((each) => this.context.compiler.declarationsOf(each).includes(declaration))
      ? named
      : undefined;
  }

  private hasSameProperties(variants: readonly Type[], named: NamedType, at: Node): boolean {
    const keyOf = (variant: Type): string =>
      propertiesOf(this.context, variant, at)
        .near.map((each) => `${each.name} ${isOptional(each)} ${declarationsKey([each])}`)
        .join("\n");
    const { variants: declared, properties } = this.tableOf(named);
    const [given, own] = [variants, declared].map((each) => each.map(keyOf).sort().join("\0"));
    return properties().size > 0 && given === own;
  }

  /** @param isOpen - It is a branch of a conditional type, whose arguments are not known yet. */
  private variantList(
    written: Written,
    variant: Type,
    { sources, mayChangeTypes }: Sources,
    self: NamedType | undefined,
    isOpen: boolean,
  ): List | undefined {
    const { near, foreign } = propertiesOf(this.context, variant, written.at[0]);
    // A variant that is an entry has its properties from that, whichever other variant has the same ones.
    const symbol = sources.size > 1 ? variant.getSymbol() : undefined;
    const isOwn = ({ group }: NamedType): boolean =>
      symbol !== undefined && this.context.compiler.symbolOf(group.nodes[0]) === symbol;
    const ordered = [...sources.keys()].sort((a, b) => Number(isOwn(b)) - Number(isOwn(a)));
    const traced = near.map((each) => this.trace(each, ordered, self));
    this.loadFacts(
      traced.flatMap(({ symbol, counterparts }) =>
        counterparts.length === 0 || counterparts[0] === symbol ? [] : [symbol, ...counterparts],
      ),
    );
    const groups = new Map<string, Group>();
    const computed: ComputedProperty[] = [];
    for (const { name, symbol, commentOwner, counterparts } of traced) {
      const operators = commentOwner ? this.operatorsBetween(counterparts, symbol) : [];
      if (commentOwner)
        remember(groups, [commentOwner.reference, operators].join(), () => ({
          named: commentOwner,
          operators,
          names: [],
        })).names.push(name);
      const isFilledIn =
        commentOwner &&
        sources.get(commentOwner) !== undefined &&
        !(mayChangeTypes && symbol.checkFlags & CheckFlags.Mapped) &&
        !isOpenType(this.tableOf(commentOwner).type) &&
        declarationsKey(counterparts) === declarationsKey([symbol]) &&
        (typeParametersOf(commentOwner).length > 0 || counterparts.length > 1);
      // Such a method would only be spelled out with `any` for its owner's type parameters.
      const isGeneric =
        isOpen &&
        commentOwner &&
        typeParametersOf(commentOwner).length > 0 &&
        (symbol.flags & SymbolFlags.Method) !== 0;
      if (!commentOwner || !(isFilledIn || isGeneric || this.hasSameType(counterparts, symbol)))
        computed.push({ name, symbol, commentOwner });
    }
    const argumentsOf = (named: NamedType): string[] =>
      sources.get(named) ?? (isOpen ? Array.from(typeParametersOf(named), () => "any") : []);
    const own = computed
      .filter(({ commentOwner }) => !commentOwner)
      .map(({ name, symbol }) => this.keyOf(name, symbol));
    return joined("intersection", [
      own.length > 0 ? { kind: "own", keys: own } : undefined,
      ...[...groups.values()].map((group) => this.groupList(group, argumentsOf(group.named), variant)),
      ...this.unlisted(written, foreign, near.length === 0),
      computed.length > 0 ? { kind: "computed", properties: computed } : undefined,
    ]);
  }

  /** The outermost source that has a property from the same declarations, or else the entry that declares it. */
  private trace(
    symbol: CompilerSymbol,
    sources: readonly NamedType[],
    self: NamedType | undefined,
  ): ComputedProperty & { counterparts: CompilerSymbol[] } {
    const { compiler } = this.context;
    const name = propertyName(compiler, symbol);
    const key = declarationsKey([symbol]);
    const counterpartsIn = (named: NamedType): CompilerSymbol[] =>
      this.tableOf(named).properties().get(name) ?? [];
    const source = sources.find(
      (named) => counterpartsIn(named).length > 0 && declarationsKey(counterpartsIn(named)) === key,
    );
    const declarations = source ? [] : compiler.declarationsOf(symbol);
    // In an intersection, one part often describes what another only narrows.
    const described = declarations.find((node) => this.context.comments.of(node)) ?? declarations[0];
    const commentOwner = source ?? this.commentOwnerOf(described, name);
    return commentOwner && commentOwner !== self
      ? { name, symbol, commentOwner, counterparts: counterpartsIn(commentOwner) }
      : { name, symbol, commentOwner: undefined, counterparts: [] };
  }

  private groupList({ named, operators, names }: Group, args: string[], variant: Type): List {
    const { type, properties, isCalled } = this.tableOf(named);
    // A union's name alone would stand for all its variants.
    const isVariant = type?.isUnionType() && presentTypesOf(this.context.compiler, type).length > 1;
    const keysOf = (some: readonly string[]): string[] =>
      some.map((name) => listKey({ kind: "property", name }));
    const omitted = [...properties().keys()].filter((name) => !names.includes(name));
    let list: List = { kind: "entry", named, args, isValue: isValue(named) };
    if (isVariant || omitted.length >= names.length || (isCalled() && !this.isCalled(variant)))
      list = { kind: "changed", by: "Pick", list, keys: keysOf(names) };
    else if (omitted.length > 0) list = { kind: "changed", by: "Omit", list, keys: keysOf(omitted) };
    return operators.reduce((inner: List, by): List => ({ kind: "changed", by, list: inner }), list);
  }

  /** A literal type tells one variant of a union from the others. */
  private keyOf(name: string, symbol: CompilerSymbol): string {
    const [declaration] = this.context.compiler.declarationsOf(symbol);
    const type = declaration && partsOf(declaration).type;
    if (type?.kind !== SyntaxKind.LiteralType) return name;
    return `${name}: ${textOf(this.context, { node: type, at: [type], bindings: new Map() })}`;
  }

  /** A type that is all a dependency's is named as it was written. Otherwise the dependency's own names stand. */
  private unlisted(written: Written, foreign: readonly CompilerSymbol[], isWhole: boolean): List[] {
    if (foreign.length === 0) return [];
    if (isWhole) return [unlistedType(this.context, written)];
    const owners = foreign
      .flatMap((symbol) => this.context.compiler.declarationsOf(symbol).slice(0, 1))
      .map(ownerOf);
    const names = new Set(owners.flatMap((owner) => (owner ? declaredName([owner]) : [])));
    return [...names].map((text) => ({ kind: "unlisted", text }));
  }

  private operatorsBetween(counterparts: readonly CompilerSymbol[], symbol: CompilerSymbol): Operator[] {
    if (counterparts[0] === symbol || counterparts.length === 0) return [];
    const [optional, readonly] = [isOptional(symbol), this.facts.get(symbol)?.readonly];
    const operators: Operator[] = [];
    if (optional !== counterparts.some(isOptional)) operators.push(optional ? "Partial" : "Required");
    if (readonly !== counterparts.some((counterpart) => this.facts.get(counterpart)?.readonly))
      operators.push(readonly ? "Readonly" : "Writable");
    return operators;
  }

  /** A question mark brings `undefined` with it, so that counts only where neither has one. */
  private hasSameType(counterparts: readonly CompilerSymbol[], symbol: CompilerSymbol): boolean {
    const own = this.facts.get(symbol);
    const isSame = (counterpart: CompilerSymbol): boolean => {
      const other = this.facts.get(counterpart);
      if (!own || !other || own.types.length !== other.types.length) return false;
      const isAsAbsent =
        isOptional(symbol) || own.hasUndefined === (other.hasUndefined && !isOptional(counterpart));
      return isAsAbsent && own.types.every((type) => other.types.includes(type));
    };
    return counterparts.length > 0 && counterparts.every((each) => each === symbol || isSame(each));
  }

  private isCalled(type: Type): boolean {
    return this.context.compiler.checker.getSignaturesOfType(type, SignatureKind.Call).length > 0;
  }

  private loadFacts(symbols: readonly CompilerSymbol[]): void {
    const { compiler } = this.context;
    const { facts } = this;
    compiler.runAll(
      [...new Set(symbols)].filter((symbol) => !facts.has(symbol)),
      function* (symbol): Task<void> {
        const [type, readonly] = yield* all(
          compiler.checker.getNonMissingTypeOfSymbol.gen(symbol),
          compiler.checker.isReadonlySymbol.gen(symbol),
        );
        const parts = type.isUnionType() ? yield* type.getTypes.gen() : [type];
        const types = parts.filter(({ flags }) => !(flags & TypeFlags.Undefined));
        facts.set(symbol, { types, hasUndefined: types.length < parts.length, readonly });
      },
    );
  }
}

export function unlistedType(context: TypeContext, written: Written): List & { kind: "unlisted" } {
  const text = textOf(context, written);
  return {
    kind: "unlisted",
    text: widthOf(text) > LONGEST_TYPE ? (/^[^\s<([]+(?=<)/.exec(text)?.[0] ?? text) : text,
  };
}

function isValue({ group: { kind } }: NamedType): boolean {
  return kind !== "class" && kind !== "interface" && kind !== "type";
}

/** The class or interface that a member's declaration stands in. A constructor's parameter, or `this.x = …`, lies deeper. */
function holderOf(declaration: Node): Node | undefined {
  let holder: Node | undefined = declaration.parent;
  if (declaration.kind !== SyntaxKind.Parameter && declaration.kind !== SyntaxKind.BinaryExpression)
    return holder;
  while (holder && entryKindOf(holder) !== "class") holder = holder.parent;
  return holder;
}

/** The object that a constant without a type is, also in `as const` and `satisfies`. */
export function literalOf(constant: Node): Node | undefined {
  let value = partsOf(constant).type ? undefined : initializerOf(constant);
  while (value?.kind === SyntaxKind.AsExpression || value?.kind === SyntaxKind.SatisfiesExpression)
    value = partsOf(value).expression;
  return value;
}
