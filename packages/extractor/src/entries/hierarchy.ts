import type { CompilerSymbol, DeclarationGroup, PublicSymbol, Task } from "@podstage/compiler";
import {
  declaredName,
  entryKindOf,
  groupsOf,
  initializerOf,
  isConstructorFunction,
  partsOf,
  printExpression,
  writtenMembers,
} from "@podstage/compiler";
import { once, remember } from "@podstage/model";
import type * as ast from "typescript/ast";
import { SyntaxKind } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { TypeContext } from "../members/type-context.ts";
import { NO_BINDINGS } from "../names/names.ts";
import { type Bindings, ownTypeParameters, Rank, type Ranked } from "../print/scope.ts";
import { rankType } from "../print/type-printer.ts";
import {
  computedMembers,
  isShown,
  isUnnamedOrStatic,
  type MemberSource,
  unnamedMembers,
} from "./member-sources.ts";

/** A class or an interface, with all of its declarations. */
export interface Shape {
  nodes: readonly ast.Node[];
  members: MemberSource[];
}

/** A member that a shape has from a base. */
export interface InheritedMember {
  member: MemberSource;
  /** The heir's arguments for the type parameters in it. */
  bindings: () => Bindings;
}

/** A class or an interface that is read from its syntax, or any other base, whose members the checker works out. */
type Base = { clause: ast.Node; name: string } & ({ shape: Shape } | { computed: MemberSource[] });

/** Who inherits what. Type arguments are put into the base's own syntax, so an heir shows types as they were written. */
export class Hierarchy {
  private readonly shapes = new Map<ast.Node | undefined, Shape>();
  private readonly publicSymbols = new Map<PublicSymbol, Shape | undefined>();
  private readonly bases = new Map<ast.Node, Base[]>();

  constructor(private readonly context: TypeContext) {}

  shapeOf(nodes: readonly ast.Node[]): Shape {
    return remember(this.shapes, nodes[0], () => ({
      nodes,
      members: writtenMembers(this.context.compiler, nodes),
    }));
  }

  /** The class or the interface that a public symbol declares, from its public declarations. */
  shapeOfSymbol(publicSymbol: PublicSymbol): Shape | undefined {
    return remember(this.publicSymbols, publicSymbol, () =>
      groupsOf(publicSymbol)
        .filter(({ kind }) => kind === "class" || kind === "interface")
        .map(({ nodes }) => this.shapeOf(shapeNodes(nodes.map((node) => initializerOf(node) ?? node))))
        .at(-1),
    );
  }

  /** Works out the bases of many shapes at once, which is quicker than one by one. */
  prepare(shapes: readonly Shape[]): void {
    const clauses = shapes.flatMap((shape) => heritage(shape.nodes, SyntaxKind.ExtendsKeyword));
    this.context.compiler.runAll(
      clauses.filter((clause) => !this.bases.has(clause)),
      (clause) => this.loadBase(clause),
    );
  }

  /** The type parameters of a shape, standing for themselves. */
  ownBindings({ nodes }: Shape): Bindings {
    const [first] = nodes;
    return first ? ownTypeParameters(first) : NO_BINDINGS;
  }

  /** The members of a computed base that are no properties of its instances. */
  unnamedAndStaticAt(clause: ast.Node): MemberSource[] {
    const { compiler } = this.context;
    return this.baseAt(clause)
      .flatMap((base) =>
        "computed" in base ? base.computed : compiler.run(this.computedBase(clause, false)),
      )
      .filter((member) => isUnnamedOrStatic(member) && isShown(member));
  }

  /** The named type that declares a computed member, or else the heir's base as it was written. */
  ownerNameOf({ nodes }: MemberSource, { publicSymbol }: DeclarationGroup): string {
    let owner = nodes[0]?.parent;
    while (owner && !["class", "interface", "type"].includes(entryKindOf(owner) ?? "")) owner = owner.parent;
    const name = declaredName(owner ? [owner] : []);
    if (name !== "default") return name;
    const bases = heritage(this.shapeOfSymbol(publicSymbol)?.nodes ?? [], SyntaxKind.ExtendsKeyword).flatMap(
      (clause) => this.baseAt(clause),
    );
    const base = bases.find(
      (each) => "computed" in each && each.computed.some((member) => member.nodes[0] === nodes[0]),
    );
    return (base ?? bases[0])?.name ?? name;
  }

  /** Every member of every base, nearest first, including those that are overridden. */
  ancestry(shape: Shape, tokens: readonly SyntaxKind[]): InheritedMember[] {
    const found: InheritedMember[] = [];
    const seen = new Set([shape]);
    const climb = (heir: Shape, bindings: () => Bindings, isClass: boolean): void => {
      for (const base of tokens
        .flatMap((token) => heritage(heir.nodes, token))
        .flatMap((clause) => this.baseAt(clause))) {
        const hasStatics = isClass && isClassNode(base.clause.parent.parent);
        const isPassed = (member: MemberSource): boolean =>
          hasStatics || !(member.static || member.kind === "constructor");
        if ("computed" in base) {
          for (const member of base.computed.filter(isPassed)) found.push({ member, bindings });
        } else if (!seen.has(base.shape)) {
          seen.add(base.shape);
          const theirs = once(() => this.argumentsFor(base.shape, base.clause, bindings()));
          for (const member of base.shape.members.filter(isPassed)) found.push({ member, bindings: theirs });
          climb(base.shape, theirs, hasStatics);
        }
      }
    };
    const bindings = once(() => this.ownBindings(shape));
    climb(shape, bindings, true);
    return found;
  }

  /** The declarations of the first class or interface that a shape extends or implements. */
  firstBaseOf({ nodes }: Shape): readonly ast.Node[] {
    const clauses = [
      ...heritage(nodes, SyntaxKind.ExtendsKeyword),
      ...heritage(nodes, SyntaxKind.ImplementsKeyword),
    ];
    return (
      clauses
        .flatMap((clause) => this.baseAt(clause))
        .flatMap((base) => ("shape" in base ? [base.shape.nodes] : []))[0] ?? []
    );
  }

  private baseAt(clause: ast.Node): Base[] {
    return this.bases.get(clause) ?? this.context.compiler.run(this.loadBase(clause));
  }

  private *loadBase(clause: ast.Node): Task<Base[]> {
    const { compiler } = this.context;
    const { checker } = compiler;
    const expression = partsOf(clause).expression ?? (clause as ast.TypeReferenceNode).typeName;
    const isClass = extendsClass(clause);
    const name = printExpression(expression).replace(/\(.*$/s, "");
    const symbol = compiler.targetOf(yield* checker.getSymbolAtLocation.gen(expression));
    let bases: Base[];
    if (symbol && symbol.flags & (isClass ? SymbolFlags.Class : SymbolFlags.Class | SymbolFlags.Interface)) {
      const publicSymbol = this.context.publicApi.publicSymbolOf(symbol);
      // A public base's shape leaves out its hidden declarations, so it has to be made first.
      if (publicSymbol) this.shapeOfSymbol(publicSymbol);
      const isWanted = publicSymbol || symbol.declarations.every((node) => compiler.isNear(node, clause));
      bases = isWanted
        ? [{ clause, name, shape: this.shapeOf(shapeNodes(compiler.declarationsOf(symbol))) }]
        : [];
    } else bases = [{ clause, name, computed: yield* this.computedBase(clause, true) }];
    this.bases.set(clause, bases);
    return bases;
  }

  private *computedBase(clause: ast.Node, withProperties: boolean): Task<MemberSource[]> {
    const type = yield* this.context.compiler.checker.getTypeAtLocation.gen(clause);
    const members = withProperties
      ? yield* computedMembers(this.context, type, clause, false)
      : (yield* unnamedMembers(this.context, type, clause, false)).flat();
    return [...members, ...(extendsClass(clause) ? yield* this.staticsOf(clause.parent.parent, clause) : [])];
  }

  private *staticsOf(heir: ast.Node, clause: ast.Node): Task<MemberSource[]> {
    const { checker } = this.context.compiler;
    const symbol: CompilerSymbol | undefined = yield* checker.getSymbolOfNode.gen(heir);
    if (!symbol) return [];
    const members = yield* computedMembers(
      this.context,
      yield* checker.getTypeOfSymbol.gen(symbol),
      clause,
      true,
    );
    // What a namespace of the same name adds has entries of its own.
    return members.filter(
      ({ nodes }) => !nodes.some((node) => entryKindOf(node) && node.kind !== SyntaxKind.PropertyAssignment),
    );
  }

  private argumentsFor({ nodes }: Shape, clause: ast.Node, heirs: Bindings): Bindings {
    const { names } = this.context;
    const given = (clause as ast.ExpressionWithTypeArguments).typeArguments;
    const declared =
      nodes.map((node) => partsOf(node).typeParameters).find((list) => list !== undefined) ?? [];
    const bindings = new Map<string, Ranked>();
    for (const [index, parameter] of [...declared].entries()) {
      const argument = given?.[index];
      const type = argument ?? parameter.defaultType;
      const scope = argument ? names.scopeAt(clause, heirs) : names.scopeAt(parameter, bindings);
      bindings.set(parameter.name.text, type ? rankType(type, scope) : { layout: "any", rank: Rank.tight });
    }
    return bindings;
  }
}

/** The types after `extends` or `implements`. */
export function heritage(nodes: readonly ast.Node[], token: SyntaxKind): ast.Node[] {
  return nodes
    .flatMap((node) => Array.from(partsOf(node).heritageClauses ?? []))
    .flatMap((clause) => (clause.token === token ? Array.from(clause.types) : []));
}

/** The declarations that make up a class or an interface, the class first. */
export function shapeNodes(nodes: readonly ast.Node[]): ast.Node[] {
  return [
    ...nodes.filter(isClassNode),
    ...nodes.filter(({ kind }) => kind === SyntaxKind.InterfaceDeclaration),
  ];
}

function isClassNode(node: ast.Node): boolean {
  return entryKindOf(node) === "class" || isConstructorFunction(node);
}

function extendsClass({ parent }: ast.Node): boolean {
  return isClassNode(parent.parent) && (parent as ast.HeritageClause).token === SyntaxKind.ExtendsKeyword;
}
