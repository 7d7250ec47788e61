import type { Compiler, CompilerSymbol, DeclarationGroup, PublicApi, PublicSymbol } from "@podstage/compiler";
import {
  declaredBy,
  declaredName,
  entryKindOf,
  groupsOf,
  isHidden,
  partsOf,
  publicDeclarations,
} from "@podstage/compiler";
import { LIST_WORDS, once, remember } from "@podstage/model";
import type { SourceFiles } from "@podstage/project/sources";
import { isModuleDeclaration, isStringLiteral, type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import { sourceNameOf } from "../pages/page-paths.ts";

/** A declaration that has an entry, or gets one as soon as another entry refers to it. */
export interface NamedType {
  group: DeclarationGroup;
  /** Its entry's name. */
  name: string;
  isExported: boolean;
  /** How a member list names it: `"src/a.ts".Name`. */
  reference: string;
}

const TYPE_KINDS: readonly string[] = ["class", "interface", "type"];
const AROUND_DECLARATIONS = new Set([
  SyntaxKind.ModuleBlock,
  SyntaxKind.VariableDeclarationList,
  SyntaxKind.VariableStatement,
]);
const REFERENCE = /"(?:[^"\\]|\\.)*"\.[\p{ID_Continue}$.]+/gu;

export class NamedTypes {
  /** Those that are not exported and that an entry has referred to, in that order. */
  readonly needed = new Set<NamedType>();
  /** Those that were referred to since this was last cleared. */
  readonly referred = new Set<NamedType>();
  private readonly byGroup = new Map<DeclarationGroup, NamedType | undefined>();
  private readonly byReference = new Map<string, NamedType>();
  private readonly unexported = new Map<Node, PublicSymbol>();

  constructor(
    private readonly compiler: Compiler,
    private readonly publicApi: PublicApi,
    private readonly files: SourceFiles,
  ) {}

  /** A class, an interface or an alias of the project, or of the package that `at` is in. */
  ofSymbol(symbol: CompilerSymbol, at: Node): NamedType | undefined {
    const { compiler } = this;
    const isNear = (): boolean => symbol.declarations.every((each) => compiler.isNear(each, at));
    const publicSymbol =
      this.publicApi.publicSymbolOf(symbol) ??
      (isNear() ? this.unexportedOf(compiler.declarationsOf(symbol)) : undefined);
    const group = publicSymbol && groupsOf(publicSymbol).find(({ kind }) => TYPE_KINDS.includes(kind));
    return group && this.ofGroup(group);
  }

  /** What a declaration is part of. A value counts only if it is exported. */
  at(declaration: Node): NamedType | undefined {
    const publicSymbol = this.publicApi.publicSymbolAt(declaration);
    const group = publicSymbol && groupsOf(publicSymbol).find(({ nodes }) => nodes.includes(declaration));
    if (group) return this.ofGroup(group);
    const symbol = TYPE_KINDS.includes(entryKindOf(declaration) ?? "") && this.compiler.symbolOf(declaration);
    const named = symbol ? this.ofSymbol(symbol, declaration) : undefined;
    return named?.group.nodes.includes(declaration) ? named : undefined;
  }

  /** The types of these names that a file declares and does not export. */
  declaredIn(container: Node, names: readonly string[]): NamedType[] {
    const { body } = partsOf(container);
    const statements = (container as SourceFile).statements ?? (body ? [body] : []);
    return [...statements].flatMap(declaredBy).flatMap((node) => {
      if (isModuleDeclaration(node) || node.kind === SyntaxKind.ModuleBlock)
        return this.declaredIn(node, names);
      const named = names.includes(nameInFile(node) ?? "") ? this.at(node) : undefined;
      return named && !named.isExported ? [named] : [];
    });
  }

  /** The name by which to refer to a type, which from now on has an entry. */
  refer(named: NamedType): string {
    if (!named.isExported) for (const set of [this.needed, this.referred]) set.add(named);
    return named.reference;
  }

  /**
   * A member list without the files that go without saying.
   * @param names - Those of the entries on the page of `source`.
   */
  shorten(list: string, source: SourceFile, names: ReadonlySet<string>): string {
    return list.replace(REFERENCE, (reference) => {
      const named = this.byReference.get(reference);
      if (!named || LIST_WORDS.includes(named.name)) return reference;
      const isOnly = named.isExported && this.countsOfNames().get(named.name) === 1 && !names.has(named.name);
      return isOnly || named.group.nodes[0].getSourceFile() === source ? named.name : reference;
    });
  }

  ofGroup(group: DeclarationGroup): NamedType | undefined {
    return remember(this.byGroup, group, () => {
      const [exportPath] = group.publicSymbol.exportPaths;
      const name = exportPath?.title ?? nameInFile(group.nodes[0]);
      if (name === undefined || !/^[\p{ID_Continue}$.]+$/u.test(name)) return undefined;
      const file = sourceNameOf(this.files, group.nodes[0].getSourceFile().fileName);
      const named = {
        group,
        name,
        isExported: exportPath !== undefined,
        reference: `${JSON.stringify(file)}.${name}`,
      };
      this.byReference.set(named.reference, named);
      return named;
    });
  }

  private unexportedOf(all: readonly Node[]): PublicSymbol | undefined {
    const declarations = publicDeclarations(all).filter((node) =>
      TYPE_KINDS.includes(entryKindOf(node) ?? ""),
    );
    const [first] = declarations;
    return first && remember(this.unexported, first, () => ({ declarations, exportPaths: [] }));
  }

  private readonly countsOfNames = once(() => {
    const counts = new Map<string | undefined, number>();
    for (const { exportPaths } of this.publicApi.publicSymbols)
      counts.set(exportPaths[0]?.title, (counts.get(exportPaths[0]?.title) ?? 0) + 1);
    return counts;
  });
}

/**
 * A name that is unique in its file: the declared one, after those of the blocks around it. What is declared in a
 * function, in a hidden block or in `declare global` has none.
 */
export function nameInFile(declaration: Node): string | undefined {
  let name = declaredName([declaration]);
  for (let outer = declaration.parent; outer.kind !== SyntaxKind.SourceFile; outer = outer.parent) {
    if (AROUND_DECLARATIONS.has(outer.kind)) continue;
    if (!isModuleDeclaration(outer) || isHidden(outer) || outer.name.text === "global") return undefined;
    name = `${isStringLiteral(outer.name) ? outer.name.text.replace(/[^\p{ID_Continue}$]/gu, "_") : outer.name.text}.${name}`;
  }
  return name;
}
