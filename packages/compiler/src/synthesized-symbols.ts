// A type that the checker printed has no comments or modifiers. Its members still stand for properties, which have both.
// Its names have no symbols either, and the scope does not tell what some of them mean.
import { isUnionTypeNode, type Node, SyntaxKind, type TypeReferenceNode } from "typescript/ast";
import {
  all,
  type Checker,
  type Symbol as CompilerSymbol,
  type Signature,
  SignatureKind,
  type APIRequestGenerator as Task,
  type Type,
} from "typescript/sync";
import { type FunctionSyntax, partsOf, withoutBrackets } from "./syntax/declarations.ts";
import { childrenOf } from "./syntax/source-text.ts";

export class SynthesizedSymbols {
  private readonly symbols = new WeakMap<Node, CompilerSymbol>();

  /** @param isUnclear - Whether a name may be that of a type which is not in scope. */
  constructor(
    private readonly checker: Checker,
    private readonly isUnclear: (name: string) => boolean,
  ) {}

  /** The property that a member of a printed object type stands for, or the type that an unclear name does. */
  symbolOf(member: Node): CompilerSymbol | undefined {
    return this.symbols.get(member);
  }

  *linkSignature(syntax: FunctionSyntax, signature: Signature | undefined): Task<void> {
    if (!signature) return;
    const parameters = [...syntax.parameters].filter(({ name }) => textOf(name) !== "this");
    for (const [index, { type }] of parameters.entries()) {
      const given =
        type && this.hasLinks(type) && (yield* this.checker.getParameterType.gen(signature, index));
      if (type && given) yield* this.linkType(type, given);
    }
    const result =
      syntax.type &&
      this.hasLinks(syntax.type) &&
      (yield* this.checker.getReturnTypeOfSignature.gen(signature));
    if (syntax.type && result) yield* this.linkType(syntax.type, result);
  }

  *linkType(written: Node, whole: Type | undefined): Task<void> {
    const node = withoutBrackets(written);
    if (!whole || !this.hasLinks(node)) return;
    // Only once: a conditional type that may come to `any` gets another `NonNullable` around it each time.
    const type =
      whole.isUnionType() && !isUnionTypeNode(node) ? yield* whole.getNonNullableType.gen() : whole;
    const name = nameOf(node);
    const named =
      this.isUnclear(name) && ((yield* symbolNamed(whole, name)) ?? (yield* symbolNamed(type, name)));
    if (named) this.symbols.set(node, named);
    switch (node.kind) {
      case SyntaxKind.TypeLiteral:
        return yield* this.linkMembers(Array.from(partsOf(node).members ?? []), type);
      case SyntaxKind.FunctionType:
      case SyntaxKind.ConstructorType:
        return yield* this.linkCalls([node], type);
      case SyntaxKind.UnionType:
      case SyntaxKind.IntersectionType:
        return yield* this.linkOperands(childrenOf(node), type);
      case SyntaxKind.TypeOperator:
        return yield* this.linkType(partsOf(node).type ?? node, type);
      case SyntaxKind.ArrayType:
      case SyntaxKind.TupleType:
      case SyntaxKind.TypeReference:
      case SyntaxKind.ImportType: {
        const nodes = (node as TypeReferenceNode).typeArguments ?? childrenOf(node);
        const args = yield* this.argumentsOf(type, node.kind === SyntaxKind.ArrayType);
        yield* all(...Array.from(nodes, (each, index) => this.linkType(each, args[index])));
      }
    }
  }

  private readonly hasLinks = (node: Node): boolean =>
    node.kind === SyntaxKind.TypeLiteral ||
    (node.kind === SyntaxKind.TypeReference && this.isUnclear(nameOf(node))) ||
    node.forEachChild(this.hasLinks) === true;

  private *linkMembers(members: readonly Node[], type: Type): Task<void> {
    const properties = new Map(
      (yield* this.checker.getPropertiesOfType.gen(type)).map((each) => [each.name, each]),
    );
    const ofKind = (kind: SyntaxKind): Node[] => members.filter((member) => member.kind === kind);
    yield* all(
      ...members.map((member) => this.linkMember(member, properties.get(textOf(partsOf(member).name)))),
      this.linkCalls(ofKind(SyntaxKind.CallSignature), type),
      this.linkCalls(ofKind(SyntaxKind.ConstructSignature), type),
    );
  }

  private *linkMember(member: Node, symbol: CompilerSymbol | undefined): Task<void> {
    if (!symbol) return;
    this.symbols.set(member, symbol);
    if (!this.hasLinks(member)) return;
    const type = yield* this.checker.getTypeOfSymbol.gen(symbol);
    if (member.kind === SyntaxKind.MethodSignature) yield* this.linkCalls([member], type);
    else yield* this.linkType(partsOf(member).type ?? member, type);
  }

  private *linkCalls(nodes: readonly Node[], type: Type): Task<void> {
    if (!nodes.some(this.hasLinks)) return;
    const constructs =
      nodes[0]?.kind === SyntaxKind.ConstructSignature || nodes[0]?.kind === SyntaxKind.ConstructorType;
    const signatures = yield* this.checker.getSignaturesOfType.gen(
      type,
      constructs ? SignatureKind.Construct : SignatureKind.Call,
    );
    for (const [index, node] of nodes.entries())
      yield* this.linkSignature(node as FunctionSyntax, signatures[index]);
  }

  /** The checker prints the parts of a union in an order of its own, so an object type is known by its names. */
  private *linkOperands(nodes: readonly Node[], type: Type): Task<void> {
    const free = new Set(
      type.isUnionType() || type.isIntersectionType() ? yield* type.getTypes.gen() : [type],
    );
    for (const node of nodes.map(withoutBrackets).filter(this.hasLinks)) {
      const names = Array.from(partsOf(node).members ?? []).flatMap(
        (member) => textOf(partsOf(member).name) || [],
      );
      for (const part of free) {
        if (!(yield* this.fits(part, node, names))) continue;
        free.delete(part);
        yield* this.linkType(node, part);
        break;
      }
    }
  }

  private *fits(type: Type, node: Node, names: readonly string[]): Task<boolean> {
    if (this.isUnclear(nameOf(node))) return (yield* symbolNamed(type, nameOf(node))) !== undefined;
    if (!type.isObjectType() && !type.isIntersectionType()) return false;
    if (node.kind === SyntaxKind.IntersectionType) return type.isIntersectionType();
    if (node.kind === SyntaxKind.TypeLiteral) {
      const properties = (yield* this.checker.getPropertiesOfType.gen(type)).map(({ name }) => name);
      return (
        names.every((name) => properties.includes(name)) && (names.length > 0 || !type.isTypeReference())
      );
    }
    if (node.kind === SyntaxKind.FunctionType)
      return (yield* this.checker.getSignaturesOfType.gen(type, SignatureKind.Call)).length > 0;
    return (yield* this.argumentsOf(type, false)).length > 0;
  }

  private *argumentsOf(type: Type, isArray: boolean): Task<readonly Type[]> {
    const ofAlias = isArray ? [] : yield* type.getAliasTypeArguments.gen();
    return ofAlias.length > 0 || !type.isTypeReference()
      ? ofAlias
      : yield* this.checker.getTypeArguments.gen(type);
  }
}

function nameOf(node: Node): string {
  return node.kind === SyntaxKind.TypeReference ? textOf((node as TypeReferenceNode).typeName) : "";
}

/** The alias, class, interface or enum of this name that a type is. */
function* symbolNamed(type: Type, name: string): Task<CompilerSymbol | undefined> {
  const symbols = yield* all(type.getAliasSymbol.gen(), type.getSymbol.gen());
  return symbols.find((symbol) => symbol?.name === name);
}

function textOf(name: Node | undefined): string {
  return (name as { text?: string } | undefined)?.text ?? "";
}
