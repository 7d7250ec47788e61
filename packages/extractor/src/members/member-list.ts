// A type's members in terms of entries. The catalog reads the printed form: see docs/stage-format.md.
import type { CompilerSymbol } from "@podstage/compiler";
import { joinTypes, splitType } from "@podstage/tokenizer";
import type { NamedType, NamedTypes } from "./named-types.ts";

export type List =
  | { kind: "entry"; named: NamedType; args: string[]; isValue?: boolean }
  /** Members or fields that the entry which has the list describes itself. */
  | { kind: "own"; keys: string[] }
  | { kind: "union" | "intersection"; parts: List[] }
  | { kind: "changed"; by: Operator; list: List; keys?: string[] }
  /** A dependency's type or, as a variant of a union, any type whose members are not listed. */
  | { kind: "unlisted"; text: string }
  /** Properties that the lists beside this do not have, or have with another type. It prints as nothing. */
  | { kind: "computed"; properties: ComputedProperty[] };

/** `extends` stands before the members of a constraint. */
export type Operator = "extends" | "Pick" | "Omit" | "Partial" | "Required" | "Readonly" | "Writable";

export interface ComputedProperty {
  name: string;
  symbol: CompilerSymbol;
  /** The entry that has its comment, if there is one. */
  commentOwner: NamedType | undefined;
}

export function joined(kind: "union" | "intersection", all: readonly (List | undefined)[]): List | undefined {
  const parts = all.flatMap((part) => (part?.kind === kind ? part.parts : (part ?? [])));
  return parts.length > 1 ? { kind, parts } : parts[0];
}

/** A list whose members are those of a type parameter's constraint, or of the branches that a condition has yet to choose from. */
export function asConstraint(list: List | undefined): List | undefined {
  return list && hasMembers(list) && !(list.kind === "changed" && list.by === "extends")
    ? { kind: "changed", by: "extends", list }
    : list;
}

/** The variants of a union. Those that have no list are one more variant, so that the others' members say where they are. */
export function unionWith(lists: readonly (List | undefined)[], others: () => string[]): List | undefined {
  const texts = lists.some(Boolean) ? others() : [];
  return joined("union", [
    ...lists,
    texts.length > 0 ? { kind: "unlisted", text: joinTypes(texts, "|") } : undefined,
  ]);
}

/** A list in which each part that holds no others is as `change` gives it. */
export function mapLeaves(list: List, change: (leaf: List) => List): List {
  if ("parts" in list) return { ...list, parts: list.parts.map((part) => mapLeaves(part, change)) };
  return list.kind === "changed" ? { ...list, list: mapLeaves(list.list, change) } : change(list);
}

/** The parts of a list that hold no others. */
export function leavesOf(list: List | undefined): List[] {
  if (!list) return [];
  if ("parts" in list) return list.parts.flatMap(leavesOf);
  return list.kind === "changed" ? leavesOf(list.list) : [list];
}

export function hasUnion(list: List | undefined): boolean {
  return hasPart(list, ({ kind }) => kind === "union");
}

export function hasConstraint(list: List | undefined): boolean {
  return hasPart(list, (part) => part.kind === "changed" && part.by === "extends");
}

function hasPart(list: List | undefined, matches: (part: List) => boolean): boolean {
  if (!list) return false;
  const inner = "parts" in list ? list.parts : list.kind === "changed" ? [list.list] : [];
  return matches(list) || inner.some((part) => hasPart(part, matches));
}

export function computedIn(list: List | undefined): ComputedProperty[] {
  return leavesOf(list).flatMap((leaf) => (leaf.kind === "computed" ? leaf.properties : []));
}

/** Whether it has any member that the project declares. */
export function hasMembers(list: List | undefined): boolean {
  return leavesOf(list).some(
    (leaf) => leaf.kind !== "unlisted" && (leaf.kind !== "own" || leaf.keys.length > 0),
  );
}

/** Every type that the text names gets an entry. */
export function printList(list: List, types: NamedTypes): string {
  switch (list.kind) {
    case "entry": {
      const args = list.args.length > 0 ? `<${list.args.join(", ")}>` : "";
      return `${list.isValue ? "typeof " : ""}${types.refer(list.named)}${args}`;
    }
    case "own":
      return list.keys.length === 0 ? "{}" : `{ ${list.keys.join("; ")} }`;
    case "union":
      return [...new Set(list.parts.map((part) => printList(part, types) || "{}"))].join(" | ");
    case "intersection": {
      const parts = list.parts.map((part) =>
        part.kind === "union" ? `(${printList(part, types)})` : printList(part, types),
      );
      return [...new Set(parts)].filter((part) => part !== "").join(" & ");
    }
    case "changed": {
      const inner = printList(list.list, types) || "{}";
      if (list.by !== "extends")
        return `${list.by}<${inner}${list.keys ? `, ${list.keys.join(" | ")}` : ""}>`;
      return `extends ${["|", "&"].some((sign) => splitType(inner, sign).length > 1) ? `(${inner})` : inner}`;
    }
    case "unlisted":
      return `Unlisted<${list.text}>`;
    case "computed":
      return "";
  }
}
