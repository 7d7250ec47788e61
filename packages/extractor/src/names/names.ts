import { posix } from "node:path";
import type { Compiler, CompilerSymbol, PublicApi, PublicSymbol } from "@podstage/compiler";
import { isSynthesized, partsOf, printName, withoutHidden } from "@podstage/compiler";
import { lastName, nameKey, type PublicName, remember, within } from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import { type Node, SyntaxKind } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { Bindings, PrintScope } from "../print/scope.ts";
import { containerOf, NameLookup } from "./name-lookup.ts";

/** A scope that also gathers the project's types that were named and are not exported. */
export interface NotingScope extends PrintScope {
  unexported: Map<string, CompilerSymbol>;
}

interface Meaning {
  shown: string;
  /** Set for a type of the project that no entry point exports. */
  unexported: CompilerSymbol | undefined;
}

const MEANINGS = {
  type: SymbolFlags.Type,
  value: SymbolFlags.Value,
  link: SymbolFlags.Type | SymbolFlags.Value | SymbolFlags.Namespace,
} as const;

type Use = keyof typeof MEANINGS;

export const NO_BINDINGS: Bindings = new Map();

/** Turns the names that a source file uses into those that the library's users know. */
export class Names {
  readonly nameLookup: NameLookup;
  private publicNames: Set<string> | undefined;
  private readonly meanings: Record<Use, Map<Node, Map<string, Meaning>>> = {
    type: new Map(),
    value: new Map(),
    link: new Map(),
  };
  private readonly spellings = new Map<CompilerSymbol, string[]>();

  constructor(
    private readonly compiler: Compiler,
    private readonly publicApi: PublicApi,
    private readonly files: SourceFiles,
  ) {
    this.nameLookup = new NameLookup(compiler);
  }

  scopeAt(at: Node, bindings: Bindings = NO_BINDINGS): NotingScope {
    const container = containerOf(at);
    const unexported = new Map<string, CompilerSymbol>();
    return {
      bindings,
      unexported,
      rename: (name, use) => {
        const meaning = this.meaningOf(name, container, use);
        if (meaning.unexported && use === "type") unexported.set(meaning.shown, meaning.unexported);
        return meaning.shown;
      },
      imported: (specifier, qualifier) => this.imported(specifier, qualifier, container),
      shows: (member) => this.isShown(member),
    };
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
    return this.meaningOf(name, containerOf(at), "link").shown;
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
    const symbol = this.compiler.synthesizedMembers.symbolOf(member);
    const { name } = partsOf(member);
    if (name && /^"?__#|^#/.test(printName(name))) return false;
    const declarations = symbol && this.isNear(symbol) ? this.compiler.declarationsOf(symbol) : [];
    return declarations.length === 0 || withoutHidden(declarations).length > 0;
  }

  private meaningOf(name: string, container: Node, use: Use): Meaning {
    return remember(
      remember(this.meanings[use], container, () => new Map()),
      name,
      () => {
        const parts = name.split(".");
        const symbols = this.nameLookup.lookUp(parts, container, MEANINGS[use]);
        const last = symbols.length === parts.length ? symbols.at(-1) : undefined;
        const unexported = last && this.isUnexported(last) ? last : undefined;
        // The name that a file imports something under means nothing outside that file.
        const isRenamed = unexported && use === "type" && parts.length === 1 && isEntityName(unexported.name);
        return { shown: isRenamed ? unexported.name : this.publicSpelling(parts, symbols), unexported };
      },
    );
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
  private imported(specifier: string, qualifier: string, container: Node): string {
    const isPath = /^(\.|\/|[a-z]:\/)/i.test(specifier);
    const isOwn =
      isPath || [...this.publicApi.modules.values()].some(({ names }) => names[0]?.from === specifier);
    if (isOwn && qualifier !== "" && qualifier !== "default") return qualifier;
    const path = (): string =>
      this.files.resolve(specifier, posix.dirname(container.getSourceFile().fileName));
    const shown = isPath ? `./${this.files.relative(path())}`.replace(/^.*node_modules\//, "") : specifier;
    return `import(${JSON.stringify(shown)})${qualifier && `.${qualifier}`}`;
  }
}

function dottedNames({ exportPaths }: PublicSymbol): string[] {
  return exportPaths.map(({ scope, title }) => within(scope, title).name);
}

const RESERVED_WORDS = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for function if
  implements import in instanceof interface let new null package private protected public return static super switch this throw
  true try typeof var void while with yield`.split(/\s+/),
);

/** Whether a dotted name can stand in code. A module may export `try`, but nothing can be declared by that name. */
export function isEntityName(name: string): boolean {
  return (
    /^[\p{ID_Start}$_][\p{ID_Continue}$.]*$/u.test(name) && !RESERVED_WORDS.has(name.split(".")[0] ?? "")
  );
}
