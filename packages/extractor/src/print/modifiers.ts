import { ModifierFlags } from "typescript/ast";

const MEMBER_MODIFIERS: readonly (readonly [ModifierFlags, string])[] = [
  [ModifierFlags.Protected, "protected "],
  [ModifierFlags.Static, "static "],
  [ModifierFlags.Abstract, "abstract "],
  [ModifierFlags.Readonly, "readonly "],
];

const VARIANCE: readonly (readonly [ModifierFlags, string])[] = [
  [ModifierFlags.Const, "const "],
  [ModifierFlags.In, "in "],
  [ModifierFlags.Out, "out "],
];

/** Unquoted, a method called `new` would be a construct signature. */
export function methodName(name: string): string {
  return name === "new" ? '"new"' : name;
}

export function printModifiers(flags: ModifierFlags): string {
  return words(MEMBER_MODIFIERS, flags);
}

export function printVariance(flags: ModifierFlags): string {
  return words(VARIANCE, flags);
}

function words(table: readonly (readonly [ModifierFlags, string])[], flags: ModifierFlags): string {
  return flags === 0 ? "" : table.map(([flag, word]) => (flags & flag ? word : "")).join("");
}
