import { isSourceFile, type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import {
  type API,
  type APIRequestGenerator,
  type Checker,
  type Symbol as CompilerSymbol,
  NodeBuilderFlags,
  type NodeHandle,
  type Program,
  type Signature,
  SymbolFlags,
  type Type,
} from "typescript/sync";
import type { FunctionSyntax } from "../print/signature.ts";
import { remember } from "./remember.ts";

export type { CompilerSymbol };

/** Calls to the compiler that can travel together with others. */
export type Task<T> = APIRequestGenerator<T>;

const WHOLE_TYPES =
  NodeBuilderFlags.NoTruncation |
  NodeBuilderFlags.IgnoreErrors |
  NodeBuilderFlags.AllowUniqueESSymbolType |
  NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;

/** Tasks in one batch. More would hold all their answers in memory at once, and gain no speed. */
const BATCH_SIZE = 2000;

/** The questions that extraction asks of the checker, each asked once. Every call crosses to another process. */
export class Compiler {
  readonly checker: Checker;
  private readonly declarations = new Map<CompilerSymbol, Node[]>();
  private readonly exports = new Map<CompilerSymbol, Map<string, CompilerSymbol>>();
  private readonly targets = new Map<CompilerSymbol, CompilerSymbol | undefined>();
  private readonly heads = new Map<Node, Map<string, CompilerSymbol | undefined>>();
  private readonly ownPackage: string;

  constructor(
    private readonly api: API,
    readonly program: Program,
    root: string,
  ) {
    this.checker = program.getProject().checker;
    this.ownPackage = packageOf(`${root}/`);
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
    return remember(this.declarations, symbol, () =>
      symbol.declarations.flatMap((handle) => handle.resolve() ?? []),
    );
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

  /** The symbols that the parts of a dotted name stand for at a place, as far as they can be found. */
  lookUp(parts: readonly string[], at: Node, meaning: SymbolFlags): CompilerSymbol[] {
    const [head = "", ...rest] = parts;
    const container = containerOf(at);
    const flags = rest.length > 0 ? meaning | SymbolFlags.Namespace : meaning;
    let symbol = remember(
      remember(this.heads, container, () => new Map()),
      `${flags} ${head}`,
      () => this.targetOf(this.checker.resolveName(head, flags, container)),
    );
    const symbols: CompilerSymbol[] = [];
    for (const part of [...rest, undefined]) {
      if (!symbol) break;
      symbols.push(symbol);
      const holdsNames = part !== undefined && symbol.flags & (SymbolFlags.Module | SymbolFlags.Enum);
      symbol = holdsNames ? this.targetOf(this.exportsOf(symbol).get(part)) : undefined;
    }
    return symbols;
  }

  /** A type as syntax, with the names that it has at a place. */
  *typeSyntax(type: Type, at: Node): Task<Node | undefined> {
    return yield* this.checker.typeToTypeNode.gen(type, at, WHOLE_TYPES);
  }

  *signatureSyntax(signature: Signature, at: Node): Task<FunctionSyntax | undefined> {
    const kind = SyntaxKind.CallSignature;
    const syntax = yield* this.checker.signatureToSignatureDeclaration.gen(signature, kind, at, WHOLE_TYPES);
    return syntax as FunctionSyntax | undefined;
  }

  /** The file that a symbol stands for, if it is a module's. */
  sourceOf(symbol: CompilerSymbol): SourceFile | undefined {
    if (!symbol.declarations.some(({ kind }) => kind === SyntaxKind.SourceFile)) return undefined;
    return this.declarationsOf(symbol).find(isSourceFile);
  }
}

/** The file or the namespace whose names a node sees first. */
export function containerOf(node: Node): Node {
  let found = node;
  while (found.kind !== SyntaxKind.SourceFile && found.kind !== SyntaxKind.ModuleBlock) found = found.parent;
  return found;
}

/** The folder of the installed package that has a file, or nothing. */
function packageOf(path: string): string {
  return /^.*\/node_modules\/(@[^/]+\/)?[^/]+\//.exec(path)?.[0].toLowerCase() ?? "";
}
