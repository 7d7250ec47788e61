import type { Doc, Entry, Field } from "@podstage/model";

const FUNCTION_WORDS =
  "fn func callback handler listener predicate selector compar reducer mapper factory".split(" ");
/** One of those within a name, or the names `f`, `cb` and `onChange`. */
const NAMES_FUNCTION = new RegExp(`${FUNCTION_WORDS.join("|")}|^(?:f|cb)$|^on[A-Z]`, "i");

/** The parameters that a caller passes: not `this`, and not the fields of an options object. */
export function parametersOf(doc: Doc): Field[] {
  return namedParams(doc).filter(({ name = "" }) => name !== "this" && !name.includes("."));
}

/** Every `@param` item that has a name. */
export function namedParams(doc: Doc): (Field & { name: string })[] {
  return doc.fields.filter(
    (field): field is Field & { name: string } => field.tag === "param" && field.name !== undefined,
  );
}

/** The parameters of each overload. */
export function parameterLists(entry: Entry): Field[][] {
  return entry.signatures.map(({ doc }) => parametersOf(doc));
}

export function isCallable({ kind }: Entry): boolean {
  return ["function", "method", "constructor", "call", "construct"].includes(kind);
}

export function isOptional({ optional, rest, default: initial }: Field): boolean {
  return optional === true || rest === true || initial !== undefined;
}

/** Whether a value of this parameter may be a function, which has parameters of its own for prose to speak of. */
export function mayBeFunction({ name = "", type = "" }: Field): boolean {
  return type.includes("=>") || NAMES_FUNCTION.test(name) || NAMES_FUNCTION.test(type);
}

/** Names as code, in a list for a message. */
export function listNames(fields: readonly Field[]): string {
  return fields.map(({ name }) => `\`${name}\``).join(", ");
}
