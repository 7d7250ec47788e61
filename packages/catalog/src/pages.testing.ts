import type { Doc, Entry, Field, Page, PublicName } from "@podstage/model";

/** `lib` is an entry point, and `lib!a.b` a name in it. */
export function publicName(text: string): PublicName {
  const [from = "", name = ""] = text.split("!");
  return { from, name };
}

export function doc(description = "", ...fields: Partial<Field>[]): Doc {
  return { description, fields: fields.map((field) => ({ tag: "", text: "", ...field })), notes: "" };
}

export function entry(kind: Entry["kind"], name: string, rest: Partial<Entry> = {}): Entry {
  return { kind, name, exports: [], doc: doc(), signatures: [], members: [], ...rest };
}

export function page(
  kind: Page["kind"],
  path: string,
  scopes: string[],
  entries: Entry[],
  rest: Partial<Page> = {},
): Page {
  return {
    path,
    kind,
    source: "",
    scopes: scopes.map(publicName),
    doc: doc(),
    sections: [],
    entries,
    ...rest,
  };
}
