import type { Node, SourceFile } from "typescript/ast";
import { isIdentifier, isImportDeclaration, isVariableStatement, SyntaxKind } from "typescript/ast";
import { stringToToken } from "typescript/ast/scanner";
import type { ExampleSource } from "../compiled.ts";

const GROUPS = new Set([
  SyntaxKind.VariableDeclarationList,
  SyntaxKind.ObjectBindingPattern,
  SyntaxKind.ArrayBindingPattern,
  SyntaxKind.ImportClause,
  SyntaxKind.NamedImports,
]);

/**
 * Lines of imports, each of which brings into scope the exports that an example does not declare itself. The first has
 * them all. Where an export has a global's name, as `Array` may, the others leave that name to the global.
 */
export function preamblesOf(declared: ReadonlySet<string>, scope: ExampleSource["scope"]): string[] {
  const wanted = scope.filter(([local]) => !declared.has(local) && isBindable(local));
  const clashes = wanted.filter(([local]) => local in globalThis || ["window", "document"].includes(local));
  const omissions = [[], ...clashes.map((clash) => [clash]), clashes];
  return [
    ...new Set(omissions.map((omitted) => importsOf(wanted.filter((each) => !omitted.includes(each))))),
  ];
}

/** The names that a file's statements declare or import. */
export function topLevelNames(source: SourceFile): Set<string> {
  return new Set(source.statements.flatMap(namesIn));
}

function importsOf(scope: ExampleSource["scope"]): string {
  const imports = scope.map(([local, { from, name }], index) => {
    const specifier = JSON.stringify(from);
    if (!name.includes(".")) return `import { ${name} as ${local} } from ${specifier};`;
    return `import * as __scope${index} from ${specifier}; import ${local} = __scope${index}.${name};`;
  });
  return `export {};${imports.join("")}`;
}

export function namesIn(node: Node): string[] {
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

/** A node and all below it, each before its children. It uses no recursion, as a tree can be very deep. */
export function descendants(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}
