// Turns a type into a member list. Where the syntax says which members there are, the checker is not asked.
import {
  initializerOf,
  isSynthesized,
  memberName,
  partsOf,
  withoutHidden,
  writtenMembers,
} from "@podstage/compiler";
import { once, oncePer, remember } from "@podstage/model";
import { isLiteralTypeNode, type Node, SyntaxKind, type TypeNode } from "typescript/ast";
import { SymbolFlags, type Type } from "typescript/sync";
import { heritage } from "../entries/hierarchy.ts";
import { ownTypeParameters } from "../print/scope.ts";
import { ComputedLists, unlistedType } from "./computed-lists.ts";
import { hasUnsafeCalls, Instantiated } from "./instantiated.ts";
import {
  asConstraint,
  computedIn,
  hasMembers,
  joined,
  type List,
  type Operator,
  unionWith,
} from "./member-list.ts";
import type { NamedType } from "./named-types.ts";
import {
  argumentsOf,
  bodyOf,
  isPresent,
  meaningOf,
  operandsOf,
  textOf,
  typeParametersOf,
  unwrapped,
  type Written,
} from "./references.ts";
import { KEEPING } from "./sources.ts";
import type { TypeContext } from "./type-context.ts";

export interface ListOptions {
  /**
   * What becomes of an object type that is written in place.
   * - `fields`: the entry has `@field` items for it.
   * - `skipped`: it is described where it stands.
   * - `computed`: its properties need members of their own.
   */
  literals: "fields" | "skipped" | "computed";
  /** The entry that the list is for. */
  self?: NamedType | undefined;
  /** Whether a part of the type is worth asking the checker about. By default, each is. */
  isWorthAsking?: (written: Written) => boolean;
}

/** The syntax does not say what the members are. */
const UNCLEAR = "unclear";
type Reading = List | undefined | typeof UNCLEAR;

const CHANGING: ReadonlySet<string> = new Set<Operator>(["Partial", "Required", "Readonly"]);
/** With `KEEPING`, the standard library's types whose properties depend on their arguments. */
export const COMPUTING: ReadonlySet<string> = new Set(["ReturnType", "InstanceType", "Record"]);
const COMPUTED_SYNTAX = new Set([
  SyntaxKind.ConditionalType,
  SyntaxKind.MappedType,
  SyntaxKind.IndexedAccessType,
  SyntaxKind.TypeQuery,
  SyntaxKind.ImportType,
  SyntaxKind.ExpressionWithTypeArguments,
]);
const PRIMITIVES = new Set([
  SyntaxKind.StringKeyword,
  SyntaxKind.NumberKeyword,
  SyntaxKind.BigIntKeyword,
  SyntaxKind.SymbolKeyword,
]);
const TOP_TYPES = new Set([SyntaxKind.AnyKeyword, SyntaxKind.UnknownKeyword]);
/** Ends a loop of constraints. */
const DEEPEST = 50;

export class MemberLists {
  readonly computed: ComputedLists;
  readonly instantiated: Instantiated;
  private readonly lists = new Map<NamedType, List | undefined>();
  private readonly dependents = new Map<NamedType, boolean>();
  private readonly callables = new Map<NamedType, boolean>();
  private readonly plainBases = new Set<Node>();
  private readonly underWay = new Set<NamedType>();

  constructor(private readonly context: TypeContext) {
    this.computed = new ComputedLists(context);
    this.instantiated = new Instantiated(context, this.computed);
  }

  /** What an alias has besides its own members, or what a class or an interface inherits. */
  ofEntry(named: NamedType): List | undefined {
    return remember(this.lists, named, () => {
      this.underWay.add(named);
      const body = bodyOf(this.context, named);
      const list = body ? this.ofAlias(named, body) : this.ofBases(named.group.nodes, named);
      this.underWay.delete(named);
      return list;
    });
  }

  ofBases(nodes: readonly Node[], self: NamedType | undefined): List | undefined {
    const clauses = heritage(
      nodes.map((node) => initializerOf(node) ?? node),
      SyntaxKind.ExtendsKeyword,
    );
    return joined(
      "intersection",
      clauses.map((clause) => this.ofBase(clause, self)),
    );
  }

  /** @param typeOf - Gives the type that the syntax stands for. */
  of(written: Written, typeOf: () => Type | undefined, options: ListOptions): List | undefined {
    const reading = this.read(written, options, 0);
    return reading === UNCLEAR ? this.ask(written, typeOf, options) : reading;
  }

  /** The same, with the checker's own type for each member that the list alone would get wrong. */
  completed(written: Written, typeOf: () => Type | undefined, options: ListOptions): List | undefined {
    return this.instantiated.complete(this.of(written, typeOf, options), typeOf);
  }

  /** Whether an entry has any member of the project's, or can be called. */
  hasMembers(named: NamedType): boolean {
    return this.underWay.has(named) || this.hasOwnMembers(named) || hasMembers(this.ofEntry(named));
  }

  private readonly hasOwnMembers = oncePer((named: NamedType): boolean => {
    const body = bodyOf(this.context, named);
    const own = body
      ? ownLiterals(body).map(({ node }) => node)
      : named.group.nodes.map((node) => initializerOf(node) ?? node);
    return (
      (body && [SyntaxKind.FunctionType, SyntaxKind.ConstructorType].includes(unwrapped(body).node.kind)) ||
      writtenMembers(this.context.compiler, own).some(({ nodes }) => nodes.length > 0)
    );
  });

  /** Whether an entry's type can be called. For most interfaces, the syntax says that it cannot. */
  isCalled(named: NamedType): boolean {
    return this.mayBeCalled(named) && this.computed.tableOf(named).isCalled();
  }

  private mayBeCalled(named: NamedType): boolean {
    if (!this.callables.has(named)) {
      const { kind, nodes } = named.group;
      const hasCall = (node: Node): boolean =>
        partsOf(node).members?.some(({ kind }) => kind === SyntaxKind.CallSignature) === true;
      const mayBring = (clause: Node): boolean => {
        const meaning = meaningOf(this.context, { node: clause, at: [clause], bindings: new Map() });
        return meaning?.kind !== "entry" || this.mayBeCalled(meaning.named);
      };
      this.callables.set(named, true);
      this.callables.set(
        named,
        kind !== "interface" ||
          nodes.some(hasCall) ||
          heritage(nodes, SyntaxKind.ExtendsKeyword).some(mayBring),
      );
    }
    return this.callables.get(named) === true;
  }

  /** Whether an alias's arguments decide which members it has. */
  dependsOnArguments(named: NamedType): boolean {
    if (!this.dependents.has(named)) {
      this.dependents.set(named, false);
      const body = typeParametersOf(named).length > 0 ? bodyOf(this.context, named) : undefined;
      this.dependents.set(named, body !== undefined && this.isDependent(body));
    }
    return this.dependents.get(named) === true;
  }

  private ofAlias(named: NamedType, body: Written): List | undefined {
    const own = ownLiterals(body).map(({ node }) => node);
    const parts =
      own.length > 0
        ? operandsOf(unwrapped(body)).filter((part) => !own.includes(unwrapped(part).node))
        : [body];
    if (parts.some(({ node }) => PRIMITIVES.has(node.kind))) return undefined;
    const lists = parts.map((part) =>
      this.completed(
        part,
        once(() => this.typeOf(part)),
        { literals: "fields", self: named },
      ),
    );
    return joined("intersection", lists);
  }

  private ofBase(clause: Node, self: NamedType | undefined): List | undefined {
    const { checker } = this.context.compiler;
    const heir = clause.parent.parent;
    const written: Written = { node: clause, at: [clause], bindings: ownTypeParameters(heir) };
    const [typeOf, options] = [
      (): Type => checker.getTypeAtLocation(clause),
      { literals: "computed", self } as const,
    ];
    const meaning = meaningOf(this.context, written);
    // What a class extends is a value, which a type of the same name need not describe.
    const isOtherValue =
      heir.kind !== SyntaxKind.InterfaceDeclaration &&
      meaning?.kind === "entry" &&
      meaning.named.group.kind !== "class";
    const list = isOtherValue ? this.ask(written, typeOf, options) : this.completed(written, typeOf, options);
    if (
      !isOtherValue &&
      meaning?.kind === "entry" &&
      !this.dependsOnArguments(meaning.named) &&
      !hasUnsafeCalls(meaning.named, argumentsOf(written))
    )
      this.plainBases.add(clause);
    return list;
  }

  /** Whether a base is an entry as it stands, so that its list says it all. */
  isPlainBase(clause: Node): boolean {
    return this.plainBases.has(clause);
  }

  private ask(
    written: Written,
    typeOf: () => Type | undefined,
    { self, isWorthAsking }: ListOptions,
  ): List | undefined {
    const type = isWorthAsking?.(written) === false ? undefined : typeOf();
    return type && this.computed.listOf(written, type, self);
  }

  private typeOf({ node }: Written): Type {
    return this.context.compiler.checker.getTypeFromTypeNode(node as TypeNode);
  }

  private read(whole: Written, options: ListOptions, depth: number): Reading {
    const written = unwrapped(whole);
    const { node } = written;
    if (depth > DEEPEST) return undefined;
    // The checker knows a part by itself only where it stands in the source, and with no arguments filled in.
    const readPart = (part: Written): Reading => {
      const reading = this.read(part, options, depth + 1);
      return reading !== UNCLEAR || isSynthesized(part.node) || part.args
        ? reading
        : this.ask(part, () => this.typeOf(part), options);
    };
    if (node.kind === SyntaxKind.TypeLiteral) return this.readLiteral(written, options);
    if (node.kind === SyntaxKind.UnionType || node.kind === SyntaxKind.IntersectionType) {
      const kind = node.kind === SyntaxKind.UnionType ? "union" : "intersection";
      const operands = operandsOf(written);
      if (kind === "intersection" && operands.some((each) => PRIMITIVES.has(each.node.kind)))
        return undefined;
      if (operands.some((each) => TOP_TYPES.has(each.node.kind) && kind === "union")) return undefined;
      const parts = operands.map(readPart);
      if (kind === "intersection" && this.mayDropVariants(operands, parts)) return UNCLEAR;
      if (!parts.every((part) => part !== UNCLEAR)) return UNCLEAR;
      const others = operands.filter((operand, index) => !parts[index] && isPresent(operand));
      return kind === "union"
        ? unionWith(parts, () => others.map((each) => unlistedType(this.context, each).text))
        : joined(kind, parts);
    }
    const meaning = meaningOf(this.context, written);
    const args = argumentsOf(written);
    switch (meaning?.kind) {
      case undefined:
        return COMPUTED_SYNTAX.has(node.kind) ? UNCLEAR : undefined;
      case "parameter": {
        const list = meaning.type && readPart(meaning.type);
        return meaning.isConstraint && list !== UNCLEAR ? asConstraint(list) : list;
      }
      case "entry": {
        const { named } = meaning;
        if (this.dependsOnArguments(named)) return UNCLEAR;
        if (this.hasMembers(named))
          return { kind: "entry", named, args: args.map((each) => textOf(this.context, each)) };
        return this.ofEntry(named) && unlistedType(this.context, written);
      }
      case "standard": {
        const { name } = meaning;
        const isSeenThrough = CHANGING.has(name) || name === "NoInfer" || name === "NonNullable";
        if (!isSeenThrough || !args[0]) return KEEPING.has(name) || COMPUTING.has(name) ? UNCLEAR : undefined;
        const list = readPart(args[0]);
        if (list === UNCLEAR || !list || !CHANGING.has(name)) return list;
        return computedIn(list).length > 0 ? UNCLEAR : { kind: "changed", by: name as Operator, list };
      }
      case "dependency":
        return meaning.symbol.flags & (SymbolFlags.Interface | SymbolFlags.Class)
          ? unlistedType(this.context, written)
          : UNCLEAR;
      case "other":
        return UNCLEAR;
    }
  }

  /** In `Result & { ok: true }`, only some variants of the union are left. */
  private mayDropVariants(operands: readonly Written[], parts: readonly Reading[]): boolean {
    const isUnion = (part: Reading): boolean =>
      typeof part === "object" &&
      (part.kind === "union" ||
        (part.kind === "entry" && this.computed.tableOf(part.named).variants.length > 1));
    const hasTag = ({ node }: Written): boolean =>
      Array.from(partsOf(node).members ?? []).some(
        (each) => partsOf(each).type?.kind === SyntaxKind.LiteralType,
      );
    return operands.some(hasTag) && parts.some(isUnion);
  }

  private readLiteral(written: Written, { literals }: ListOptions): Reading {
    const members = Array.from(partsOf(written.node).members ?? []).filter((member) => partsOf(member).name);
    if (members.length === 0) return undefined;
    if (literals === "computed" || written.args) return UNCLEAR;
    const keyOf = (member: Node): string => {
      const { type } = partsOf(member);
      const isTag = type && member.kind === SyntaxKind.PropertySignature && isLiteralTypeNode(type);
      return isTag
        ? `${memberName(member)}: ${textOf(this.context, { ...written, node: type })}`
        : memberName(member);
    };
    return {
      kind: "own",
      keys: literals === "skipped" ? [] : [...new Set(withoutHidden(members).map(keyOf))],
    };
  }

  private isDependent(whole: Written): boolean {
    const written = unwrapped(whole);
    const meaning = meaningOf(this.context, written);
    const args = argumentsOf(written);
    switch (meaning?.kind) {
      case undefined:
        return (
          COMPUTED_SYNTAX.has(written.node.kind) || operandsOf(written).some((part) => this.isDependent(part))
        );
      case "entry":
        return this.dependsOnArguments(meaning.named);
      case "standard": {
        const [first, keys] = args;
        const isFixed = ["Pick", "Omit"].includes(meaning.name) ? keys && isFixedKeys(keys) : !keys;
        if (!KEEPING.has(meaning.name)) return COMPUTING.has(meaning.name);
        return !first || !isFixed || this.isDependent(first);
      }
      case "dependency":
        return (meaning.symbol.flags & SymbolFlags.TypeAlias) !== 0;
      default:
        return true;
    }
  }
}

/** The object types whose members are an alias's own: the whole, or parts of an intersection. */
export function ownLiterals(body: Written): Written[] {
  const whole = unwrapped(body);
  const parts = whole.node.kind === SyntaxKind.IntersectionType ? operandsOf(whole).map(unwrapped) : [whole];
  return parts.filter(({ node }) => node.kind === SyntaxKind.TypeLiteral);
}

function isFixedKeys(keys: Written): boolean {
  const { node } = unwrapped(keys);
  return (
    isLiteralTypeNode(node) || (node.kind === SyntaxKind.UnionType && operandsOf(keys).every(isFixedKeys))
  );
}
