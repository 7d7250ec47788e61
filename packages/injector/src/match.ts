import { Resolver } from "@podstage/catalog";
import type { Compiler, DeclarationGroup, Surface } from "@podstage/compiler";
import { groupsOf, partsOf, printName, publicName, withoutHidden, writtenMembers } from "@podstage/compiler";
import { listOf } from "@podstage/markdown";
import type { Catalog, Entry, EntryKind, Item, Target } from "@podstage/model";
import { descriptionOf, joinProse, nameKey, remember, within } from "@podstage/model";
import { isEnumMember, type Node, SyntaxKind } from "typescript/ast";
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
export function matchDeclarations(compiler: Compiler, surface: Surface, catalog: Catalog): Match[] {
  const resolver = new Resolver(catalog);
  const targets = targetsByName(catalog);
  return surface.publicSymbols.flatMap(groupsOf).flatMap((group) => {
    const named = group.publicSymbol.routes.flatMap((route) => targets.get(nameKey(publicName(route))) ?? []);
    const item = ofKind(named, group.kind);
    if (!item) return [];
    const members = item.members.map((member) => ({
      item: member,
      entry: member.entry,
      nodes: [] as Node[],
    }));
    const declared = declaredMembers(compiler, group);
    let properties: Map<string, Node[]> | undefined;
    for (const member of members) {
      const { entry } = member;
      if (!entry.inherited) member.nodes = declared.get(keyOf(entry)) ?? [];
      // The prose of a member from a base that is not exported is kept with one heir.
      else if (!entry.static && !resolver.originOf(member.item)) {
        properties ??= propertiesOf(compiler, group);
        member.nodes = properties.get(entry.name) ?? [];
      }
    }
    const entry = group.kind === "type" ? withUnionMembers(item) : item.entry;
    return [{ item, entry, nodes: group.nodes }, ...members.filter(({ nodes }) => nodes.length > 0)];
  });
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

function keyOf(member: { kind: string; name: string; static?: boolean }): string {
  return `${member.kind === "method" ? "property" : member.kind} ${member.static === true} ${member.name}`;
}

function declaredMembers(compiler: Compiler, { nodes }: DeclarationGroup): Map<string, Node[]> {
  const owners = nodes.flatMap((node) => (partsOf(node).members ? [node] : literalsIn(partsOf(node).type)));
  if (nodes[0].kind !== SyntaxKind.EnumDeclaration)
    return new Map(writtenMembers(compiler, owners).map((member) => [keyOf(member), member.nodes]));
  const values = withoutHidden(owners.flatMap((node) => Array.from(partsOf(node).members ?? []))).filter(
    isEnumMember,
  );
  return new Map(values.map((node) => [keyOf({ kind: "member", name: printName(node.name) }), [node]]));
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
