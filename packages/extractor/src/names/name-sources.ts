// Where the things are declared that names resolve to, in the terms that stage2 has for that.
import { posix } from "node:path";
import {
  type Compiler,
  type CompilerSymbol,
  type DeclarationGroup,
  declaredName,
  groupsOf,
  isGlobal,
  type PublicApi,
  publicName,
} from "@podstage/compiler";
import {
  type Declared,
  GLOBAL,
  inFile,
  isUsableAs,
  type NameSource,
  type NameUse,
  oncePer,
  sourceOfEntry,
} from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import { type Node, SyntaxKind } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import { nameInFile } from "../members/named-types.ts";
import { packageNameOf, sourceNameOf } from "../pages/page-paths.ts";

/** A dotted name, with what the compiler says of it. */
export interface ResolvedName {
  parts: readonly string[];
  /** What its first parts stand for. There is none for a global, and for what cannot be found. */
  symbols: readonly CompilerSymbol[];
  /** The import that brings in its first part, and what that is called in the module. */
  imported: { specifier: string; name: string } | undefined;
  use: NameUse;
  at: Node;
}

export class NameSources {
  constructor(
    private readonly compiler: Compiler,
    private readonly publicApi: PublicApi,
    private readonly files: SourceFiles,
  ) {}

  sourceOf({ parts, symbols, imported, use, at }: ResolvedName): NameSource {
    const index = symbols.findLastIndex(({ flags }) => !(flags & SymbolFlags.EnumMember));
    const symbol = symbols[index];
    const inside = (name: string, rest = parts.slice(index + 1)): string =>
      [name, ...rest].filter(Boolean).join(".");
    const publicSymbol = symbol && this.publicApi.publicSymbolOf(symbol);
    const groups = publicSymbol ? groupsOf(publicSymbol) : [];
    const group = groups.find(({ kind }) => isUsableAs(use, kind)) ?? groups[0];
    if (group) {
      const source = this.sourceOfGroup(group, group.publicSymbol.exportPaths[0]?.title ?? "");
      return { ...source, name: inside(source.name) };
    }
    const [handle] = symbol?.declarations ?? [];
    if (
      imported &&
      !imported.specifier.startsWith(".") &&
      (!handle || this.isOfPackage(handle.path, imported.specifier))
    ) {
      // `React.FC` is the same through a default import as through `* as`.
      const name = imported.name === "default" && parts.length > 1 ? "" : imported.name;
      return { from: imported.specifier, name: inside(name, parts.slice(1)) };
    }
    if (!handle && imported) {
      const path = this.files.resolve(imported.specifier, posix.dirname(at.getSourceFile().fileName));
      return inFile(this.sourceName(path), inside(imported.name, parts.slice(1)));
    }
    const node = handle && !this.compiler.isStandard(handle) ? handle.resolve() : undefined;
    if (!node || isGlobal(node)) return { from: GLOBAL, name: parts.join(".") };
    const name = node.kind === SyntaxKind.SourceFile ? "" : (nameInFile(node) ?? declaredName([node]));
    return inFile(this.sourceName(node.getSourceFile().fileName), inside(name));
  }

  /** @param name - Its entry's. */
  sourceOfGroup(group: DeclarationGroup, name: string): NameSource {
    const file = group.nodes[0].getSourceFile();
    const others = file.externalModuleIndicator ? [] : this.publicApi.publicSymbolsIn(file).flatMap(groupsOf);
    return sourceOfEntry(
      this.declared(group, name),
      others.map((each) => this.declared(each)),
    );
  }

  /** @param name - For an entry that has no public name. */
  declared(
    { kind, nodes, publicSymbol: { exportPaths } }: DeclarationGroup,
    name = exportPaths[0]?.title ?? "",
  ): Declared {
    return {
      kind,
      name,
      exports: exportPaths.map(publicName),
      source: this.sourceName(nodes[0].getSourceFile().fileName),
    };
  }

  /** Whether an import path names another package that has a file, as against being an alias in the tsconfig. */
  private isOfPackage(path: string, specifier: string): boolean {
    const { files } = this;
    if (!files.isOwn(path)) return true;
    const isOutside = !path.toLowerCase().startsWith(`${files.root.toLowerCase()}/`);
    return isOutside && `${specifier}/`.startsWith(`${this.packageName(path)}/`);
  }

  private readonly sourceName = oncePer((path: string) => sourceNameOf(this.files, path));
  private readonly packageName = oncePer((path: string) => packageNameOf(this.files, path)?.name);
}
