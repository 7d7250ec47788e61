// A parameter or a result whose type is a bag of fields gets a member list, from which the renderer shows them in place.
import { groupsOf, partsOf, tagsOf } from "@podstage/compiler";
import { isConditionalTypeNode, type Node, SyntaxKind } from "typescript/ast";
import { SymbolFlags, type Type } from "typescript/sync";
import { hasMembers, joined, type List } from "./member-list.ts";
import { COMPUTING, type ListOptions, type MemberLists, ownLiterals } from "./member-lists.ts";
import type { NamedType } from "./named-types.ts";
import { argumentsOf, bodyOf, meaningOf, operandsOf, unwrapped, type Written } from "./references.ts";
import { KEEPING } from "./sources.ts";
import type { TypeContext } from "./type-context.ts";

/** A larger union is a family of types, not one bag with a few forms. */
const MOST_VARIANTS = 8;
const PROMISES: ReadonlySet<string> = new Set(["Promise", "PromiseLike"]);
/** The syntax whose fields, if it has any, come from its parts. */
const COMPOSED = new Set([
  SyntaxKind.UnionType,
  SyntaxKind.IntersectionType,
  SyntaxKind.IndexedAccessType,
  SyntaxKind.MappedType,
  SyntaxKind.TypeOperator,
  SyntaxKind.TypeParameter,
]);

export class Bags {
  private readonly bags = new Map<NamedType, boolean>();
  private readonly holders = new Map<NamedType, boolean>();
  private readonly options: ListOptions = {
    literals: "skipped",
    isWorthAsking: (written) => this.mayHoldFields(written, 0),
  };

  constructor(
    private readonly context: TypeContext,
    private readonly lists: MemberLists,
  ) {}

  /** The fields of a value of this type, and those of what it resolves to if it is a promise. */
  of(written: Written, typeOf: () => Type | undefined): { own: List | undefined; awaited: List | undefined } {
    const { checker } = this.context.compiler;
    const promised = this.promisedBy(written, 0);
    const awaitedType = (): Type | undefined => {
      const type = typeOf();
      return type && checker.getAwaitedType(type);
    };
    const list = this.lists.of(written, typeOf, this.options);
    const { instantiated } = this.lists;
    const own = instantiated.complete(this.onlyBags(list), typeOf);
    const awaited =
      promised &&
      instantiated.complete(this.onlyBags(this.lists.of(promised, awaitedType, this.options)), awaitedType);
    // In `Options | Promise<Options>` the two are one.
    const isApart = hasMembers(list) && unwrapped(written).node.kind !== SyntaxKind.UnionType;
    return isApart ? { own, awaited } : { own: own ?? awaited, awaited: undefined };
  }

  /**
   * A type is no bag if its values are made by the library and used through their methods: a class, a type with a value of
   * its name, one that is called or is branded with a symbol, or one with more methods than properties.
   */
  private isBag(named: NamedType): boolean {
    if (!this.bags.has(named)) {
      this.bags.set(named, false);
      // `@expand` is TypeDoc's way to ask for a type's fields wherever it is used.
      this.bags.set(named, tagsOf(named.group.nodes[0], "expand").length > 0 || this.looksLikeBag(named));
    }
    return this.bags.get(named) === true;
  }

  private looksLikeBag(named: NamedType): boolean {
    const { kind, publicSymbol } = named.group;
    const hasValue = groupsOf(publicSymbol).some((each) =>
      ["class", "const", "variable", "function"].includes(each.kind),
    );
    if (hasValue) return kind === "const" || kind === "variable";
    const body = bodyOf(this.context, named);
    if (body && ownLiterals(body).length === 0 && !this.onlyBags(this.lists.ofEntry(named), true))
      return false;
    const { properties, variants } = this.lists.computed.tableOf(named);
    const fields = [...properties()].filter(([, [symbol]]) => !((symbol?.flags ?? 0) & SymbolFlags.Method));
    const isBranded = fields.some(
      ([name, [symbol]]) => name.startsWith("[") && symbol?.name.startsWith("__@"),
    );
    return (
      !isBranded &&
      variants.length <= MOST_VARIANTS &&
      fields.length > 0 &&
      fields.length * 2 >= properties().size &&
      !this.lists.isCalled(named)
    );
  }

  /**
   * A list in which what is no bag is only named, or nothing if that leaves no field.
   * @param inAlias - An alias may pick the data of a class, whose own values are no bags.
   */
  private onlyBags(whole: List | undefined, inAlias = false): List | undefined {
    const prune = (list: List, isPart: boolean): List | undefined => {
      if (list.kind === "union")
        return list.parts.filter(({ kind }) => kind !== "unlisted").length > MOST_VARIANTS
          ? undefined
          : joined(
              "union",
              list.parts.map((part) => prune(part, false)),
            );
      if (list.kind === "intersection")
        return joined(
          "intersection",
          list.parts.map((part) => prune(part, isPart || inAlias)),
        );
      if (list.kind === "changed") {
        const inner = prune(list.list, isPart || list.keys !== undefined);
        return inner && inner.kind !== "unlisted" ? { ...list, list: inner } : inner;
      }
      const isKept = list.kind !== "entry" || isPart || this.isBag(list.named);
      if (isKept) return list;
      const [{ names }, { name, group }] = [this.context, list.named];
      const args = list.args.length > 0 ? `<${list.args.join(", ")}>` : "";
      return {
        kind: "unlisted",
        text: names.markedAs(name, names.sources.sourceOfGroup(group, name)) + args,
      };
    };
    const pruned = whole && prune(whole, false);
    return hasMembers(pruned) ? pruned : undefined;
  }

  /** The `T` of a `Promise<T>` that a type is, has as a part, or leads to through aliases. */
  private promisedBy(whole: Written, depth: number): Written | undefined {
    const written = unwrapped(whole);
    const meaning = depth > 8 ? undefined : meaningOf(this.context, written);
    if (meaning?.kind === "standard") return PROMISES.has(meaning.name) ? argumentsOf(written)[0] : undefined;
    const isWayOn = meaning?.kind === "entry" && meaning.named.group.kind === "type";
    const inner = isWayOn ? [bodyOf(this.context, meaning.named, argumentsOf(written))] : operandsOf(written);
    return inner.map((part) => part && this.promisedBy(part, depth + 1)).find(Boolean);
  }

  /** Whether anything that a type is made of has fields. Most computed types in signatures are made of nothing of the kind. */
  private mayHoldFields(whole: Written, depth: number): boolean {
    const written = unwrapped(whole);
    const { node } = written;
    const holds = (part: Written | undefined): boolean =>
      part !== undefined && depth < 20 && this.mayHoldFields(part, depth + 1);
    const meaning = meaningOf(this.context, written);
    const args = argumentsOf(written);
    switch (meaning?.kind) {
      case "parameter":
        return holds(meaning.type);
      case "entry": {
        const { named } = meaning;
        if (!this.lists.dependsOnArguments(named)) return named.group.kind === "class" || this.isBag(named);
        if (!this.holders.has(named))
          this.holders.set(named, false).set(named, holds(bodyOf(this.context, named)));
        return this.holders.get(named) === true || args.some(holds);
      }
      case "standard":
        return (
          (KEEPING.has(meaning.name) || COMPUTING.has(meaning.name)) &&
          meaning.name !== "Record" &&
          holds(args[0])
        );
      case "dependency":
        return args.some(holds);
      case "other":
        return true;
      case undefined: {
        if (isConditionalTypeNode(node))
          return [node.trueType, node.falseType].some((each) => holds({ ...written, node: each }));
        if (node.kind === SyntaxKind.TypeLiteral)
          return partsOf(node).members?.some((each) => partsOf(each).name) === true;
        const inPart = (child: Node): boolean => holds({ ...written, node: child });
        return (
          node.kind === SyntaxKind.TypeQuery ||
          (COMPOSED.has(node.kind) && node.forEachChild(inPart) === true)
        );
      }
    }
  }
}
