import {
  type DeclarationGroup,
  declaredBy,
  declaredName,
  groupsOf,
  isHidden,
  partsOf,
  publicDeclarations,
} from "@podstage/compiler";
import { remember } from "@podstage/model";
import {
  isExportDeclaration,
  isImportDeclaration,
  isModuleBlock,
  isModuleDeclaration,
  isStringLiteral,
  type Node,
  type SourceFile,
} from "typescript/ast";
import type { Context } from "../entries/context.ts";

/** A declaration in a `declare global` block, or in a `declare module` block for another package. */
export interface Addition {
  group: DeclarationGroup;
  name: string;
  /** `global`, or the package. */
  to: string;
}

/**
 * The files whose additions reach users: those that export something, and those that these import for their effect or
 * export from. Any other import is gone from the built declarations.
 */
export function filesThatAdd(
  { compiler, files }: Context,
  exporting: Iterable<SourceFile>,
  sources: readonly string[],
): SourceFile[] {
  const mayAdd = (path: string): boolean => /\bdeclare\s+(?:global|module)\b/.test(files.read(path) ?? "");
  const candidates = sources.filter(mayAdd).flatMap((path) => compiler.program.getSourceFile(path) ?? []);
  const reached = new Set(exporting);
  const isKept = ({ parent }: Node): boolean =>
    isExportDeclaration(parent) ||
    (isImportDeclaration(parent) && !/\w/.test(parent.importClause?.getText().replace(/^type\b/, "") ?? ""));
  for (const file of candidates.every((each) => reached.has(each)) ? [] : reached) {
    const specifiers = file.imports.filter((node) => node.pos >= 0 && isKept(node));
    for (const module of specifiers.length > 0 ? compiler.checker.getSymbolAtLocation(specifiers) : []) {
      const source = module && compiler.sourceOf(module);
      if (source && files.isOwn(source.fileName)) reached.add(source);
    }
  }
  return candidates.filter((file) => reached.has(file));
}

/** What importing a module adds to other scopes. An addition to one of the project's own exports is part of that entry. */
export function additionsIn({ publicApi }: Context, source: SourceFile): Addition[] {
  const blocks = source.externalModuleIndicator ? [...source.statements].filter(isModuleDeclaration) : [];
  return blocks.flatMap((block) => {
    const to = block.name.text;
    const isForeign = isStringLiteral(block.name) ? !/^\.|\*/.test(to) : to === "global";
    if (!isForeign || isHidden(block)) return [];
    const byName = new Map<string, Node[]>();
    for (const [name, node] of declarationsIn(block, ""))
      if (!publicApi.publicSymbolAt(node)) remember(byName, name, () => []).push(node);
    return [...byName].flatMap(([name, nodes]) =>
      groupsOf({ declarations: publicDeclarations(nodes), exportPaths: [] }).map((group) => ({
        group,
        name,
        to,
      })),
    );
  });
}

function declarationsIn(block: Node, prefix: string): [name: string, node: Node][] {
  const { body } = partsOf(block);
  const nodes = body && isModuleBlock(body) ? [...body.statements].flatMap(declaredBy) : body ? [body] : [];
  return nodes.flatMap((node): [string, Node][] => {
    const name = prefix + declaredName([node]);
    if (!isModuleDeclaration(node)) return [[name, node]];
    return isHidden(node) ? [] : declarationsIn(node, `${name}.`);
  });
}
