import {
  compareText,
  type Finding,
  lastName,
  once,
  type PublicName,
  remember,
  within,
} from "@podstage/model";
import {
  isCallExpression,
  isIdentifier,
  isModuleDeclaration,
  isStringLiteral,
  type Node,
  type SourceFile,
  SyntaxKind,
} from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { Compiler, CompilerSymbol, Task } from "../compiler.ts";
import { MAX_NESTING, tooDeep } from "../program/nesting.ts";
import { placeOf, warningAt } from "../program/places.ts";
import type { CompilerProject } from "../program/program.ts";
import { hasTag, isHidden, taggedFileComment } from "../syntax/attached-comment.ts";
import {
  declaredName,
  entryKindOf,
  forwardedName,
  initializerOf,
  passedOnName,
  publicDeclarations,
  qualifiedName,
} from "../syntax/declarations.ts";
import { findAugmentations } from "./augmentations.ts";
import { type Export, follow, moduleExports } from "./export-tables.ts";
import { byPreference } from "./preference.ts";
import { PublicApi, type PublicSymbol, pathOf, publicName, type SourceModule } from "./public-api.ts";
import { StarExports } from "./star-exports.ts";

/** A module or a namespace, under one of its names. */
interface Visit {
  exports: () => Task<Map<string, CompilerSymbol>>;
  /** The module's symbol, if it is one. */
  module?: CompilerSymbol;
  /** Whether it was itself exported with `export type`. */
  typeOnly?: boolean;
  scope: PublicName;
  prefix: string;
  titlePrefix: string;
  /** The modules and namespaces that enclose it. Meeting one of them again is a cycle. */
  path: readonly object[];
}

/** Modules that export each other would have endless names. Within an entry point, each keeps this many, shortest first. */
const MAX_NAMES = 8;

/** Follows the exports from the entry points. */
export function findPublicApi(project: CompilerProject, compiler: Compiler, warnings: Finding[]): PublicApi {
  return new Walk(project, compiler, warnings).run();
}

class Walk {
  private readonly publicSymbols = new Map<CompilerSymbol, PublicSymbol>();
  private readonly modules = new Map<string, SourceModule>();
  private readonly counts = new Map<CompilerSymbol, Map<string, number>>();
  private readonly followed = new Map<CompilerSymbol, Export>();
  private readonly stars: StarExports;
  private readonly warned = new Set<Node>();

  constructor(
    private readonly project: CompilerProject,
    private readonly compiler: Compiler,
    private readonly warnings: Finding[],
  ) {
    this.stars = new StarExports(compiler, project.files);
  }

  run(): PublicApi {
    const augment = findAugmentations(this.project.files, this.compiler);
    let level = this.project.entryPoints.flatMap(({ from, file }) => this.enterFile(from, file));
    while (level.length > 0) {
      const tables = this.compiler.runAll(level, (visit) => visit.exports());
      const fresh = [...new Set(tables.flatMap((table) => [...table.values()]))].filter(
        (symbol) => !this.followed.has(symbol),
      );
      const followed = this.compiler.runAll(fresh, (symbol) => follow(this.compiler, augment, symbol));
      for (const found of followed) this.followed.set(found.exported, found);
      level = level.flatMap((visit, index) =>
        [...(tables[index] ?? [])]
          .filter(([name]) => !visit.module || !this.stars.hiddenIn(visit.module).has(name))
          .sort(([a], [b]) => compareText(a, b))
          .flatMap(([name, symbol]) => this.add(visit, name, this.followed.get(symbol))),
      );
    }
    const declared = new Set([...this.publicSymbols.values()].flatMap(({ declarations }) => declarations));
    for (const publicSymbol of this.publicSymbols.values()) {
      this.skipPassingAliases(publicSymbol, declared);
      if (publicSymbol.exportPaths.length > 1)
        publicSymbol.exportPaths = byPreference(
          publicSymbol.exportPaths,
          publicName,
          qualifiedName(publicSymbol.declarations),
        );
    }
    for (const module of this.modules.values()) module.names = byPreference(module.names, (name) => name, "");
    return new PublicApi([...this.publicSymbols.values()], this.modules);
  }

  private enterFile(from: string, file: string): Visit[] {
    const { checker, program } = this.compiler;
    const source = program.getSourceFile(this.project.files.resolve(file));
    if (!source) return [];
    const scope = { from, name: "" };
    const symbol = checker.getSymbolOfSourceFile(source.fileName);
    if (symbol) return [this.enterModule(symbol, source, scope, [], [])];
    // A script: its exports are those of its `declare module` blocks. All else in it is global.
    const blocks = source.statements
      .filter(isModuleDeclaration)
      .filter(({ name }) => isStringLiteral(name) && !name.text.includes("*"));
    const main = blocks.find(({ name }) => name.text === from) ?? blocks[0];
    // Several subpaths may lead to one such file, which has a block for each.
    if (main && this.modules.has(pathOf(source))) return [];
    this.addModule(source, main ? { from: main.name.text, name: "" } : scope, main ? [main] : []);
    return [...new Map(blocks.map((block) => [block.name.text, block]))].map(([name, block]) =>
      this.moduleVisit(checker.getSymbolOfDeclaration(block), { from: name, name: "" }, []),
    );
  }

  private enterModule(
    symbol: CompilerSymbol,
    source: SourceFile,
    scope: PublicName,
    aliases: Node[],
    path: readonly object[],
  ): Visit {
    this.addModule(source, scope, aliases);
    for (const statement of this.stars.unresolvedIn(symbol))
      this.warnUndocumented(
        statement,
        `cannot find ${statement.moduleSpecifier?.getText()}, so its exports are not documented. Correct the path, or install its package.`,
      );
    return this.moduleVisit(symbol, scope, path);
  }

  private addModule(source: SourceFile, scope: PublicName, aliases: Node[]): void {
    const module = remember(this.modules, pathOf(source), () => ({ names: [], aliases: [] }));
    module.names.push(scope);
    module.aliases.push(...aliases);
  }

  private moduleVisit(symbol: CompilerSymbol, scope: PublicName, path: readonly object[]): Visit {
    return {
      exports: () => moduleExports(this.compiler, symbol),
      module: symbol,
      scope,
      prefix: "",
      titlePrefix: "",
      path: [...path, symbol],
    };
  }

  private add(visit: Visit, exported: string, found: Export | undefined): Visit[] {
    if (!found) return [];
    const aliases = found.aliases
      .flatMap((alias) => this.compiler.declarationsOf(alias))
      .filter(isExportClause);
    if (aliases.some(isHidden)) return [];
    if (found.targets.length === 0)
      this.warnUndocumented(
        aliases[0],
        `cannot find the declaration of \`${exported}\`, so it is not documented. Correct the export, or install its package.`,
      );
    const typeOnly = visit.typeOnly === true || this.isTypeOnly(visit, exported, found);
    return found.targets.flatMap((target) => {
      const symbol = this.forwarded(target, aliases);
      const isAssigned = exported === "export=";
      const name = visit.prefix + (isAssigned ? "default" : exported);
      const source = this.compiler.sourceOf(symbol);
      if (source) {
        const isOpen =
          !isAssigned && !hasTag(taggedFileComment(source) ?? "", "hides") && this.mayEnter(symbol, visit);
        return isOpen
          ? [
              {
                ...this.enterModule(symbol, source, within(visit.scope, name), aliases, visit.path),
                typeOnly,
              },
            ]
          : [];
      }
      if (visit.path.includes(symbol)) return [];
      const all =
        this.publicSymbols.get(symbol)?.declarations ??
        publicDeclarations(this.compiler.declarationsOf(symbol));
      const declarations = isAssigned ? all.filter((node) => !isModuleDeclaration(node)) : all;
      const [first] = declarations;
      if (first && isShim(first))
        this.warnUndocumented(
          aliases[0],
          `\`${exported}\` is not documented, as its file is not TypeScript. Put its generated declaration file beside it.`,
        );
      if (!first || isShim(first)) return [];
      const title =
        visit.titlePrefix + (lastName(name) === "default" ? this.defaultName(declarations, visit) : exported);
      const publicSymbol = remember(this.publicSymbols, symbol, () => ({ declarations, exportPaths: [] }));
      publicSymbol.exportPaths.push({ scope: visit.scope, name, title, aliases, typeOnly });
      if (visit.path.length > MAX_NESTING) throw tooDeep(placeOf(this.project.files, first));
      if (!declarations.some(isModuleDeclaration) || !this.mayEnter(symbol, visit)) return [];
      const exports = (): Task<Map<string, CompilerSymbol>> => this.compiler.loadExports(symbol);
      return [
        {
          exports,
          typeOnly,
          scope: visit.scope,
          prefix: `${name}.`,
          titlePrefix: `${title}.`,
          path: [...visit.path, symbol],
        },
      ];
    });
  }

  /** `@typedef {import("./a.js").A} A` is how JavaScript re-exports a type. The typedef is added to `aliases`. */
  private forwarded(symbol: CompilerSymbol, aliases: Node[]): CompilerSymbol {
    const [node] = symbol.flags === SymbolFlags.TypeAlias ? this.compiler.declarationsOf(symbol) : [];
    const name = node && !aliases.includes(node) && !isHidden(node) ? forwardedName(node) : undefined;
    const target = name && this.compiler.targetOf(this.compiler.checker.getSymbolAtLocation(name));
    if (!node || !target) return symbol;
    aliases.push(node);
    return this.forwarded(target, aliases);
  }

  /** The module's value has no property for an export that is only a type. Few projects have cause to ask. */
  private isTypeOnly({ module }: Visit, name: string, { targets, aliases }: Export): boolean {
    const { checker } = this.compiler;
    if (!module || name === "export=" || !targets.some(({ flags }) => flags & SymbolFlags.Value))
      return false;
    const nodes = aliases.flatMap((alias) => this.compiler.declarationsOf(alias));
    if (!nodes.some(isTypeOnlyClause) && !this.hasTypeStar()) return false;
    return (
      nodes.some(isTypeOnlyClause) ||
      (!checker.getPropertyOfType(checker.getTypeOfSymbol(module), name) &&
        this.compiler.exportsOf(module).has(name))
    );
  }

  private readonly hasTypeStar = once((): boolean => {
    const { files } = this.project;
    return [...files.texts].some(([path, text]) => files.isOwn(path) && /\bexport\s+type\s*\*/.test(text));
  });

  /** `export default memo(Gauge)` is still `Gauge`, unless the module exports something else by that name. */
  private defaultName(declarations: readonly Node[], { module }: Visit): string {
    const name = declaredName(declarations);
    let value = name === "default" && declarations[0] ? initializerOf(declarations[0]) : undefined;
    while (value && isCallExpression(value)) value = value.arguments[0];
    const inner = value && isIdentifier(value) ? value.text : declaredName(value ? [value] : []);
    return /^\p{Lu}/u.test(inner) && !(module && this.compiler.exportsOf(module).has(inner)) ? inner : name;
  }

  /** Where `type State = ImportedState` only passes on a type of its own name that is not exported, that type takes its place. */
  private skipPassingAliases({ declarations, exportPaths }: PublicSymbol, declared: ReadonlySet<Node>): void {
    for (const [index, node] of [...declarations.entries()].reverse()) {
      const name = passedOnName(node);
      const symbol = name && this.compiler.targetOf(this.compiler.checker.getSymbolAtLocation(name));
      const targets = publicDeclarations(this.compiler.nearDeclarationsOf(symbol)).filter((each) =>
        ["type", "interface"].includes(entryKindOf(each) ?? ""),
      );
      if (
        targets.length === 0 ||
        declaredName(targets) !== declaredName([node]) ||
        targets.some((each) => declared.has(each))
      )
        continue;
      declarations.splice(index, 1, ...targets);
      for (const exportPath of exportPaths)
        if (!exportPath.aliases.includes(node)) exportPath.aliases.push(node);
    }
  }

  private mayEnter(symbol: CompilerSymbol, visit: Visit): boolean {
    if (visit.path.includes(symbol)) return false;
    const counts = remember(this.counts, symbol, () => new Map<string, number>());
    const count = (counts.get(visit.scope.from) ?? 0) + 1;
    counts.set(visit.scope.from, count);
    return count <= MAX_NAMES;
  }

  private warnUndocumented(clause: Node | undefined, message: string): void {
    if (!clause || this.warned.has(clause)) return;
    this.warned.add(clause);
    this.warnings.push(warningAt(this.project.files, clause, "unresolved-export", message));
  }
}

function isExportClause({ kind }: Node): boolean {
  return [
    SyntaxKind.ExportSpecifier,
    SyntaxKind.NamespaceExport,
    SyntaxKind.ExportAssignment,
    SyntaxKind.ImportEqualsDeclaration,
    SyntaxKind.ShorthandPropertyAssignment,
    SyntaxKind.BinaryExpression,
  ].includes(kind);
}

function isTypeOnlyClause(node: Node): boolean {
  let statement = node;
  while (
    statement.parent &&
    statement.parent.kind !== SyntaxKind.SourceFile &&
    statement.parent.kind !== SyntaxKind.ModuleBlock
  )
    statement = statement.parent;
  return (
    (node as { isTypeOnly?: boolean }).isTypeOnly === true ||
    /^(?:export|import)\s+type\s*[\s{*]/.test(statement.getText())
  );
}

/** What `declare module "*.vue"` declares says nothing of any one file. */
function isShim(declaration: Node): boolean {
  let outer: Node | undefined = declaration.parent;
  while (outer && !isModuleDeclaration(outer)) outer = outer.parent;
  return (
    outer !== undefined && isModuleDeclaration(outer) && /^\*\.(?:vue|svelte|astro)$/.test(outer.name.text)
  );
}
