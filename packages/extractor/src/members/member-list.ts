// A type's members in terms of entries. The catalog reads the printed form: see docs/stage-format.md.
import type { CompilerSymbol } from "@podstage/compiler";
import type { NamedType, NamedTypes } from "./named-types.ts";

export type List =
  | { kind: "entry"; named: NamedType; args: string[]; isValue?: boolean }
  /** Members or fields that the entry which has the list describes itself. */
  | { kind: "own"; keys: string[] }
  | { kind: "union" | "intersection"; parts: List[] }
  | { kind: "changed"; by: Operator; list: List; keys?: string[] }
  /** A dependency's type. */
  | { kind: "unlisted"; text: string }
  /** Properties that the lists beside this do not have, or have with another type. It prints as nothing. */
  | { kind: "computed"; properties: ComputedProperty[] };

export type Operator = "Pick" | "Omit" | "Partial" | "Required" | "Readonly" | "Writable";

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

/** The parts of a list that hold no others. */
export function leavesOf(list: List | undefined): List[] {
  if (!list) return [];
  if ("parts" in list) return list.parts.flatMap(leavesOf);
  return list.kind === "changed" ? leavesOf(list.list) : [list];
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
    case "changed":
      return `${list.by}<${printList(list.list, types) || "{}"}${list.keys ? `, ${list.keys.join(" | ")}` : ""}>`;
    case "unlisted":
      return `Unlisted<${list.text}>`;
    case "computed":
      return "";
  }
}
