import type { Signature } from "@podstage/model";

/** A signature with each piece of its code changed: its text, the types in its fields, and its member lists. */
export function mapCode(signature: Signature, change: (code: string, isList: boolean) => string): Signature {
  const { text, doc, fieldsFrom, callsFrom } = signature;
  const fields = doc.fields.map((field) => ({
    ...field,
    ...(field.type && { type: change(field.type, false) }),
    ...(field.tag === "typeParam" && field.name && { name: change(field.name, false) }),
    ...(field.tag === "typeParam" && field.default && { default: change(field.default, false) }),
  }));
  return {
    ...signature,
    text: change(text, false),
    doc: { ...doc, fields },
    fieldsFrom: fieldsFrom?.map(({ name, list }) => ({ name, list: change(list, true) })),
    callsFrom: callsFrom && change(callsFrom, true),
  };
}
