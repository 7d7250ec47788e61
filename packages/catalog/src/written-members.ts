// Members that have no heading in stage2: an alias's `@field` items, and the call of a function type.
import { codeSpan } from "@podstage/markdown";
import {
  type Code,
  type Doc,
  type Entry,
  emptyDoc,
  type Field,
  type Item,
  remember,
  type Signature,
} from "@podstage/model";
import { namesIn, outerTokens, splitType } from "@podstage/tokenizer";
import { memberOf } from "./items.ts";

/** By owner, as a re-export has the fields of its original. */
const fieldItems = new WeakMap<Item, Map<Field, Item>>();
const callItems = new WeakMap<Item, Item[]>();

/**
 * The member that one key of an object type in a list stands for: one of the entry's own, a field of the union's variant
 * that has these keys, or else a field of the entry.
 * @param written - `size`, or with a literal type `kind: "round"`.
 */
export function fieldOfLiteral(owner: Item, written: string, all: readonly string[]): Item | undefined {
  const [name] = splitType(written, ":");
  const own = owner.members.find(
    ({ entry }) => entry.name === name && entry.kind !== "member" && !entry.static,
  );
  if (own) return own;
  const holders = [...owner.members.filter(({ entry }) => entry.kind === "member"), owner];
  const holder =
    holders.find((each) => all.every((key) => findField(each, key))) ??
    holders.find((each) => findField(each, name ?? ""));
  const field = holder && findField(holder, name ?? "");
  if (!holder || !field) return undefined;
  const known = remember(fieldItems, owner, () => new Map<Field, Item>());
  return remember(known, field, () => ({
    ...memberOf(owner, fieldEntry(field, listedFields(holder))),
    ...(holder !== owner && { shownAt: holder }),
  }));
}

/** An alias of a function or constructor type as a member, if it is one. */
export function callOfAlias(alias: Item): Item[] {
  return remember(callItems, alias, () => {
    const [signature] = alias.entry.kind === "type" ? alias.entry.signatures : [];
    if (!signature) return [];
    const tokens = outerTokens(signature.text);
    const [equals, arrow] = ["=", "=>"].map((sign) => tokens.find(({ text }) => text === sign)?.start);
    if (equals === undefined || arrow === undefined) return [];
    const head = signature.text.slice(equals + 1, arrow).trim();
    const bound = namesIn(head).filter(({ role }) => role === "bound");
    const isOwn = ({ tag, name }: Field): boolean =>
      tag !== "typeParam" || bound.some(({ text }) => text === name);
    const doc = { ...signature.doc, fields: signature.doc.fields.filter(isOwn) };
    const text = `${head.replace(/^abstract /, "")}:${signature.text.slice(arrow + 2)}`;
    const kind = /^new\b/.test(text) ? "construct" : "call";
    if (kind === "call" && !doc.fields.some(({ tag }) => tag === "return")) return [];
    return [{ ...memberOf(alias, entryOf(kind, "", { ...signature, text, doc })), shownAt: alias }];
  });
}

/** A call signature that a list spells out. */
export function writtenCall(owner: Item, { text, names }: Code): Item {
  return { ...memberOf(owner, entryOf("call", "", { text, doc: emptyDoc() })), names };
}

/** The `@field` items of an object type that is written in place, as properties. Each has those below it as its own. */
export function fieldEntries(fields: readonly Field[]): Entry[] {
  return fields.filter(({ name = "." }) => !name.includes(".")).map((field) => fieldEntry(field, fields));
}

export function listedFields({ entry }: Pick<Item, "entry">): Field[] {
  return entry.signatures[0]?.doc.fields.filter(({ tag }) => tag === "field") ?? [];
}

function findField(holder: Item, key: string): Field | undefined {
  const [name, type] = splitType(key, ":");
  return listedFields(holder).find((field) => field.name === name && (!type || field.type === type));
}

function fieldEntry(
  { name = "", type, optional, default: value, text }: Field,
  all: readonly Field[],
): Entry {
  const inner = all
    .filter((field) => field.name?.startsWith(`${name}.`))
    .map((field) => ({ ...field, name: field.name?.slice(name.length + 1) }));
  const fields = [...inner, ...(value ? [{ tag: "default", text: codeSpan(value) }] : [])];
  const doc: Doc = { description: text, fields, notes: "" };
  return entryOf("property", name, { text: `${name}${optional ? "?" : ""}: ${type}`, doc });
}

function entryOf(kind: Entry["kind"], name: string, signature: Signature): Entry {
  return { kind, name, exports: [], doc: emptyDoc(), signatures: [signature], members: [] };
}
