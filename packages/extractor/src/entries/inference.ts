import type { Compiler, FunctionSyntax, Task } from "@podstage/compiler";
import {
  initializerOf,
  isFunctionValue,
  isSynthesized,
  partsOf,
  withoutBrackets,
  writtenType,
} from "@podstage/compiler";
import { type Node, SyntaxKind } from "typescript/ast";
import { all, type Signature, SignatureKind, type Type, TypeFlags } from "typescript/sync";

/** One way to call something. */
export interface Callable {
  /** As written, or as the checker made it. */
  syntax: FunctionSyntax;
  /** Where its names are looked up. */
  at: Node;
  /** Where its comment is, if it can have one. */
  declaration?: Node | undefined;
  /** What the checker made the syntax from. */
  signature?: Signature;
  /** The function that implements it, where its parameters may have defaults that the type lacks. */
  written?: FunctionSyntax | undefined;
}

/** What the checker says of a variable or a property. */
export interface Inferred {
  type: Type;
  calls: Callable[];
  /** Whether it can be called, and has properties or can be constructed as well. */
  isHybrid: boolean;
  /** The type as syntax, where none is written. */
  syntax: Node | undefined;
}

/** What the author left to the compiler. `prepare` asks for many things at once, which is far quicker than one by one. */
export class Inference {
  private readonly values = new Map<Node, Inferred>();
  private readonly results = new Map<Node, Node | undefined>();

  constructor(private readonly compiler: Compiler) {}

  /** Takes variables, properties and functions. */
  prepare(nodes: readonly Node[]): void {
    const isFunction = (node: Node): boolean => (node as Partial<FunctionSyntax>).parameters !== undefined;
    const functions = nodes.flatMap((node) =>
      isFunction(node) ? [node] : (writtenCalls(node)?.map(({ syntax }) => syntax) ?? []),
    );
    const values = nodes.filter((node) => !isFunction(node) && !writtenCalls(node) && !this.values.has(node));
    this.compiler.runAll(values, (node) => this.loadValue(node));
    this.compiler.runAll(
      functions.filter(
        (node) => !partsOf(node).type && node.kind !== SyntaxKind.Constructor && !this.results.has(node),
      ),
      (node) => this.loadResult(node),
    );
  }

  inferred(node: Node): Inferred {
    return this.values.get(node) ?? this.compiler.run(this.loadValue(node));
  }

  /** The type of a variable, a property or a parameter, written or inferred. */
  typeOf(node: Node): Node | undefined {
    return writtenType(node) ?? this.inferred(node).syntax;
  }

  /** A function's return type, or its type predicate. */
  resultOf(node: FunctionSyntax): Node | undefined {
    if (node.type || isSynthesized(node)) return node.type;
    return this.results.has(node) ? this.results.get(node) : this.compiler.run(this.loadResult(node));
  }

  *callsOf(type: Type, at: Node, kind: SignatureKind = SignatureKind.Call): Task<Callable[]> {
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return [];
    const signatures = yield* this.compiler.checker.getSignaturesOfType.gen(type, kind);
    const calls = yield* all(...signatures.map((signature) => this.callable(signature, at)));
    return calls.flat();
  }

  /** The same as types alone. A function with a body may leave its types, and which parameters are optional, to its code. */
  *callTypesOf(type: Type, at: Node): Task<Callable[]> {
    const calls = yield* this.callsOf(type, at);
    if (!calls.some(({ syntax }) => "body" in syntax && syntax.body)) return calls;
    const signatures = yield* this.compiler.checker.getSignaturesOfType.gen(type, SignatureKind.Call);
    const printed = yield* all(
      ...signatures.map((signature) => this.compiler.signatureSyntax(signature, at)),
    );
    return printed.flatMap((syntax) => (syntax ? { syntax, at } : []));
  }

  private *callable(signature: Signature, at: Node): Task<Callable[]> {
    const handle = signature.declaration;
    const declaration = handle && this.compiler.isNear(handle, at) ? handle.resolve() : undefined;
    const isAsDeclared =
      signature.target === undefined && (declaration as Partial<FunctionSyntax> | undefined)?.parameters;
    if (declaration && isAsDeclared)
      return [{ syntax: declaration as Node as FunctionSyntax, at: declaration, declaration }];
    const syntax = yield* this.compiler.signatureSyntax(signature, at);
    return syntax ? [{ syntax, at, declaration, signature }] : [];
  }

  private *loadValue(node: Node): Task<Inferred> {
    const { checker } = this.compiler;
    const symbol =
      node.kind === SyntaxKind.Parameter
        ? undefined
        : (this.compiler.knownSymbolOf(node) ?? (yield* checker.getSymbolOfNode.gen(node)));
    const found = symbol
      ? yield* checker.getTypeOfSymbol.gen(symbol)
      : yield* checker.getTypeAtLocation.gen(node);
    const isAssigned = !symbol && node.kind === SyntaxKind.BinaryExpression;
    const type = isAssigned ? yield* checker.getBaseTypeOfLiteralType.gen(found) : found;
    const isMember = node.kind === SyntaxKind.Parameter || node.kind === SyntaxKind.PropertyDeclaration;
    const calls = isMember ? [] : yield* this.callsOf(type, node);
    const syntax = writtenType(node) ? undefined : yield* this.compiler.typeSyntax(type, node);
    const extras =
      calls.length === 0
        ? []
        : yield* all(
            checker.getPropertiesOfType.gen(type),
            checker.getSignaturesOfType.gen(type, SignatureKind.Construct),
          );
    const inferred = { type, calls, syntax, isHybrid: extras.some((list) => list.length > 0) };
    this.values.set(node, inferred);
    return inferred;
  }

  private *loadResult(node: Node): Task<Node | undefined> {
    const signature = yield* this.compiler.checker.getSignatureFromDeclaration.gen(node);
    const result = (yield* this.compiler.signatureSyntax(signature, node))?.type;
    this.results.set(node, result);
    return result;
  }
}

/** How a constant or a property is called, where its syntax alone says so. */
export function writtenCalls(node: Node): Callable[] | undefined {
  const type = writtenType(node);
  if (type) return callsInType(type, node);
  const value = initializerOf(node);
  return isFunctionValue(value) ? [{ syntax: value, at: node }] : undefined;
}

/** The signatures of a function type, or of an object type that has some. */
export function callsInType(written: Node, at: Node): Callable[] | undefined {
  const type = withoutBrackets(written);
  if (type.kind === SyntaxKind.FunctionType) return [{ syntax: type as FunctionSyntax, at }];
  if (type.kind !== SyntaxKind.TypeLiteral) return undefined;
  const calls = (partsOf(type).members ?? []).filter(({ kind }) => kind === SyntaxKind.CallSignature);
  return calls.length > 0
    ? calls.map((call) => ({ syntax: call as FunctionSyntax, at, declaration: call }))
    : undefined;
}
