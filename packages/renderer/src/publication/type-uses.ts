// For each of the API's own types, what extends it and what returns it.
import { asSeenFrom, namesAt, namesInSignature, ownPageOf } from "@podstage/catalog";
import { type Catalog, type Item, oncePer, type Reference, remember, type Signature } from "@podstage/model";
import { outerTokens, readReference, splitType } from "@podstage/tokenizer";

export interface TypeUses {
  subtypes: Item[];
  returnedBy: Item[];
}

/** `serve` keeps the signatures of unchanged pages from one build to the next, so each is read once. */
const knownBases = new WeakMap<Signature, string[]>();
const knownResults = new WeakMap<Signature, string[]>();

export function findTypeUses(catalog: Catalog): Map<Item, TypeUses> {
  const uses = new Map<Item, TypeUses>();
  const namesInResult = oncePer(resultNames);
  const resultsOf = (signature: Signature): string[] =>
    remember(knownResults, signature, () =>
      namesInResult(signature.doc.fields.find(({ tag }) => tag === "return")?.type ?? ""),
    );
  const note = (kind: keyof TypeUses, user: Item, references: readonly (Reference | undefined)[]): void => {
    const types = references.flatMap((each) =>
      each?.kind === "entry" && each.target.is === "item" ? asSeenFrom(ownPageOf(user), each.target) : [],
    );
    for (const type of new Set(types)) {
      // A method that returns its own class is no way to get one.
      if (type !== user && (type !== user.owner || user.entry.static))
        remember(uses, type, () => ({ subtypes: [], returnedBy: [] }))[kind].push(user);
    }
  };
  for (const item of catalog.modules
    .flatMap(({ items }) => items)
    .filter(({ exports, reExport }) => exports.length > 0 && !reExport?.original?.published)) {
    const { kind, signatures } = item.entry;
    const names = namesAt(item);
    const bases =
      kind === "class" || kind === "interface"
        ? signatures.flatMap((each) => remember(knownBases, each, () => baseNames(each.text)))
        : [];
    note(
      "subtypes",
      item,
      bases.map((name) => names(name, "type")),
    );
    for (const user of [item, ...item.members]) {
      if (!/^(?:function|method)$/.test(user.entry.kind) || user.entry.inherited) continue;
      const results = user.entry.signatures.flatMap((signature) =>
        resultsOf(signature).map((name) => namesInSignature(names, signature)(name, "type")),
      );
      note("returnedBy", user, results);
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
  return (
    outer.match(
      /(?<=(?:\bextends|\bimplements|,) )[\p{ID_Continue}$.]+(?![\p{ID_Continue}$.]| (?:< > )?\()/gu,
    ) ?? []
  );
}

/** The types that a result is one of, also once it is awaited. */
function resultNames(type: string): string[] {
  if (type.startsWith("(") || type.startsWith("<")) return [];
  return splitType(type, "|").flatMap((part) => {
    const reference = readReference(part);
    return reference?.name === "Promise" ? resultNames(reference.args[0] ?? "") : (reference?.name ?? []);
  });
}
