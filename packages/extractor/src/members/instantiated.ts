// A member list stands for an entry's members with type arguments put in. For some members that is not the type which the
// compiler has: `T extends U ? X : Y` and `{ [K in keyof T]: X }` distribute over the argument. Those are asked of the checker.
import {
  type CompilerSymbol,
  partsOf,
  printExpression,
  sourceText,
  withoutBrackets,
} from "@podstage/compiler";
import {
  isConditionalTypeNode,
  isMappedTypeNode,
  isTypeOperatorNode,
  isTypeReferenceNode,
  type Node,
  SyntaxKind,
} from "typescript/ast";
import type { Type } from "typescript/sync";
import { withoutMarks } from "../print/marks.ts";
import type { ComputedLists } from "./computed-lists.ts";
import {
  type ComputedProperty,
  computedIn,
  hasUnion,
  type List,
  leavesOf,
  mapLeaves,
} from "./member-list.ts";
import type { NamedType } from "./named-types.ts";
import { isOptional, ownerOf, presentTypesOf, variantsOf } from "./properties.ts";
import { meaningOf, typeParametersOf, type Written } from "./references.ts";
import type { TypeContext } from "./type-context.ts";

/** Looking at the text first spares decoding most declarations. */
const MAY_DISTRIBUTE = /\bextends\b[^?]*\?[^:.]|\bin keyof\b/;

export class Instantiated {
  private readonly unsafe = new Map<NamedType, string[]>();

  constructor(
    private readonly context: TypeContext,
    private readonly computed: ComputedLists,
  ) {}

  /** @param typeOf - Gives the type that the list is of. */
  complete(list: List | undefined, typeOf: () => Type | undefined): List | undefined {
    if (!list) return undefined;
    const { compiler } = this.context;
    const leaves = leavesOf(list);
    const [known, unsafe] = [computedIn(list), this.unsafeIn(list, false)];
    // A variant that is only named, such as a class or a dependency's type, may have some of the others' members too.
    const isMixed =
      hasUnion(list) &&
      leaves.some((leaf) => leaf.kind === "unlisted" && withoutMarks(leaf.text) !== leaf.text);
    const type = unsafe.length > 0 || isMixed || (known.length > 0 && hasUnion(list)) ? typeOf() : undefined;
    if (!type) return list;
    const tables = variantsOf(compiler, type).map(
      (variant) => new Map(compiler.checker.getPropertiesOfType(variant).map((each) => [each.name, each])),
    );
    const symbolsOf = ({ name }: CompilerSymbol): CompilerSymbol[] =>
      tables.flatMap((table) => table.get(name) ?? []);
    const shared = isMixed ? this.sharedWithOthers(leaves, symbolsOf) : [];
    const wanted = new Map<string, ComputedProperty>();
    for (const each of [...known, ...unsafe, ...shared])
      if (!wanted.has(each.name)) wanted.set(each.name, each);
    // A member's own type stands for all variants, so it has to be that of them all.
    const properties = [...wanted.values()].flatMap((property) =>
      [...new Set(symbolsOf(property.symbol))].map((symbol) => ({ ...property, symbol })),
    );
    const isInAll = ({ symbol }: ComputedProperty): boolean =>
      symbolsOf(symbol).length === presentTypesOf(compiler, type).length;
    const keys = shared.filter(isInAll).map(({ name }) => name);
    const first =
      leaves.find(({ kind }) => kind === "computed") ?? leaves.find(({ kind }) => kind === "entry");
    return mapLeaves(list, (leaf) => {
      const all: List = { kind: "computed", properties: leaf === first ? properties : [] };
      if (leaf.kind === "computed") return all;
      if (leaf.kind === "unlisted" && keys.length > 0)
        return { kind: "intersection", parts: [leaf, { kind: "own", keys }] };
      return leaf === first && properties.length > 0 ? { kind: "intersection", parts: [leaf, all] } : leaf;
    });
  }

  /** The properties of a list's entries that more variants have than those. */
  private sharedWithOthers(
    leaves: readonly List[],
    symbolsOf: (symbol: CompilerSymbol) => CompilerSymbol[],
  ): ComputedProperty[] {
    const listed = leaves.flatMap((leaf) =>
      leaf.kind === "entry"
        ? [...this.computed.tableOf(leaf.named).properties()].flatMap(([name, symbols]) =>
            symbols.map((symbol) => ({ name, symbol, commentOwner: leaf.named })),
          )
        : [],
    );
    const isShared = ({ name, symbol }: ComputedProperty): boolean =>
      symbolsOf(symbol).length > listed.filter((each) => each.name === name).length;
    return listed.filter(
      (each, index) => listed.findIndex(({ name }) => name === each.name) === index && isShared(each),
    );
  }

  /** @param isRequired - The list is inside `Required`, which also takes `undefined` from a type. */
  private unsafeIn(list: List, isRequired: boolean): ComputedProperty[] {
    if ("parts" in list) return list.parts.flatMap((part) => this.unsafeIn(part, isRequired));
    if (list.kind === "changed") return this.unsafeIn(list.list, isRequired || list.by === "Required");
    if (list.kind !== "entry") return [];
    const { named, args } = list;
    // One type parameter in place of another changes nothing. Its name has no mark.
    const isRenaming = args.length >= typeParametersOf(named).length && args.every(isTypeParameter);
    if (isRenaming && !isRequired) return [];
    const names = new Set(isRenaming ? [] : this.unsafeNames(named));
    return [...this.computed.tableOf(named).properties()].flatMap(([name, symbols]) => {
      const symbol = names.has(name)
        ? symbols[0]
        : isRequired && symbols.find((each) => this.mayBeUndefined(each));
      return symbol ? { name, symbol, commentOwner: named } : [];
    });
  }

  private mayBeUndefined(symbol: CompilerSymbol): boolean {
    const mentions = (node: Node): boolean =>
      /\bundefined\b/.test(sourceText(partsOf(node).type ?? node) ?? "");
    return isOptional(symbol) && this.context.compiler.declarationsOf(symbol).some(mentions);
  }

  private unsafeNames(named: NamedType): string[] {
    if (!this.unsafe.has(named)) {
      this.unsafe.set(named, []);
      const isUnsafe = (node: Node): boolean => {
        const names = Array.from(
          partsOf(ownerOf(node) ?? node).typeParameters ?? [],
          ({ name }) => name.text,
        );
        return names.length > 0 && (distributes(node, names) || this.hasUnsafeFields(node, names));
      };
      const unsafe = [...this.computed.tableOf(named).properties()].filter(([, symbols]) =>
        symbols.some((symbol) => this.context.compiler.declarationsOf(symbol).some(isUnsafe)),
      );
      this.unsafe.set(
        named,
        unsafe.map(([name]) => name),
      );
    }
    return this.unsafe.get(named) ?? [];
  }

  /** Whether a method passes a type parameter on to options or a result, whose fields are listed with it. */
  private hasUnsafeFields(method: Node, names: readonly string[]): boolean {
    const { parameters, type: result } = method as { parameters?: readonly Node[]; type?: Node };
    const types = parameters ? [...Array.from(parameters, (each) => partsOf(each).type), result] : [];
    return types.some((node) => {
      if (!node || !isTypeReferenceNode(node) || !node.typeArguments?.some((each) => isNamed(each, names)))
        return false;
      const meaning = meaningOf(this.context, { node, at: [node], bindings: new Map() });
      const declarations =
        meaning?.kind === "entry" && meaning.named.group.kind !== "class" ? meaning.named.group.nodes : [];
      const properties = declarations.flatMap((each) =>
        membersIn(each).filter(({ kind }) => kind === SyntaxKind.PropertySignature),
      );
      return properties.some((each) =>
        distributes(
          each,
          Array.from(partsOf(declarations[0] ?? each).typeParameters ?? [], ({ name }) => name.text),
        ),
      );
    });
  }
}

/** Whether an entry's call signatures distribute over one of these arguments. A literal has no parts to go over. */
export function hasUnsafeCalls(named: NamedType, args: readonly Written[]): boolean {
  const names = Array.from(typeParametersOf(named)).flatMap(({ name }, index) => {
    const { node, bindings } = args[index] ?? {};
    const isSingle =
      node && (node.kind === SyntaxKind.LiteralType || isNamed(node, [...(bindings?.keys() ?? [])]));
    return isSingle ? [] : name.text;
  });
  const calls =
    names.length === 0
      ? []
      : named.group.nodes.flatMap((node) =>
          partsOf(node).type?.kind === SyntaxKind.FunctionType
            ? node
            : membersIn(node).filter((each) => !partsOf(each).name),
        );
  return calls.some((call) => distributes(call, names));
}

function membersIn(declaration: Node): Node[] {
  return Array.from(partsOf(partsOf(declaration).type ?? declaration).members ?? []);
}

/** Whether a declaration has a type that distributes over one of these type parameters. */
function distributes(declaration: Node, names: readonly string[]): boolean {
  const visit = (node: Node): boolean => {
    const keys = isMappedTypeNode(node) ? node.typeParameter.constraint : undefined;
    const subject = isConditionalTypeNode(node)
      ? node.checkType
      : keys && isTypeOperatorNode(keys)
        ? keys.type
        : undefined;
    return (
      (subject !== undefined && isNamed(subject, names)) ||
      (node.kind !== SyntaxKind.Block && node.forEachChild(visit) === true)
    );
  };
  return MAY_DISTRIBUTE.test(sourceText(declaration) ?? "extends ? ") && visit(declaration);
}

function isNamed(type: Node, names: readonly string[]): boolean {
  const inner = withoutBrackets(type);
  return isTypeReferenceNode(inner) && names.includes(printExpression(inner.typeName));
}

function isTypeParameter(text: string): boolean {
  return /^\p{Lu}[\p{ID_Continue}$]*$/u.test(text);
}
