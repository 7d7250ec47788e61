import type { ExampleSource } from "@podstage/model";
import {
  isIdentifier,
  isImportDeclaration,
  isVariableStatement,
  type Node,
  type SourceFile,
  SyntaxKind,
} from "typescript/ast";
import { stringToToken } from "typescript/ast/scanner";

const GROUPS = new Set([
  SyntaxKind.VariableDeclarationList,
  SyntaxKind.ObjectBindingPattern,
  SyntaxKind.ArrayBindingPattern,
  SyntaxKind.ImportClause,
  SyntaxKind.NamedImports,
]);

/** One line of imports that brings into scope the exports that an example does not declare itself. */
export function preambleOf(source: SourceFile, scope: ExampleSource["scope"]): string {
  const declared = topLevelNames(source);
  const imports = scope
    .filter(([local]) => !declared.has(local) && isBindable(local))
    .map(([local, { from, name }], index) => {
      const specifier = JSON.stringify(from);
      if (!name.includes(".")) return `import { ${name} as ${local} } from ${specifier};`;
      return `import * as __scope${index} from ${specifier}; import ${local} = __scope${index}.${name};`;
    });
  return `export {};${imports.join("")}`;
}

/** The names that a file's statements declare or import. */
export function topLevelNames(source: SourceFile): Set<string> {
  return new Set(source.statements.flatMap(namesIn));
}

function namesIn(node: Node): string[] {
  if (isIdentifier(node)) return [node.text];
  if (isVariableStatement(node)) return namesIn(node.declarationList);
  if (isImportDeclaration(node)) return node.importClause ? namesIn(node.importClause) : [];
  if (!GROUPS.has(node.kind)) return "name" in node && node.name ? namesIn(node.name as Node) : [];
  const names: string[] = [];
  node.forEachChild((child) => void names.push(...namesIn(child)));
  return names;
}

/** A module may export `null` or `enum`, which nothing can import under that name. */
function isBindable(name: string): boolean {
  const token = stringToToken(name) ?? SyntaxKind.Identifier;
  const reserved = token >= SyntaxKind.FirstReservedWord && token <= SyntaxKind.LastFutureReservedWord;
  return !reserved && !["undefined", "await", "eval", "arguments"].includes(name);
}
