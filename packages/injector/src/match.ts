import { isHiddenPage, originOf } from "@podstage/catalog";
import type { Compiler, DeclarationGroup, PublicApi } from "@podstage/compiler";
import {
  declaredName,
  entryKindOf,
  groupsOf,
  partsOf,
  pathOf,
  printName,
  publicName,
  withoutHidden,
  writtenMembers,
} from "@podstage/compiler";
import { listOf } from "@podstage/markdown";
import type { Catalog, Entry, EntryKind, Item, Target } from "@podstage/model";
import { descriptionOf, isHidden, joinProse, nameKey, overrideKey, remember, within } from "@podstage/model";
import { isEnumMember, type Node, type SourceFile, SyntaxKind } from "typescript/ast";
import { literalsIn } from "./placement.ts";

/** An entry or a member of stage2, and its built declarations. */
export interface Match {
  item: Item;
  entry: Entry;
  nodes: Node[];
}

/** A build may turn one of these into another: a constant that holds a function into a function, for one. */
const VALUES: readonly string[] = ["function", "const", "variable", "class"];

/** Pairs built declarations with what stage2 publishes, by public name and kind. */
export function matchDeclarations(compiler: Compiler, publicApi: PublicApi, catalog: Catalog): Match[] {
  const targets = targetsByName(catalog);
  return publicApi.publicSymbols.flatMap(groupsOf).flatMap((group) => {
    const named = group.publicSymbol.exportPaths.flatMap(
      (exportPath) => targets.get(nameKey(publicName(exportPath))) ?? [],
    );
    const item = ofKind(named, group.kind);
    if (!item) return [];
    const members = item.members.filter(({ entry }) => entry.at).map(unplaced);
    const declared = declaredMembers(compiler, group.nodes);
    let properties: Map<string, Node[]> | undefined;
    for (const member of members) {
      const { entry } = member;
      if (!entry.inherited) member.nodes = declared.get(overrideKey(entry)) ?? [];
      // The prose of a member from a base that has no entry is kept with one heir.
      else if (!entry.static && !originOf(member.item)) {
        properties ??= propertiesOf(compiler, group);
        member.nodes = properties.get(entry.name) ?? [];
      }
    }
    const entry = group.kind === "type" ? withUnionMembers(item) : item.entry;
    return [{ item, entry, nodes: group.nodes }, ...members.filter(({ nodes }) => nodes.length > 0)];
  });
}

/**
 * Pairs the entries that are not exported with built declarations: by name and, where several files have that, by the
 * file's name.
 */
export function matchUnexported(
  compiler: Compiler,
  publicApi: PublicApi,
  catalog: Catalog,
  built: readonly SourceFile[],
): Match[] {
  const declarations = new Map<string, Node[]>();
  for (const node of built.flatMap(({ statements }) => [...statements])) {
    if (entryKindOf(node) && !publicApi.publicSymbolAt(node))
      remember(declarations, `${entryKindOf(node)} ${declaredName([node])}`, () => []).push(node);
  }
  const stemOf = (path: string): string => path.replace(/^.*\/|\..*$/g, "");
  return [...catalog.named].flatMap(([name, all]) => {
    const items = all.filter(
      ({ entry, page }) => entry.notExported && !isHidden(entry) && !isHiddenPage(page),
    );
    return items.flatMap((item) => {
      const named = declarations.get(`${item.entry.kind} ${name}`) ?? [];
      const filesOf = (nodes: readonly Node[]): number => new Set(nodes.map(pathOf)).size;
      const isOnly = items.length === 1 && filesOf(named) === 1;
      const nodes = isOnly
        ? named
        : named.filter((node) => stemOf(node.getSourceFile().fileName) === stemOf(item.page.source));
      if (filesOf(nodes) !== 1) return [];
      const declared = declaredMembers(compiler, nodes);
      const members = item.members
        .filter(({ entry }) => entry.at && !entry.inherited)
        .map((member) => ({ ...unplaced(member), nodes: declared.get(overrideKey(member.entry)) ?? [] }));
      return [{ ...unplaced(item), nodes }, ...members.filter((member) => member.nodes.length > 0)];
    });
  });
}

function unplaced(item: Item): Match {
  return { item, entry: item.entry, nodes: [] };
}

function targetsByName({ modules }: Catalog): Map<string, Target[]> {
  const targets = new Map<string, Target[]>();
  for (const module of modules) {
    for (const scope of module.names) {
      for (const [name, found] of module.exports) targets.set(nameKey(within(scope, name)), found);
    }
    for (const item of module.items) {
      for (const name of item.exports) remember(targets, nameKey(name), () => [item]);
    }
  }
  return targets;
}

function ofKind(targets: readonly Target[], kind: EntryKind): Item | undefined {
  const items = targets.flatMap((target) => (target.is === "item" ? target : (target.declaration ?? [])));
  return (
    items.find(({ entry }) => entry.kind === kind) ??
    items.find(({ entry }) => VALUES.includes(kind) && VALUES.includes(entry.kind))
  );
}

function declaredMembers(compiler: Compiler, nodes: readonly Node[]): Map<string, Node[]> {
  const owners = nodes.flatMap((node) => (partsOf(node).members ? [node] : literalsIn(partsOf(node).type)));
  if (nodes[0]?.kind !== SyntaxKind.EnumDeclaration)
    return new Map(writtenMembers(compiler, owners).map((member) => [overrideKey(member), member.nodes]));
  const values = withoutHidden(owners.flatMap((node) => Array.from(partsOf(node).members ?? []))).filter(
    isEnumMember,
  );
  return new Map(values.map((node) => [overrideKey({ kind: "member", name: printName(node.name) }), [node]]));
}

function propertiesOf(compiler: Compiler, { nodes: [declaration] }: DeclarationGroup): Map<string, Node[]> {
  const { checker } = compiler;
  const symbol = compiler.symbolOf(declaration);
  const properties = new Map<string, Node[]>();
  for (const property of symbol ? checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)) : []) {
    if (!property.declarations.every((handle) => compiler.isNear(handle))) continue;
    const nodes = withoutHidden(compiler.declarationsOf(property));
    const name = nodes[0] && partsOf(nodes[0]).name;
    if (name) properties.set(printName(name), nodes);
  }
  return properties;
}

/** A member of a union has no hover of its own, so the type's lists it. */
function withUnionMembers({ entry, members }: Item): Entry {
  const listed = members
    .filter((member) => member.entry.kind === "member")
    .map((member) => ({ name: member.name, text: descriptionOf(member.entry) }));
  return { ...entry, doc: { ...entry.doc, notes: joinProse([entry.doc.notes, listOf(listed)]) } };
}
