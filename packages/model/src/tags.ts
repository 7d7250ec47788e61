import type { EntryKind, MemberKind } from "./page.ts";

/** The heading tag of each kind of entry. */
export const ENTRY_TAGS: Readonly<Record<EntryKind, string>> = {
  function: "func",
  class: "class",
  interface: "interface",
  type: "type",
  enum: "enum",
  const: "const",
  variable: "var",
  namespace: "namespace",
};

/** The heading tag of each kind of member. */
export const MEMBER_TAGS: Readonly<Record<MemberKind, string>> = {
  constructor: "constructor",
  method: "method",
  property: "prop",
  call: "call",
  construct: "new",
  index: "index",
  member: "member",
};

/** Fields that the source declares. They begin with facts, and prose may follow. */
export const FACT_TAGS: readonly string[] = ["typeParam", "param", "return", "field"];

/** Every field that podstage knows, in the order that stage1 lists them. */
export const FIELD_TAGS: readonly string[] = [
  ...FACT_TAGS,
  "throws",
  "default",
  "deprecated",
  "alpha",
  "beta",
  "experimental",
  "category",
  "see",
  "since",
  "hidden",
  "review",
];

/** The `@since` of an entry that no release has held yet. */
export const UNRELEASED = "unreleased";

/** The folder under stage2 for prose whose subject is gone. It is never published. */
export const ORPHANS = "_orphans";

export function isOrphanPath(path: string): boolean {
  return path.startsWith(`${ORPHANS}/`);
}
