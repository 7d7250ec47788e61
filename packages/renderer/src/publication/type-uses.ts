// For each of the API's own types, what extends it and what returns it.
import { moduleOf, type Resolver } from "@podstage/catalog";
import { type Catalog, type Item, oncePer, type PublicModule, remember } from "@podstage/model";
import { outerTokens, readReference, splitType } from "@podstage/tokenizer";

export interface TypeUses {
  subtypes: Item[];
  returnedBy: Item[];
}

export function findTypeUses(catalog: Catalog, resolver: Resolver): Map<Item, TypeUses> {
  const uses = new Map<Item, TypeUses>();
  const resultsOf = oncePer(resultNames);
  const typesIn = oncePer((module: PublicModule) =>
    oncePer((name: string) => resolver.resolve(name, module, "type")),
  );
  const note = (kind: keyof TypeUses, user: Item, names: readonly string[]): void => {
    for (const type of new Set(names.map(typesIn(moduleOf(user))))) {
      // A method that returns its own class is no way to get one.
      if (type?.is === "item" && type !== user && (type !== user.owner || user.entry.static))
        remember(uses, type, () => ({ subtypes: [], returnedBy: [] }))[kind].push(user);
    }
  };
  for (const item of catalog.modules
    .flatMap(({ items }) => items)
    .filter(({ exports, reExport }) => exports.length > 0 && !reExport?.original?.published)) {
    const { kind, signatures } = item.entry;
    if (kind === "class" || kind === "interface")
      note(
        "subtypes",
        item,
        signatures.flatMap(({ text }) => baseNames(text)),
      );
    for (const user of [item, ...item.members].filter(
      ({ entry }) => /^(?:function|method)$/.test(entry.kind) && !entry.inherited,
    )) {
      const names: string[] = [];
      for (const {
        doc: { fields },
      } of user.entry.signatures) {
        for (const name of resultsOf(fields.find(({ tag }) => tag === "return")?.type ?? ""))
          if (!fields.some((field) => field.tag === "typeParam" && field.name === name)) names.push(name);
      }
      note("returnedBy", user, names);
    }
  }
  return uses;
}

/** The names after `extends` and `implements`. */
function baseNames(declaration: string): string[] {
  const outer = outerTokens(declaration)
    .map(({ text }) => text)
    .join(" ")
    .replaceAll(" . ", ".");
  return /\b(?:extends|implements) (.*)/.exec(outer)?.[1]?.match(/[\p{ID_Continue}$.]+/gu) ?? [];
}

/** The types that a result is one of, also once it is awaited. */
function resultNames(type: string): string[] {
  if (type.startsWith("(") || type.startsWith("<")) return [];
  return splitType(type, "|").flatMap((part) => {
    const reference = readReference(part);
    return reference?.name === "Promise" ? resultNames(reference.args[0] ?? "") : (reference?.name ?? []);
  });
}
