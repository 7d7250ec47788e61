// The fields of a bag, and what the operators on types make of them.

import { codeSpan } from "@podstage/markdown";
import type { Entry, Item } from "@podstage/model";
import { emptyDoc } from "@podstage/model";
import { oneLine, readReference, splitType } from "@podstage/tokenizer";

export interface BagField {
  member: Item;
  /** The arguments for its owner's type parameters. */
  args: ReadonlyMap<string, string>;
  /** Set where `Partial` or `Required` overrules the member. */
  optional?: boolean;
  /** The member of the furthest base that it overrides. */
  root?: Item | undefined;
  /** The same field in the later variants of a union. */
  twins?: BagField[];
  /** The variants that have it, unless all do. */
  only?: string[];
}

/** Generic types of the standard library that have, or lead straight to, the fields of their first argument. */
export const SEE_THROUGH = new Set(
  "Promise PromiseLike Readonly NoInfer NonNullable Partial Required Omit Pick".split(" "),
);

/** @param keys - The second argument. Unless it is a list of names, what `Omit` and `Pick` leave is not known. */
export function changedBy(wrapper: string, fields: BagField[], keys = ""): BagField[] | undefined {
  if (wrapper === "Partial" || wrapper === "Required")
    return fields.map((field) => ({ ...field, optional: wrapper === "Partial" }));
  if (wrapper !== "Omit" && wrapper !== "Pick") return fields;
  const names = splitType(keys, "|");
  if (!names.every((name) => /^"[^"]*"$/.test(name))) return undefined;
  const isNamed = ({ member }: BagField): boolean =>
    names.includes(member.name) || names.includes(`"${member.name}"`);
  return fields.filter((field) => isNamed(field) === (wrapper === "Pick"));
}

/** Each field of any variant, once. */
export function unionOf(variants: readonly [type: string, fields: BagField[]][]): BagField[] {
  return distinct(variants.flatMap(([, fields]) => fields)).map((first) => {
    const isTwin = ({ member }: BagField): boolean => member.name === first.member.name;
    const holders = variants.filter(([, fields]) => fields.some(isTwin));
    const all = holders.flatMap(([, fields]) => fields.filter(isTwin));
    const names = holders.flatMap(([type, fields]) => fields.find(isTwin)?.only ?? shortName(type));
    const isEverywhere = holders.length === variants.length && all.every(({ only }) => !only);
    const twins = all.flatMap((field) => [field, ...(field.twins ?? [])]).slice(1);
    return { ...first, twins, ...(!isEverywhere && { only: [...new Set(names)] }) };
  });
}

export function distinct(fields: BagField[]): BagField[] {
  const seen = new Set<string>();
  return fields.filter(({ member }) => !seen.has(member.name) && seen.add(member.name));
}

/** An alias's `@field` items as members. They have no anchors, so each has the alias's. */
export function listedFieldsOf(owner: Item): Item[] {
  const fields = owner.entry.signatures[0]?.doc.fields.filter(({ tag }) => tag === "field") ?? [];
  return fields.map(({ name = "", type, optional, default: value, text }) => {
    const doc = {
      ...emptyDoc(),
      description: text,
      fields: value ? [{ tag: "default", text: codeSpan(value) }] : [],
    };
    const signatures = [{ text: `${name}${optional ? "?" : ""}: ${type}`, doc }];
    const entry: Entry = { kind: "property", name, exports: [], doc: emptyDoc(), signatures, members: [] };
    return { ...owner, owner, name, entry, members: [] };
  });
}

/** A type without its arguments, or on one line. */
export function shortName(type: string): string {
  const reference = readReference(type);
  return reference && !SEE_THROUGH.has(reference.name) ? reference.name : oneLine(type);
}
