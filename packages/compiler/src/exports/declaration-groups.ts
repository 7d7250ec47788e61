import { type EntryKind, remember } from "@podstage/model";
import { type Node, SyntaxKind } from "typescript/ast";
import { entryKindOf, initializerOf, partsOf } from "../syntax/declarations.ts";
import { isConstructorFunction } from "../syntax/prototypes.ts";
import type { PublicSymbol } from "./public-api.ts";

/** The declarations of one symbol that make one entry. A type and a value of one name are two. */
export interface DeclarationGroup {
  publicSymbol: PublicSymbol;
  kind: EntryKind;
  nodes: [Node, ...Node[]];
}

const known = new WeakMap<PublicSymbol, DeclarationGroup[]>();

export function groupsOf(publicSymbol: PublicSymbol): DeclarationGroup[] {
  return remember(known, publicSymbol, () => groupByKind(publicSymbol));
}

function groupByKind(publicSymbol: PublicSymbol): DeclarationGroup[] {
  const groups = new Map<EntryKind, Node[]>();
  const hasClass = publicSymbol.declarations.some((node) => entryKindOf(node) === "class");
  for (const node of publicSymbol.declarations) {
    const isClassValue = !partsOf(node).type && initializerOf(node)?.kind === SyntaxKind.ClassExpression;
    const kind =
      isClassValue || isConstructorFunction(initializerOf(node) ?? node)
        ? "class"
        : (entryKindOf(node) ?? "const");
    remember(groups, kind === "interface" && hasClass ? "class" : kind, () => []).push(node);
  }
  return [...groups].flatMap(([kind, [first, ...rest]]) =>
    first ? [{ publicSymbol, kind, nodes: [first, ...rest] }] : [],
  );
}
