// The items that say where an entry belongs and what it draws on. The model has properties for them, not fields.
import type { Entry, Field, NameFrom, Signature } from "@podstage/model";
import type { Block } from "./block.ts";
import { fieldsOf } from "./tree.ts";

type EntryPlaces = Pick<
  Entry,
  "notExported" | "typeOnly" | "addsTo" | "membersFrom" | "namesFrom" | "inherited" | "home"
>;
type SignaturePlaces = Pick<Signature, "fieldsFrom" | "callsFrom" | "initialValue" | "decorators">;

export function readEntryPlaces(body: readonly Block[], entryName: string): EntryPlaces {
  const places: EntryPlaces = {};
  for (const { field } of fieldsOf(body)) {
    const { tag, name, type } = field;
    if (tag === "notExported" || tag === "typeOnly") places[tag] = true;
    else if (name && (tag === "addsTo" || tag === "membersFrom")) places[tag] ??= name;
    else if (name && type && tag === "nameFrom")
      places.namesFrom = [...(places.namesFrom ?? []), readNameFrom(name, type)];
    else if (name && tag === "home") places.home ??= { package: name, name: type ?? entryName };
    else if (name && tag === "inherited") places.inherited ??= { from: name, ...(type && { see: type }) };
  }
  return places;
}

export function readSignaturePlaces(body: readonly Block[]): SignaturePlaces {
  const places: SignaturePlaces = {};
  for (const { field } of fieldsOf(body)) {
    const { tag, name, type } = field;
    if (name && (tag === "callsFrom" || tag === "initialValue")) places[tag] ??= name;
    else if (name && tag === "decoratedBy") places.decorators = [...(places.decorators ?? []), name];
    else if (name && type && tag === "fieldsFrom")
      places.fieldsFrom = [...(places.fieldsFrom ?? []), { name, list: type }];
  }
  return places;
}

export function entryPlaces({
  notExported,
  typeOnly,
  addsTo,
  membersFrom,
  namesFrom = [],
  inherited,
}: EntryPlaces): Field[] {
  return [
    ...(notExported ? [{ tag: "notExported", text: "" }] : []),
    ...(typeOnly ? [{ tag: "typeOnly", text: "" }] : []),
    ...place("addsTo", addsTo),
    ...place("membersFrom", membersFrom),
    ...namesFrom.flatMap(({ name, source }) =>
      place("nameFrom", name, source.name === name ? source.from : `${source.from}!${source.name}`),
    ),
    ...place("inherited", inherited?.from, inherited?.see),
  ];
}

export function signaturePlaces(signature: Signature): Field[] {
  const { fieldsFrom = [], callsFrom, initialValue, decorators = [], doc } = signature;
  return [
    ...decorators.flatMap((decorator) => place("decoratedBy", decorator)),
    ...place("initialValue", initialValue),
    ...place("callsFrom", callsFrom),
    ...fieldsFrom.flatMap(({ name, list }) => place("fieldsFrom", name, list)),
    ...doc.fields.flatMap(({ name, only }) => (only ? place("onlyIn", name, only) : [])),
  ];
}

/** `wire`, or `wire!Options` where the name is another there. A path may have that sign too, but then ends in an extension. */
function readNameFrom(name: string, text: string): NameFrom {
  const bang =
    /\.[cm]?[jt]sx?$|\.json$/.test(text) && !/\.[cm]?[jt]sx?!/.test(text) ? -1 : text.lastIndexOf("!");
  const source =
    bang === -1 ? { from: text, name } : { from: text.slice(0, bang), name: text.slice(bang + 1) };
  return { name, source };
}

function place(tag: string, name: string | undefined, type = ""): Field[] {
  return name === undefined ? [] : [{ tag, name, type, text: "" }];
}
