import { type PublicName, remember, within } from "@podstage/model";
import type { Node, SourceFile } from "typescript/ast";
import type { CompilerSymbol } from "../compiler.ts";

/** Something that users can import, under one name or several. */
export interface PublicSymbol {
  readonly declarations: Node[];
  /** The preferred one first. */
  exportPaths: ExportPath[];
}

/** One way to import a public symbol. */
export interface ExportPath {
  /** The module that exports it. */
  readonly scope: PublicName;
  /** Its name in that module, dotted inside a `namespace` block. */
  readonly name: string;
  /** The same with `default` replaced by the declared name. */
  readonly title: string;
  /** The `export` clauses on the way, which may have comments. */
  readonly aliases: Node[];
  /** Whether an `export type` on the way keeps its value back. */
  readonly typeOnly: boolean;
}

/** An entry point, or the target of `export * as`. */
export interface SourceModule {
  /** The preferred one first. */
  names: PublicName[];
  readonly aliases: Node[];
}

/** Everything that users can reach from the entry points. */
export class PublicApi {
  private readonly byFile = new Map<string, PublicSymbol[]>();
  private readonly byDeclaration = new Map<Node, PublicSymbol>();
  private readonly bySymbol = new Map<CompilerSymbol, PublicSymbol | undefined>();

  /** @param modules - By the compiler's key of their file. */
  constructor(
    readonly publicSymbols: readonly PublicSymbol[],
    readonly modules: ReadonlyMap<string, SourceModule>,
  ) {
    for (const publicSymbol of publicSymbols) {
      for (const node of publicSymbol.declarations) this.byDeclaration.set(node, publicSymbol);
      for (const path of new Set(publicSymbol.declarations.map(pathOf)))
        remember(this.byFile, path, () => []).push(publicSymbol);
    }
  }

  publicSymbolsIn(source: SourceFile): readonly PublicSymbol[] {
    return this.byFile.get(pathOf(source)) ?? [];
  }

  /** Whether a file, by the compiler's key, declares anything public. */
  hasFile(path: string): boolean {
    return this.byFile.has(path);
  }

  publicSymbolAt(declaration: Node): PublicSymbol | undefined {
    return this.byDeclaration.get(declaration);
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

export function publicName({ scope, name }: ExportPath): PublicName {
  return within(scope, name);
}

/** The compiler's key of a node's file. */
export function pathOf(node: Node): string {
  return node.getSourceFile().path;
}
