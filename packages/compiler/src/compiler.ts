import { posix } from "node:path";
import { once, oncePer, remember } from "@podstage/model";
import { followLinks } from "@podstage/project/sources";
import { type ImportTypeNode, isSourceFile, type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import type {
  API,
  APIRequestGenerator,
  Checker,
  Symbol as CompilerSymbol,
  NodeHandle,
  Program,
  Signature,
  Type,
} from "typescript/sync";
import { NodeBuilderFlags, SymbolFlags, TypeFlags } from "typescript/sync";
import { COMPILER_LIBRARY } from "./program/process.ts";
import type { CompilerProject } from "./program/program.ts";
import type { FunctionSyntax } from "./syntax/declarations.ts";
import { hasNames, pairImports } from "./synthesized-imports.ts";
import { SynthesizedSymbols } from "./synthesized-symbols.ts";

export type { CompilerSymbol };

/** Calls to the compiler that can travel together with others. */
export type Task<T> = APIRequestGenerator<T>;

const WHOLE_TYPES =
  NodeBuilderFlags.NoTruncation |
  NodeBuilderFlags.IgnoreErrors |
  NodeBuilderFlags.GenerateNamesForShadowedTypeParams |
  NodeBuilderFlags.WriteClassExpressionAsTypeLiteral;

/** The declarations that may have a default, a value or a body, of which a declaration file would say nothing. */
const HOLDS_CODE = new Set([
  SyntaxKind.VariableDeclaration,
  SyntaxKind.BindingElement,
  SyntaxKind.Parameter,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.GetAccessor,
  SyntaxKind.SetAccessor,
  SyntaxKind.PropertyAssignment,
  SyntaxKind.ShorthandPropertyAssignment,
  SyntaxKind.BinaryExpression,
  SyntaxKind.ExportAssignment,
]);

const LOCAL_TYPE = /^[ \t]*(?:declare |abstract )*(?:interface|type|class|enum) ([\w$]+)/gm;

/** Tasks in one batch. More would hold all their answers in memory at once, and gain no speed. */
const BATCH_SIZE = 2000;

/** The questions that extraction asks of the checker, each asked once. Every call crosses to another process. */
export class Compiler {
  readonly api: API;
  readonly checker: Checker;
  readonly synthesizedSymbols: SynthesizedSymbols;
  /** The files whose code, as against their types, may have been read since this was last cleared. */
  readonly codeRead = new Set<SourceFile>();
  private readonly declarations = new Map<CompilerSymbol, Node[]>();
  private readonly exports = new Map<CompilerSymbol, Map<string, CompilerSymbol>>();
  private readonly targets = new Map<CompilerSymbol, CompilerSymbol | undefined>();
  private readonly symbols = new Map<Node, CompilerSymbol | undefined>();
  private readonly modules = new Map<string, CompilerSymbol | undefined>();
  private readonly globals = new Map<string, CompilerSymbol | undefined>();
  private readonly imports = new WeakMap<Node, ImportTypeNode>();
  private readonly ownPackage: string;

  constructor(
    private readonly project: Pick<CompilerProject, "api" | "files" | "resolvers">,
    readonly program: Program,
  ) {
    const { api, files } = project;
    this.api = api;
    this.checker = program.getProject().checker;
    this.synthesizedSymbols = new SynthesizedSymbols(this.checker, (name) => this.localTypes().has(name));
    this.ownPackage = packageOf(`${files.root}/`);
  }

  run<T>(task: Task<T>): T {
    return this.api.batch(task)[0] as T;
  }

  runAll<Item, T>(items: readonly Item[], start: (item: Item) => Task<T>): T[] {
    const results: T[] = [];
    for (let index = 0; index < items.length; index += BATCH_SIZE) {
      results.push(...(this.api.batch(...items.slice(index, index + BATCH_SIZE).map(start)) as T[]));
    }
    return results;
  }

  declarationsOf(symbol: CompilerSymbol): Node[] {
    const declarations = remember(this.declarations, symbol, () => {
      const nodes = symbol.declarations.flatMap((handle) => handle.resolve() ?? []);
      // An instantiated or mapped member shares its declaration with the member that it was made from.
      if (!(symbol.flags & SymbolFlags.ClassMember)) for (const node of nodes) this.symbols.set(node, symbol);
      return nodes;
    });
    for (const node of declarations) if (HOLDS_CODE.has(node.kind)) this.codeRead.add(node.getSourceFile());
    return declarations;
  }

  /** Whether a declaration is in the project or in the package of `beside`, and so not a dependency's or a built-in. */
  isNear(declaration: NodeHandle, beside?: Node): boolean {
    const found = packageOf(declaration.path);
    return (
      found === "" ||
      found === this.ownPackage ||
      (!!beside && found === packageOf(beside.getSourceFile().path))
    );
  }

  /** A symbol's declarations, unless any is a dependency's. Those comments are not copied into the project's docs. */
  nearDeclarationsOf(symbol: CompilerSymbol | undefined, beside?: Node): Node[] {
    return symbol?.declarations.every((each) => this.isNear(each, beside)) ? this.declarationsOf(symbol) : [];
  }

  /** Whether a declaration is in the standard library. */
  isStandard({ path }: NodeHandle): boolean {
    return COMPILER_LIBRARY.test(path);
  }

  /** What a module or a namespace exports. Aliases are not followed. */
  exportsOf(symbol: CompilerSymbol): Map<string, CompilerSymbol> {
    return this.exports.get(symbol) ?? this.run(this.loadExports(symbol));
  }

  *loadExports(symbol: CompilerSymbol): Task<Map<string, CompilerSymbol>> {
    const known = this.exports.get(symbol);
    if (known) return known;
    const symbols = yield* this.checker.getExportsOfModule.gen(symbol);
    return remember(this.exports, symbol, () => new Map(symbols.map((found) => [found.name, found])));
  }

  /** What an alias stands for in the end. One that leads nowhere stands for nothing. */
  targetOf(symbol: CompilerSymbol | undefined): CompilerSymbol | undefined {
    if (!symbol || symbol.flags !== SymbolFlags.Alias) return symbol;
    return remember(this.targets, symbol, () => {
      const target = this.checker.getAliasedSymbol(symbol);
      return target.declarations.length > 0 ? target : undefined;
    });
  }

  /** A declaration's symbol, if that has come up already. */
  knownSymbolOf(declaration: Node): CompilerSymbol | undefined {
    return this.symbols.get(declaration);
  }

  symbolOf(declaration: Node): CompilerSymbol | undefined {
    return remember(this.symbols, declaration, () => this.checker.getSymbolOfNode(declaration));
  }

  /** Only a generic type that has its arguments can be one, so no other needs a call. */
  readonly isArray = oncePer(
    (type: Type): boolean =>
      type.isTypeReference() && !type.isClassOrInterface() && this.checker.isArrayType(type),
  );

  /** A type as syntax, with the names that it has at a place. */
  *typeSyntax(type: Type, at: Node): Task<Node | undefined> {
    // Anywhere but at its own declaration, a unique symbol is `typeof` that.
    const isDeclared =
      type.flags & TypeFlags.UniqueESSymbol &&
      (yield* type.getSymbol.gen())?.valueDeclaration?.resolve() === at;
    const flags = WHOLE_TYPES | (isDeclared ? NodeBuilderFlags.AllowUniqueESSymbolType : 0);
    const syntax = yield* this.printed((more) => this.checker.typeToTypeNode.gen(type, at, flags | more));
    if (syntax) yield* this.synthesizedSymbols.linkType(syntax, type);
    return syntax;
  }

  *signatureSyntax(signature: Signature, at: Node): Task<FunctionSyntax | undefined> {
    const kind = SyntaxKind.CallSignature;
    const syntax = yield* this.printed((more) =>
      this.checker.signatureToSignatureDeclaration.gen(signature, kind, at, WHOLE_TYPES | more),
    );
    if (syntax) yield* this.synthesizedSymbols.linkSignature(syntax as FunctionSyntax, signature);
    return syntax as FunctionSyntax | undefined;
  }

  /** The import type that a name in the checker's syntax stands for, if it is out of scope and a module exports it. */
  importBehind(name: Node): ImportTypeNode | undefined {
    return this.imports.get(name);
  }

  private *printed(print: (flags: NodeBuilderFlags) => Task<Node | undefined>): Task<Node | undefined> {
    const bare = yield* print(NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope);
    const qualified = bare && hasNames(bare) ? yield* print(NodeBuilderFlags.None) : undefined;
    if (bare && qualified) pairImports(bare, qualified, this.imports);
    return bare;
  }

  /** The module that an import path leads to from a file. */
  moduleAt(specifier: string, from: SourceFile): CompilerSymbol | undefined {
    const folder = posix.dirname(from.fileName);
    return remember(this.modules, `${folder}\0${specifier}`, () => {
      const ambient = specifier.startsWith(".") ? undefined : this.ambientModules().get(`"${specifier}"`);
      const found = ambient ? undefined : this.project.resolvers.resolve(specifier, folder);
      // The checker may spell a sibling's file by its link in node_modules.
      const path = found && (this.fileNames().has(found) ? found : followLinks(found));
      return path && this.fileNames().has(path) ? this.checker.getSymbolOfSourceFile(path) : ambient;
    });
  }

  globalNamed(name: string, meaning: SymbolFlags): CompilerSymbol | undefined {
    return remember(this.globals, `${meaning} ${name}`, () =>
      this.targetOf(this.checker.resolveName(name, meaning)),
    );
  }

  /**
   * By name, the project's files that declare a type without exporting it there. The checker prints such a name bare, also
   * in a file where it means something else.
   */
  readonly localTypes = once(() => {
    const { files } = this.project;
    const paths = new Map<string, string[]>();
    for (const [path, text] of files.texts)
      for (const [, name = ""] of files.isOwn(path) && this.fileNames().has(path)
        ? text.matchAll(LOCAL_TYPE)
        : [])
        remember(paths, name, () => []).push(path);
    return paths;
  });

  private readonly fileNames = once(() => new Set<string>(this.program.getSourceFileNames()));

  private readonly ambientModules = once(
    () => new Map(this.checker.getAmbientModules().map((each) => [each.name, each])),
  );

  /** The file that a symbol stands for, if it is a module's. */
  sourceOf(symbol: CompilerSymbol): SourceFile | undefined {
    if (!symbol.declarations.some(({ kind }) => kind === SyntaxKind.SourceFile)) return undefined;
    return this.declarationsOf(symbol).find(isSourceFile);
  }
}

/** The folder of the installed package that has a file, or nothing. */
function packageOf(path: string): string {
  if (!path.includes("/node_modules/")) return "";

  return /^.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(path)?.[0].toLowerCase() ?? "";
}
