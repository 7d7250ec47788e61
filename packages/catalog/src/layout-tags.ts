// Reads the items by which an author shapes one entry. The renderer follows them, and the checker holds them to the facts.
import { docsOf, type Entry, type Field } from "@podstage/model";

/** What `@hideFields` and `@fieldOrder` say. A field goes by its name, perhaps after its parameter's or after `return`. */
export interface FieldChoices {
  /** Fields, and the parameters whose whole lists are left out. */
  hidden: readonly string[] | "all";
  order: readonly string[];
}

export const NO_CHOICES: FieldChoices = { hidden: [], order: [] };

/** The kinds of entry that `@instance` may stand under. */
export const INSTANCE_KINDS: readonly string[] = ["class", "interface", "type"];

/** The name that an `@instance` item gives, if it is one that a variable or a property of one can have. */
export function instanceName({ text }: Field): string | undefined {
  return /^`?([\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Continue}$]+)*)`?$/u.exec(text)?.[1];
}

/** The number that an `@order` item gives an overload. */
export function overloadPlace({ tag, text }: Field): number | undefined {
  return tag === "order" && /^\d+$/.test(text) ? Number(text) : undefined;
}

export function fieldChoicesOf(entry: Entry): FieldChoices {
  const fields = docsOf(entry).flatMap((doc) =>
    doc.fields.filter(({ tag }) => tag === "hideFields" || tag === "fieldOrder"),
  );
  if (fields.length === 0) return NO_CHOICES;
  const listsOf = (tag: string): string[][] => fields.filter((field) => field.tag === tag).map(namesListedIn);
  const hidden = listsOf("hideFields");
  return {
    hidden: hidden.some(({ length }) => length === 0) ? "all" : hidden.flat(),
    order: listsOf("fieldOrder").flat(),
  };
}

/** The names in an item, with or without backticks, between commas or spaces. */
export function namesListedIn({ text }: Field): string[] {
  return text.match(/[^\s,`]+/g) ?? [];
}

/** @param holder - A parameter's name, or `return`. */
export function namesField(written: string, holder: string, name: string): boolean {
  const bare = name.replace(/^"(.*)"$/, "$1");
  return [name, bare].some((each) => written === each || written === `${holder}.${each}`);
}
