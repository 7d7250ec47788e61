// `export * from` leaves no trace among a module's exports, so its comment and its failure are read from the statements.
import { once, remember } from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import { type ExportDeclaration, isExportDeclaration, type SourceFile } from "typescript/ast";
import type { Compiler, CompilerSymbol } from "../compiler.ts";
import { isHidden, mentionsTag } from "../syntax/attached-comment.ts";

const STAR = /\bexport\s*(?:type\s*)?\*\s*from\b/;
const COMMENT_ON_STAR = /\/\*\*(?:(?!\*\/)[\s\S])*\*\/\s*export\s*(?:type\s*)?\*\s*from\b/g;

export class StarExports {
  private readonly stars = new Map<
    CompilerSymbol,
    { statement: ExportDeclaration; target: CompilerSymbol | undefined }[]
  >();
  private readonly hidden = new Map<CompilerSymbol, Set<string>>();

  constructor(
    private readonly compiler: Compiler,
    private readonly files: SourceFiles,
  ) {}

  /** The names that a module has only through an `export *` that is marked internal, in it or in one that it passes on. */
  hiddenIn(module: CompilerSymbol): ReadonlySet<string> {
    if (!this.isAnyHidden()) return new Set();
    return remember(this.hidden, module, () => {
      const shown = new Set(
        this.reached(module).flatMap((each) => [...each.getExports().values()].map(({ name }) => name)),
      );
      return new Set([...this.compiler.exportsOf(module).keys()].filter((name) => !shown.has(name)));
    });
  }

  /** The `export *` statements on the way from a module that lead to no source. */
  unresolvedIn(module: CompilerSymbol): ExportDeclaration[] {
    return this.reached(module).flatMap((each) =>
      this.starsOf(each).flatMap(({ statement, target }) => (target || isHidden(statement) ? [] : statement)),
    );
  }

  private reached(module: CompilerSymbol): CompilerSymbol[] {
    const found = new Set([module]);
    for (const each of found)
      for (const { statement, target } of this.starsOf(each))
        if (target && !isHidden(statement)) found.add(target);
    return [...found];
  }

  private starsOf(
    module: CompilerSymbol,
  ): { statement: ExportDeclaration; target: CompilerSymbol | undefined }[] {
    return remember(this.stars, module, () => {
      const source: SourceFile | undefined = this.compiler.sourceOf(module);
      const statements =
        source && STAR.test(source.text) ? [...source.statements].filter(isExportDeclaration) : [];
      const stars = statements.flatMap((each) =>
        each.moduleSpecifier && !each.exportClause ? [[each, each.moduleSpecifier] as const] : [],
      );
      const targets =
        stars.length > 0
          ? this.compiler.checker.getSymbolAtLocation(stars.map(([, specifier]) => specifier))
          : [];
      return stars.map(([statement], index) => ({ statement, target: targets[index] }));
    });
  }

  private readonly isAnyHidden = once((): boolean =>
    [...this.files.texts].some(
      ([path, text]) =>
        this.files.isOwn(path) &&
        STAR.test(text) &&
        text.match(COMMENT_ON_STAR)?.some((found) => mentionsTag(found, "hides")),
    ),
  );
}
