import type { MemberKind } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isConstructorDeclaration, ModifierFlags, SyntaxKind } from "typescript/ast";
import { all, SignatureKind, SymbolFlags, type Type } from "typescript/sync";
import type { CompilerSymbol, Task } from "../api/compiler.ts";
import { isPrivate, partsOf, withoutHidden } from "../api/declarations.ts";
import { isJavaScript } from "../api/lexicon.ts";
import { remember } from "../api/remember.ts";
import { printName, quoteName } from "../print/expression.ts";
import type { Context } from "./context.ts";
import type { Callable } from "./inference.ts";

/** A member, before it is printed. */
export interface MemberSource {
  /** What an overriding member has in common with it. */
  key: string;
  kind: MemberKind;
  name: string;
  static: boolean;
  /** Its public declarations. A private or hidden member has none, and serves only to cover a base's. */
  nodes: ast.Node[];
  /** What the checker made of it, where it is not as it was declared. */
  made?: {
    at: ast.Node;
    type?: ast.Node | undefined;
    calls?: Callable[];
    optional: boolean;
    readonly: boolean;
  };
}

const KINDS: ReadonlyMap<SyntaxKind, MemberKind> = new Map([
  [SyntaxKind.Constructor, "constructor"],
  [SyntaxKind.MethodDeclaration, "method"],
  [SyntaxKind.MethodSignature, "method"],
  [SyntaxKind.PropertyDeclaration, "property"],
  [SyntaxKind.PropertySignature, "property"],
  [SyntaxKind.GetAccessor, "property"],
  [SyntaxKind.SetAccessor, "property"],
  [SyntaxKind.Parameter, "property"],
  [SyntaxKind.BinaryExpression, "property"],
  [SyntaxKind.CallSignature, "call"],
  [SyntaxKind.ConstructSignature, "construct"],
  [SyntaxKind.IndexSignature, "index"],
]);

/** Properties of objects and functions, which are methods if their value can be called. */
const HOLDS_VALUE = new Set([
  SyntaxKind.PropertyAssignment,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.BinaryExpression,
]);

export function isShown(member: MemberSource): boolean {
  return member.nodes.length > 0 || member.made !== undefined;
}

/** The members that classes, interfaces or object types declare, in their order. */
export function writtenMembers(
  context: Pick<Context, "compiler">,
  owners: readonly ast.Node[],
): MemberSource[] {
  const members = new Map<string, MemberSource>();
  for (const node of owners.flatMap((owner) => declaredIn(context, owner))) {
    const kind = KINDS.get(node.kind);
    if (!kind) continue;
    const member = source(
      kind,
      nameOf(node),
      ((partsOf(node).modifierFlags ?? 0) & ModifierFlags.Static) !== 0,
      [],
    );
    remember(members, member.key, () => member).nodes.push(node);
  }
  return [...members.values()].map((member) => {
    const nodes = withoutHidden(member.nodes);
    // A property's later declarations do not bring back one that its first hides.
    const isCovered =
      member.kind === "property" &&
      nodes[0] !== member.nodes[0] &&
      nodes[0]?.kind === SyntaxKind.BinaryExpression;
    return { ...member, nodes: isCovered ? [] : nodes };
  });
}

/** The members of a type that has no declaration to read them from, such as `Omit<T, K>` or an inferred object. */
export function* computedMembers(
  context: Context,
  type: Type,
  at: ast.Node,
  isStatic: boolean,
): Task<MemberSource[]> {
  const { compiler } = context;
  const properties = (yield* compiler.checker.getPropertiesOfType.gen(type)).filter(
    ({ declarations, flags }) =>
      !(flags & SymbolFlags.Prototype) &&
      (declarations.length === 0 || declarations.some((node) => compiler.isNear(node, at))),
  );
  const members = yield* all(
    ...properties.map((property) => computedMember(context, property, at, isStatic)),
  );
  if (!isStatic) members.push(...(yield* computedIndexes(context, type, at)));
  const kinds = isStatic ? (["constructor"] as const) : (["call", "construct"] as const);
  const unnamed = yield* all(...kinds.map((kind) => computedSignatures(context, type, at, kind)));
  return [...unnamed.flat(), ...members];
}

function* computedSignatures(
  { inference }: Context,
  type: Type,
  at: ast.Node,
  kind: MemberKind,
): Task<MemberSource[]> {
  const calls = yield* inference.callsOf(
    type,
    at,
    kind === "call" ? SignatureKind.Call : SignatureKind.Construct,
  );
  const near = calls.flatMap(({ declaration }) => declaration ?? []);
  if (near.length === 0 || near.some(isPrivate)) return [];
  return [{ ...source(kind, "", false, near), made: { at, calls, optional: false, readonly: false } }];
}

function* computedMember(
  context: Context,
  symbol: CompilerSymbol,
  at: ast.Node,
  isStatic: boolean,
): Task<MemberSource> {
  const { compiler, inference } = context;
  const declared = compiler.declarationsOf(symbol);
  const [first] = declared;
  const isComputed = first && partsOf(first).name?.kind === SyntaxKind.ComputedPropertyName;
  const symbolName = /^__@([^@]*)/.exec(symbol.name)?.[1];
  const name = isComputed ? nameOf(first) : symbolName ? `[${symbolName}]` : quoteName(symbol.name);
  const nodes = withoutHidden(declared);
  if (first && nodes.length === 0) return source("property", name, isStatic, []);
  const isMethod = !!first && (KINDS.get(first.kind) === "method" || HOLDS_VALUE.has(first.kind));
  const optional = (symbol.flags & SymbolFlags.Optional) !== 0;
  const type = yield* compiler.checker.getTypeOfSymbol.gen(symbol);
  const calls = isMethod
    ? yield* inference.callsOf(optional ? yield* type.getNonNullableType.gen() : type, at)
    : [];
  if (calls.length > 0)
    return { ...source("method", name, isStatic, nodes), made: { at, calls, optional, readonly: false } };
  const [syntax, readonly] = yield* all(
    compiler.typeSyntax(type, at),
    compiler.checker.isReadonlySymbol.gen(symbol),
  );
  return { ...source("property", name, isStatic, nodes), made: { at, type: syntax, optional, readonly } };
}

function* computedIndexes({ compiler }: Context, type: Type, at: ast.Node): Task<MemberSource[]> {
  const members: MemberSource[] = [];
  for (const { declaration, valueType, isReadonly } of yield* compiler.checker.getIndexInfosOfType.gen(
    type,
  )) {
    const node = declaration && compiler.isNear(declaration, at) ? declaration.resolve() : undefined;
    if (!node) continue;
    const made = {
      at,
      type: yield* compiler.typeSyntax(valueType, at),
      optional: false,
      readonly: isReadonly,
    };
    members.push({ ...source("index", nameOf(node), false, withoutHidden([node])), made });
  }
  return members;
}

function source(kind: MemberKind, name: string, isStatic: boolean, nodes: ast.Node[]): MemberSource {
  const family = kind === "method" ? "property" : kind;
  return { key: `${family} ${isStatic} ${name}`, kind, name, static: isStatic, nodes };
}

function declaredIn({ compiler }: Pick<Context, "compiler">, owner: ast.Node): ast.Node[] {
  const members = Array.from(partsOf(owner).members ?? []).flatMap((member) =>
    isConstructorDeclaration(member)
      ? [
          member,
          ...member.parameters.filter(
            ({ modifierFlags }) => modifierFlags & ModifierFlags.ParameterPropertyModifier,
          ),
        ]
      : [member],
  );
  const isClass = owner.kind === SyntaxKind.ClassDeclaration || owner.kind === SyntaxKind.ClassExpression;
  if (!isClass || !isJavaScript(owner)) return members;
  // In JavaScript, assigning to `this.x` declares a property.
  const assigned = [...(compiler.checker.getSymbolOfNode(owner)?.getMembers().values() ?? [])]
    .flatMap((symbol) => compiler.declarationsOf(symbol).slice(0, 1))
    .filter(({ kind }) => kind === SyntaxKind.BinaryExpression);
  return [...members, ...assigned].sort((a, b) => a.pos - b.pos);
}

function nameOf(node: ast.Node): string {
  const { name, left } = partsOf(node);
  if (node.kind === SyntaxKind.IndexSignature) {
    const key = (node as ast.IndexSignatureDeclaration).parameters[0]?.type;
    return key ? key.getText().replace(/\s+/g, " ").replaceAll("'", '"') : "string";
  }
  const named =
    name ?? (left && (partsOf(left).name ?? (left as ast.ElementAccessExpression).argumentExpression));
  return named ? printName(named) : "";
}
