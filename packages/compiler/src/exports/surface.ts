import { type PublicName, remember, within } from "@podstage/model";
import type { Node, SourceFile } from "typescript/ast";
import type { CompilerSymbol } from "../compiler.ts";

/** Something that is exported. */
export interface PublicSymbol {
  /** Its place among the surface's publicSymbols. */
  readonly id: number;
  readonly declarations: Node[];
  /** The compiler's keys of the files that declare it. Unlike the declarations, they cost nothing to ask for. */
  readonly paths: readonly string[];
  /** The preferred one first. */
  routes: Route[];
}

/** One way to reach a publicSymbol. */
export interface Route {
  /** The module that exports it. */
  readonly scope: PublicName;
  /** Its name in that module, dotted inside a `namespace` block. */
  readonly name: string;
  /** The same with `default` replaced by the declared name. */
  readonly title: string;
  /** The `export` clauses on the way, which may have comments. */
  readonly aliases: Node[];
}

/** An entry point, or the target of `export * as`. */
export interface SourceModule {
  /** The preferred one first. */
  names: PublicName[];
  readonly aliases: Node[];
}

const pathsOfSources = new WeakMap<SourceFile, string>();

/** Everything that users can reach from the entry points. A question fetches the syntax only of the files it is about. */
export class Surface {
  private readonly byFile = new Map<string, PublicSymbol[]>();
  private readonly byDeclaration = new Map<SourceFile, Map<Node, PublicSymbol>>();
  private readonly bySymbol = new Map<CompilerSymbol, PublicSymbol | undefined>();

  /** @param modules - By the compiler's key of their file. */
  constructor(
    readonly publicSymbols: readonly PublicSymbol[],
    readonly modules: ReadonlyMap<string, SourceModule>,
  ) {
    for (const publicSymbol of publicSymbols) {
      for (const path of publicSymbol.paths) remember(this.byFile, path, () => []).push(publicSymbol);
    }
  }

  publicSymbolsIn(source: SourceFile): readonly PublicSymbol[] {
    return this.byFile.get(pathOf(source)) ?? [];
  }

  publicSymbolAt(declaration: Node): PublicSymbol | undefined {
    const source = declaration.getSourceFile();
    return remember(this.byDeclaration, source, () => {
      const publicSymbols = new Map<Node, PublicSymbol>();
      for (const publicSymbol of this.publicSymbolsIn(source)) {
        for (const node of publicSymbol.declarations) publicSymbols.set(node, publicSymbol);
      }
      return publicSymbols;
    }).get(declaration);
  }

  publicSymbolOf(symbol: CompilerSymbol): PublicSymbol | undefined {
    return remember(this.bySymbol, symbol, () => {
      for (const handle of symbol.declarations) {
        const node = this.byFile.has(handle.path) ? handle.resolve() : undefined;
        const publicSymbol = node && this.publicSymbolAt(node);
        if (publicSymbol) return publicSymbol;
      }
      return undefined;
    });
  }

  moduleOf(source: SourceFile): SourceModule | undefined {
    return this.modules.get(pathOf(source));
  }
}

export function publicName({ scope, name }: Route): PublicName {
  return within(scope, name);
}

/** The compiler's key of a node's file, which it would decode anew each time. */
export function pathOf(node: Node): string {
  const source = node.getSourceFile();
  return remember(pathsOfSources, source, () => source.path);
}
