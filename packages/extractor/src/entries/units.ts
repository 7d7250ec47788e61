import type { EntryKind } from "@podstage/model";
import { type Node, SyntaxKind } from "typescript/ast";
import { entryKindOf, initializerOf, partsOf } from "../api/declarations.ts";
import { remember } from "../api/remember.ts";
import type { Subject } from "../api/surface.ts";

/** The declarations of one symbol that make one entry. A type and a value of one name are two. */
export interface Unit {
  subject: Subject;
  kind: EntryKind;
  nodes: [Node, ...Node[]];
}

const known = new WeakMap<Subject, Unit[]>();

export function unitsOf(subject: Subject): Unit[] {
  return remember(known, subject, () => group(subject));
}

function group(subject: Subject): Unit[] {
  const groups = new Map<EntryKind, Node[]>();
  const hasClass = subject.declarations.some((node) => entryKindOf(node) === "class");
  for (const node of subject.declarations) {
    const isClassValue = !partsOf(node).type && initializerOf(node)?.kind === SyntaxKind.ClassExpression;
    const kind = isClassValue ? "class" : (entryKindOf(node) ?? "const");
    remember(groups, kind === "interface" && hasClass ? "class" : kind, () => []).push(node);
  }
  return [...groups].flatMap(([kind, [first, ...rest]]) =>
    first ? [{ subject, kind, nodes: [first, ...rest] }] : [],
  );
}
