import { posix } from "node:path";
import type { Compiler, CompilerSymbol } from "@podstage/compiler";
import { declaredBy, declaredName, isJavaScript } from "@podstage/compiler";
import { remember } from "@podstage/model";
import type * as ast from "typescript/ast";
import { isImportDeclaration, isStringLiteral, SyntaxKind } from "typescript/ast";
import { SymbolFlags } from "typescript/sync";

/**
 * Finds what a name means at a place, from the imports and declarations around it. Asking the checker about each
 * name in each file would take longer than all the rest. Globals are not found, and need not be.
 */
export class NameLookup {
  private readonly locals = new Map<ast.Node, Map<string, ast.Node[]>>();
  private readonly found = new Map<ast.Node, Map<string, CompilerSymbol | undefined>>();
  private readonly modules = new Map<string, CompilerSymbol | undefined>();

  constructor(private readonly compiler: Compiler) {}

  /** The symbols that the parts of a dotted name stand for, as far as they can be found. */
  lookUp(parts: readonly string[], at: ast.Node, meaning: SymbolFlags): CompilerSymbol[] {
    const [head = "", ...rest] = parts;
    const [container, flags] = [containerOf(at), rest.length > 0 ? meaning | SymbolFlags.Namespace : meaning];
    const known = remember(this.found, container, () => new Map<string, CompilerSymbol | undefined>());
    return this.inside(
      remember(known, `${flags} ${head}`, () => this.find(head, container, flags)),
      rest,
    );
  }

  /** A module, a namespace or an enum, and then what each part of a dotted name in it stands for. */
  inside(holder: CompilerSymbol | undefined, parts: readonly string[]): CompilerSymbol[] {
    const [first, ...rest] = parts;
    return holder
      ? [holder, ...(first === undefined ? [] : this.inside(this.exported(holder, first), rest))]
      : [];
  }

  /** The import that gives a name its meaning at a place, whether or not it leads anywhere. `name` is empty for `* as`. */
  importOf(local: string, at: ast.Node): { specifier: string; name: string } | undefined {
    const container = containerOf(at);
    const [node] = remember(this.locals, container, () => namesIn(container)).get(local) ?? [];
    if (!node)
      return container.kind === SyntaxKind.SourceFile ? undefined : this.importOf(local, container.parent);
    const statement = [node.parent, node.parent.parent, node.parent.parent?.parent].find(
      (each) => each && isImportDeclaration(each),
    );
    if (!statement || !isImportDeclaration(statement) || !isStringLiteral(statement.moduleSpecifier))
      return undefined;
    const { propertyName } = node as ast.ImportSpecifier;
    const name =
      node.kind === SyntaxKind.ImportSpecifier
        ? (propertyName?.text ?? local)
        : node.kind === SyntaxKind.NamespaceImport
          ? ""
          : "default";
    return { specifier: statement.moduleSpecifier.text, name };
  }

  private find(name: string, container: ast.Node, meaning: SymbolFlags): CompilerSymbol | undefined {
    const { compiler } = this;
    // JavaScript also declares names in comments and by assignment.
    if (isJavaScript(container))
      return compiler.targetOf(compiler.checker.resolveName(name, meaning, container));
    const nodes = remember(this.locals, container, () => namesIn(container)).get(name) ?? [];
    const local = nodes.map((node) => this.symbolOf(node)).find((symbol) => symbol && symbol.flags & meaning);
    if (local || container.kind === SyntaxKind.SourceFile) return local;
    // Another block of the same namespace may export it.
    for (let block = container.parent; block.kind === SyntaxKind.ModuleDeclaration; block = block.parent) {
      const symbol = this.exported(compiler.symbolOf(block), name);
      if (symbol && symbol.flags & meaning) return symbol;
    }
    return this.find(name, containerOf(container.parent), meaning);
  }

  private symbolOf(node: ast.Node): CompilerSymbol | undefined {
    const { compiler } = this;
    if (node.kind === SyntaxKind.NamespaceImport) return this.moduleOf(node.parent.parent);
    if (node.kind !== SyntaxKind.ImportSpecifier) return compiler.targetOf(compiler.symbolOf(node));
    const { propertyName, name } = node as ast.ImportSpecifier;
    const exported = this.exported(this.moduleOf(node.parent.parent.parent), (propertyName ?? name).text);
    return exported ?? compiler.targetOf(compiler.symbolOf(node));
  }

  private moduleOf(declaration: ast.Node): CompilerSymbol | undefined {
    const { moduleSpecifier } = declaration as ast.ImportDeclaration;
    const { fileName } = declaration.getSourceFile();
    const key = [
      posix.dirname(fileName),
      posix.extname(fileName),
      isStringLiteral(moduleSpecifier) && moduleSpecifier.text,
    ];
    return remember(this.modules, key.join("\0"), () =>
      this.compiler.checker.getSymbolAtLocation(moduleSpecifier),
    );
  }

  private exported(holder: CompilerSymbol | undefined, name: string): CompilerSymbol | undefined {
    if (!holder || !(holder.flags & (SymbolFlags.Module | SymbolFlags.Enum))) return undefined;
    return this.compiler.targetOf(this.compiler.exportsOf(holder).get(name));
  }
}

/** The file or the namespace whose names a node sees first. */
export function containerOf(node: ast.Node): ast.Node {
  let found = node;
  while (found.kind !== SyntaxKind.SourceFile && found.kind !== SyntaxKind.ModuleBlock) found = found.parent;
  return found;
}

function namesIn(container: ast.Node): Map<string, ast.Node[]> {
  const names = new Map<string, ast.Node[]>();
  for (const statement of (container as ast.SourceFile).statements) {
    for (const node of declaredBy(statement)) remember(names, declaredName([node]), () => []).push(node);
  }
  return names;
}
