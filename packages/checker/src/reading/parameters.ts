import type { Doc, Entry, Field } from "@podstage/model";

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
  const words =
    /fn|func|callback|handler|listener|predicate|selector|compar|reducer|mapper|factory|^(?:f|cb)$|^on[A-Z]/i;
  return type.includes("=>") || words.test(name) || words.test(type);
}

/** Names as code, in a list for a message. */
export function listNames(fields: readonly Field[]): string {
  return fields.map(({ name }) => `\`${name}\``).join(", ");
}
