import { posix } from "node:path";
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
import { CODE_EXTENSION } from "@podstage/project/sources";
import {
  isExportDeclaration,
  isImportDeclaration,
  isModuleBlock,
  isModuleDeclaration,
  isSourceFile,
  isStringLiteral,
  type Node,
  type SourceFile,
} from "typescript/ast";
import type { Context } from "../entries/context.ts";

/** A global declaration, or one in a `declare module` block for another package. */
export interface Addition {
  group: DeclarationGroup;
  name: string;
  /** `global`, or the package. */
  to: string;
}

/**
 * The files whose additions reach users: those that export something, and those that these import for their effect, export
 * from or name in a `/// <reference>`. Any other import is gone from the built declarations.
 */
export function filesThatAdd(
  { compiler, files }: Context,
  exporting: Iterable<SourceFile>,
  sources: readonly string[],
): SourceFile[] {
  const mayAdd = (path: string): boolean => {
    const text = files.read(path) ?? "";
    return /\bdeclare\s+(?:global|module)\b/.test(text) || !/^(?:im|ex)port\b/m.test(text);
  };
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
    // A script is no module, so the checker has no symbol for it.
    const paths = [
      ...file.referencedFiles.map(({ fileName }) => fileName),
      ...specifiers.filter(isStringLiteral).map(({ text }) => text),
    ];
    const stems = paths.map((path) =>
      files.resolve(path, posix.dirname(file.fileName)).replace(CODE_EXTENSION, ""),
    );
    for (const each of candidates)
      if (stems.includes(each.fileName.replace(CODE_EXTENSION, ""))) reached.add(each);
  }
  return candidates.filter((file) => reached.has(file));
}

/** What importing a module adds to other scopes. An addition to one of the project's own exports is part of that entry. */
export function additionsIn({ publicApi, compiler }: Context, source: SourceFile): Addition[] {
  const isScript =
    !source.externalModuleIndicator && !compiler.checker.getSymbolOfSourceFile(source.fileName);
  const outer = [...source.statements].filter(isModuleDeclaration);
  // In a script, `declare module` defines a module, which may have a `global` block of its own.
  const blocks = isScript
    ? outer
        .filter(({ name }) => isStringLiteral(name))
        .flatMap((block) => statementsOf(block).filter(isModuleDeclaration))
    : outer;
  const scopes = blocks.flatMap((block): [Node, string][] => {
    const to = block.name.text;
    const isForeign = isStringLiteral(block.name) ? !/^\.|\*/.test(to) : to === "global";
    return isForeign && !isHidden(block) ? [[block, to]] : [];
  });
  if (isScript) scopes.push([source, "global"]);
  return scopes.flatMap(([block, to]) => {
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

function statementsOf(block: Node): Node[] {
  const body = isSourceFile(block) ? block : partsOf(block).body;
  return body && (isModuleBlock(body) || isSourceFile(body)) ? [...body.statements] : body ? [body] : [];
}

function declarationsIn(block: Node, prefix: string): [name: string, node: Node][] {
  return statementsOf(block)
    .flatMap(declaredBy)
    .flatMap((node): [string, Node][] => {
      const name = prefix + declaredName([node]);
      if (!isModuleDeclaration(node)) return [[name, node]];
      return isHidden(node) || isStringLiteral(node.name) ? [] : declarationsIn(node, `${name}.`);
    });
}
