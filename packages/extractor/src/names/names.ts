import { posix } from "node:path";
import type { Compiler, CompilerSymbol, PublicApi, PublicSymbol } from "@podstage/compiler";
import {
  declaredName,
  isSynthesized,
  partsOf,
  printExpression,
  printName,
  withoutHidden,
} from "@podstage/compiler";
import {
  lastName,
  type NameSource,
  type NameUse,
  nameKey,
  once,
  type PublicName,
  remember,
  within,
} from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import { isEntityName } from "@podstage/tokenizer";
import { type Node, SyntaxKind } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { Marks } from "../print/marks.ts";
import type { Bindings, PrintScope } from "../print/scope.ts";
import { specifierOf } from "../print/type-printer.ts";
import { containerOf, NameLookup } from "./name-lookup.ts";
import { NameSources, type ResolvedName } from "./name-sources.ts";

/** A scope that also gathers the project's types that were named and are not exported. */
export interface NotingScope extends PrintScope {
  unexported: Map<string, CompilerSymbol>;
}

interface Meaning {
  shown: string;
  /** The name with its mark: as it is shown, and as it was written. */
  marked: string;
  asWritten: () => string;
  /** Set for a type of the project that no entry point exports. */
  unexported: CompilerSymbol | undefined;
}

const MEANINGS = {
  type: SymbolFlags.Type,
  value: SymbolFlags.Value,
  link: SymbolFlags.Type | SymbolFlags.Value | SymbolFlags.Namespace,
} as const;

export const NO_BINDINGS: Bindings = new Map();

/** Turns the names that a source file uses into those that the library's users know. */
export class Names {
  readonly nameLookup: NameLookup;
  readonly marks = new Marks();
  readonly sources: NameSources;
  private publicNames: Set<string> | undefined;
  private readonly meanings: Record<NameUse, Map<Node | CompilerSymbol, Map<string, Meaning>>> = {
    type: new Map(),
    value: new Map(),
  };
  private readonly spellings = new Map<CompilerSymbol, string[]>();

  constructor(
    private readonly compiler: Compiler,
    private readonly publicApi: PublicApi,
    private readonly files: SourceFiles,
  ) {
    this.nameLookup = new NameLookup(compiler);
    this.sources = new NameSources(compiler, publicApi, files);
  }

  scopeAt(at: Node, bindings: Bindings = NO_BINDINGS): NotingScope {
    const container = containerOf(at);
    const unexported = new Map<string, CompilerSymbol>();
    const note = (meaning: Meaning, use: NameUse): string => {
      if (meaning.unexported && use === "type") unexported.set(meaning.shown, meaning.unexported);
      return bindings.has(meaning.shown) ? meaning.asWritten() : meaning.marked;
    };
    return {
      bindings,
      unexported,
      rename: (name, use, node) => note(this.meaningOf(name, container, use, node), use),
      mark: (name, use) => this.meaningOf(name, container, use).asWritten(),
      imported: (specifier, qualifier, use) => {
        const meaning = this.imported(specifier, qualifier, container, use);
        return typeof meaning === "string" ? meaning : note(meaning, use);
      },
      shows: (member) => this.isShown(member),
    };
  }

  /** What a name in the checker's own syntax stands for, if that is not what the scope gives it. */
  outOfScope(name: string, node: Node, at: Node): Pick<ResolvedName, "symbols" | "imported"> | undefined {
    const behind = this.compiler.importBehind(node);
    if (!behind?.qualifier) {
      const symbol = this.localType(name, node, at);
      return symbol && { symbols: [symbol], imported: undefined };
    }
    const [specifier, qualifier] = [specifierOf(behind), printExpression(behind.qualifier)];
    const [steps, count] = [qualifier.split("."), name.split(".").length];
    const symbols = this.importedSymbols(specifier, qualifier, at);
    return {
      symbols: symbols.length > steps.length ? symbols.slice(-count) : [],
      imported: { specifier, name: steps.slice(0, steps.length - count + 1).join(".") },
    };
  }

  /** A type that another file declares, and that no module exports. */
  private localType(name: string, node: Node, at: Node): CompilerSymbol | undefined {
    const { compiler, nameLookup } = this;
    const paths =
      node.kind === SyntaxKind.TypeReference && isSynthesized(node)
        ? compiler.localTypes().get(name)
        : undefined;
    if (!paths) return undefined;
    const linked = compiler.synthesizedSymbols.symbolOf(node);
    if (linked || paths.length > 1 || nameLookup.lookUp([name], at, SymbolFlags.Type)[0]) return linked;
    const source = compiler.globalNamed(name, SymbolFlags.Type)
      ? undefined
      : compiler.program.getSourceFile(paths[0] ?? "");
    return source && nameLookup.lookUp([name], source, SymbolFlags.Type)[0];
  }

  /** What the parts of `import("specifier").qualifier` stand for, the module first. */
  importedSymbols(specifier: string, qualifier: string, at: Node): CompilerSymbol[] {
    return this.nameLookup.inside(
      this.compiler.moduleAt(specifier, at.getSourceFile()),
      qualifier.split(".").filter(Boolean),
    );
  }

  /** A type's name that is not printed from any syntax, with its mark. */
  markedAs(name: string, source: NameSource): string {
    return this.marks.add({ shown: name, written: name, use: "type", source });
  }

  /** The public name that a link means. A dependency's export is `package!name`. */
  linkTarget(name: string, at: Node): string {
    // An author who imports `a as b`, and links to `b`, means the public `b` if there is one.
    this.publicNames ??= new Set(this.publicApi.publicSymbols.flatMap(dottedNames));
    if (this.publicNames.has(name)) return name;
    const symbols = this.nameLookup.lookUp(name.split("."), at, MEANINGS.link);
    const isForeign = (symbol: CompilerSymbol): boolean =>
      !this.publicApi.publicSymbolOf(symbol) &&
      !symbol.declarations.some((each) => this.compiler.isNear(each, at));
    const [declaration] =
      symbols.length > 0 && symbols.every(isForeign) ? (symbols[0]?.declarations ?? []) : [];
    if (declaration && this.compiler.isStandard(declaration)) return name;
    const from =
      declaration && /.*node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(declaration.path)?.[1];
    if (from) return `${from}!${name}`;
    return this.publicSpelling(name.split("."), symbols);
  }

  /** What to call `publicSymbol` on the page of `reader`: its short name where both are in one module. */
  nameFor(publicSymbol: PublicSymbol, reader: PublicSymbol): string {
    const ownScope = reader.exportPaths[0]?.scope;
    const near = publicSymbol.exportPaths.find(
      ({ scope }) => ownScope && nameKey(scope) === nameKey(ownScope),
    );
    return near?.title ?? dottedNames(publicSymbol)[0] ?? "";
  }

  private isShown(member: Node): boolean {
    if (!isSynthesized(member)) return withoutHidden([member]).length > 0;
    const symbol = this.compiler.synthesizedSymbols.symbolOf(member);
    const { name } = partsOf(member);
    if (name && /^"?__#|^#/.test(printName(name))) return false;
    const declarations = symbol && this.isNear(symbol) ? this.compiler.declarationsOf(symbol) : [];
    return declarations.length === 0 || withoutHidden(declarations).length > 0;
  }

  private meaningOf(name: string, container: Node, use: NameUse, node?: Node): Meaning {
    const outside = node && this.outOfScope(name, node, container);
    const known = remember(
      this.meanings[use],
      outside?.symbols.at(-1) ?? container,
      () => new Map<string, Meaning>(),
    );
    return remember(known, outside ? `${outside.imported?.specifier} ${name}` : name, () => {
      const parts = name.split(".");
      if (outside) return this.describe({ parts, ...outside, use, at: container });
      const asUsed = this.nameLookup.lookUp(parts, container, MEANINGS[use]);
      // What a class extends may be a value.
      const found =
        asUsed.length > 0 || node?.kind === SyntaxKind.TypeReference
          ? asUsed
          : this.nameLookup.lookUp(parts, container, MEANINGS.link);
      const imported = this.nameLookup.importOf(parts[0] ?? "", container);
      return this.describe({ parts, symbols: found, imported, use, at: container });
    });
  }

  private describe(name: ResolvedName): Meaning {
    const { parts, symbols, use } = name;
    const last = symbols.length === parts.length ? symbols.at(-1) : undefined;
    const unexported = last && this.isUnexported(last) ? last : undefined;
    // The name that a file imports something under means nothing outside that file.
    const declared =
      unexported?.name === "default"
        ? declaredName(this.compiler.declarationsOf(unexported))
        : unexported?.name;
    const isRenamed =
      declared !== undefined && use === "type" && parts.length === 1 && isEntityName(declared);
    const [shown, written] = [isRenamed ? declared : this.publicSpelling(parts, symbols), parts.join(".")];
    const source = this.sources.sourceOf(name);
    const markedAs = (text: string): string => this.marks.add({ shown: text, written, use, source });
    return { shown, unexported, marked: markedAs(shown), asWritten: once(() => markedAs(written)) };
  }

  /** A name stays as it was written if users could write it so. */
  private publicSpelling(parts: readonly string[], symbols: readonly CompilerSymbol[]): string {
    const index = symbols.findLastIndex((symbol) => this.namesOf(symbol).length > 0);
    const symbol = symbols[index];
    if (!symbol) return parts.join(".");
    const written = parts.slice(0, index + 1).join(".");
    const names = this.namesOf(symbol);
    const isKnown = names.some((name) => name === written || name.endsWith(`.${written}`));
    const preferred = names.find((name) => lastName(name) === parts[index]) ?? names[0] ?? written;
    return [isKnown || !isEntityName(preferred) ? written : preferred, ...parts.slice(index + 1)].join(".");
  }

  /** A symbol's dotted names, the preferred one first. An entry point has none. */
  private namesOf(symbol: CompilerSymbol): string[] {
    return remember(this.spellings, symbol, () => {
      const publicSymbol = this.publicApi.publicSymbolOf(symbol);
      if (publicSymbol) return dottedNames(publicSymbol);
      const isModule = (symbol.flags & SymbolFlags.ValueModule) !== 0 && this.isNear(symbol);
      const file = isModule
        ? symbol.declarations.find(({ kind }) => kind === SyntaxKind.SourceFile)
        : undefined;
      const names: PublicName[] = (file && this.publicApi.modules.get(file.path)?.names) ?? [];
      return names.map(({ name }) => name).filter((name) => name !== "");
    });
  }

  private isUnexported(symbol: CompilerSymbol): boolean {
    if (
      this.publicApi.publicSymbolOf(symbol) ||
      symbol.flags & (SymbolFlags.TypeParameter | SymbolFlags.EnumMember)
    )
      return false;
    // Readers import a workspace sibling's types from the sibling.
    const folder = `${this.files.root.toLowerCase()}/`;
    const isInProject = symbol.declarations.some(({ path }) => path.toLowerCase().startsWith(folder));
    return isInProject && this.isNear(symbol);
  }

  private isNear(symbol: CompilerSymbol): boolean {
    return symbol.declarations.every((declaration) => this.compiler.isNear(declaration));
  }

  /** Paths into the project or into `node_modules` mean nothing to a reader, and differ between machines. */
  private imported(specifier: string, qualifier: string, container: Node, use: NameUse): Meaning | string {
    const isPath = /^(\.|\/|[a-z]:\/)/i.test(specifier);
    const known = remember(this.meanings[use], container, () => new Map<string, Meaning>());
    const [module, ...symbols] =
      qualifier === "" ? [] : this.importedSymbols(specifier, qualifier, container);
    const isOwn =
      isPath || symbols.some((symbol) => this.publicApi.publicSymbolOf(symbol) || this.isUnexported(symbol));
    if (isOwn && qualifier !== "") {
      const parts = qualifier.split(".");
      const imported = module && !isPath ? undefined : { specifier, name: parts[0] ?? "" };
      const meaning = remember(known, `${specifier} ${qualifier}`, () =>
        this.describe({ parts, symbols, imported, use, at: container }),
      );
      if (isEntityName(meaning.shown)) return meaning;
    }
    const path = (): string =>
      this.files.resolve(specifier, posix.dirname(container.getSourceFile().fileName));
    const shown = isPath ? `./${this.files.relative(path())}`.replace(/^.*node_modules\//, "") : specifier;
    return `import(${JSON.stringify(shown)})${qualifier && `.${qualifier}`}`;
  }
}

function dottedNames({ exportPaths }: PublicSymbol): string[] {
  return exportPaths.map(({ scope, title }) => within(scope, title).name);
}
