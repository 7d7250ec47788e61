// A parameter or a result whose type is a bag of fields shows them at the function. They are looked up when rendering,
// so their prose has one home, at the type's own entry.

import type { Resolver } from "@podstage/catalog";
import {
  type Catalog,
  type Doc,
  type Entry,
  type Field,
  type Item,
  lastName,
  once,
  oncePer,
  type Page,
  type PublicModule,
  remember,
} from "@podstage/model";
import {
  isOpenEnded,
  outerTokens,
  readReference,
  splitType,
  type TypeReference,
  withTypeArguments,
} from "@podstage/tokenizer";

import {
  type BagField,
  changedBy,
  distinct,
  listedFieldsOf,
  SEE_THROUGH,
  shortName,
  unionOf,
} from "./bag-fields.ts";

export interface Bag {
  fields: BagField[];
  /** The parts of the type that may have more fields, which could not be listed. */
  unlisted: Set<string>;
  /** The types that were looked at, whether or not they gave fields. */
  consulted: Set<Item>;
}

/** A larger union is a family of types, not one bag with a few forms. */
const MOST_VARIANTS = 8;
/** Ends a loop of aliases, and a lattice of bases whose paths are too many to walk. */
const MOST_VISITS = 300;
/** The start of `{ [K in Keys]: T }`. */
const MAPPED = /^\{\s*(?:[+-]?readonly )?\[\w+ in /;
const PRIMITIVE = /^(?:undefined|null|void|string|number|bigint|boolean|true|false|unknown|never|["\d].*)$/s;

export class FieldBags {
  readonly #known = new Map<PublicModule, Map<string, Bag>>();

  constructor(
    private readonly catalog: Catalog,
    private readonly resolver: Resolver,
  ) {}

  /** The bag of each parameter and of the result, in one signature of an entry or a member. */
  ofSignature(item: Item, doc: Doc): { field: Field; bag: Bag }[] {
    const candidates = doc.fields.filter(
      ({ tag, name = "" }) => tag === "return" || (tag === "param" && !name.includes(".")),
    );
    if (candidates.length === 0) return [];
    const typeParams = [doc, ...(item.owner?.entry.signatures.map((each) => each.doc) ?? [])].flatMap(
      typeParamsOf,
    );
    // A type parameter has the fields of its constraint. The signature's own hide its owner's.
    const constraints = new Map(typeParams.reverse().map(({ name = "", type = "unknown" }) => [name, type]));
    const known = remember(this.#known, item.module, () => new Map<string, Bag>());
    return candidates.flatMap((field) => {
      const { type = "" } = field;
      if (!this.#mayLeadToBag(type, constraints)) return [];
      const bag = remember(known, JSON.stringify([type, ...constraints]), () => {
        const found = { consulted: new Set<Item>(), unlisted: new Set<string>() };
        return {
          fields: this.#fieldsOf(type, {
            ...found,
            module: item.module,
            constraints,
            path: [],
            written: [],
            budget: { visits: MOST_VISITS },
          }),
          ...found,
        };
      });
      return bag.consulted.has(item.owner ?? item) ? [] : { field, bag };
    });
  }

  /** The stage2 files that decide what is shown at these entries and members. */
  pagesBehind(items: readonly Item[]): Page[] {
    const bags = new Set(
      items
        .flatMap((item) => this.#signaturesOf(item).flatMap(({ doc }) => this.ofSignature(item, doc)))
        .map(({ bag }) => bag),
    );
    return [...bags].flatMap(({ consulted, fields }) => [
      ...[...consulted].map(({ page }) => page),
      ...fields.flatMap(({ member }) => this.resolver.originOf(member)?.page ?? []),
    ]);
  }

  /** Most types cannot be bags, which their outermost names show without any being looked up. */
  #mayLeadToBag(type: string, constraints: ReadonlyMap<string, string>): boolean {
    return this.#outerNames(type).some(
      (name) =>
        SEE_THROUGH.has(name) ||
        this.#names().has(name) ||
        (constraints.get(name) ?? "unknown") !== "unknown",
    );
  }

  readonly #outerNames = oncePer((type: string): string[] => {
    const isPlain = !/[|&]/.test(type);
    if (isPlain) return /^[^\s<([{]*/.exec(type)?.[0].split(".").slice(-1) ?? [];
    return isOpenEnded(type) ? [] : (type.match(/[\p{ID_Continue}$]+/gu) ?? []);
  });

  readonly #names = once((): Set<string> => {
    const bags = this.catalog.modules.flatMap(({ items }) => items.filter((item) => this.#isBag(item)));
    return new Set(
      bags.flatMap(({ name, exports }) => [name, ...exports.map((each) => lastName(each.name))]),
    );
  });

  #signaturesOf(item: Item): Entry["signatures"] {
    const { signatures } = item.entry;
    return signatures.length > 0 ? signatures : (this.resolver.originOf(item)?.entry.signatures ?? []);
  }

  #fieldsOf(text: string, search: Search): BagField[] {
    const variants = splitType(text, "|").filter((each) => !PRIMITIVE.test(each));
    if (isOpenEnded(text) || variants.length > MOST_VARIANTS) return passOver(text, search);
    if (variants.length > 1) return unionOf(variants.map((each) => [each, this.#fieldsOf(each, search)]));
    const fields = splitType(variants[0] ?? "", "&").flatMap((part) => {
      const isEnclosed = outerTokens(part).length === 2;
      if (isEnclosed && part.startsWith("(")) return this.#fieldsOf(part.slice(1, -1), search);
      if (isEnclosed && part.startsWith("{") && !MAPPED.test(part)) return writtenIn(part, search);
      const reference = readReference(part);
      return (reference && this.#referredBy(reference, search)) ?? passOver(part, search);
    });
    return distinct(fields);
  }

  /** Gives nothing for a type whose fields are not known. */
  #referredBy({ name, args }: TypeReference, search: Search): BagField[] | undefined {
    const constraint = search.constraints.get(name);
    if (constraint !== undefined)
      return this.#fieldsOf(constraint, {
        ...search,
        constraints: new Map(search.constraints).set(name, "unknown"),
      });
    const item = this.resolver.resolve(name, search.module, "type");
    if (!item && SEE_THROUGH.has(name))
      return changedBy(name, this.#fieldsOf(args[0] ?? "", search), args[1]);
    // What an interface has from a base that is not exported is among its own members.
    if (!item) return search.path.some((heir) => inheritsFrom(heir, name)) ? [] : undefined;
    if (item.is !== "item" || !this.#isBag(item)) return undefined;
    if (search.budget.visits-- <= 0) return undefined;
    search.consulted.add(item);
    const baseTypes = basesOf(item.entry);
    // `number & { brand: … }` is a number.
    if (baseTypes.some((base) => /^(?:string|number|bigint) &/.test(base))) return [];
    const [signature] = item.entry.signatures;
    const given = new Map<string, string>();
    for (const [index, param] of (signature ? typeParamsOf(signature.doc) : []).entries())
      given.set(param.name ?? "", args[index] ?? withTypeArguments(param.default ?? "unknown", given));
    const own = item.members.filter(isField).map((member) => ({ member, args: given }));
    const written = [...listedFieldsOf(item).map((member) => ({ member, args: given })), ...search.written];
    const inner = { ...search, module: item.module, path: [...search.path, item], written };
    const bases = baseTypes.flatMap((base) => this.#fieldsOf(withTypeArguments(base, given), inner));
    const withRoot = (field: BagField): BagField => {
      const overridden = bases.find(({ member }) => member.name === field.member.name);
      return { ...field, root: overridden?.root ?? overridden?.member };
    };
    return distinct([...own.map(withRoot), ...bases]);
  }

  /**
   * A type is no bag if its values are made by the library and used through their methods: a class, a type with a value of
   * its name, one that is called or is branded with a symbol, or one with more methods than properties.
   */
  #isBag(item: Item): boolean {
    const { entry, members, module, name } = item;
    if (entry.kind !== "interface" && entry.kind !== "type") return false;
    const count = (kind: string): number => members.filter((member) => member.entry.kind === kind).length;
    const hasValue = module.exports
      .get(name)
      ?.some((other) => other.is === "item" && VALUES.has(other.entry.kind));
    const isBranded = members.some((member) => isField(member) && member.name.startsWith("["));
    return (
      !hasValue &&
      !isBranded &&
      count("call") + count("construct") === 0 &&
      count("method") <= count("property")
    );
  }
}

const VALUES: ReadonlySet<string> = new Set(["const", "variable", "function"]);

interface Search {
  /** Where names are looked up. */
  module: PublicModule;
  /** Of the type parameters that are in scope. */
  constraints: ReadonlyMap<string, string>;
  consulted: Set<Item>;
  unlisted: Set<string>;
  /** How many more types may be entered. */
  budget: { visits: number };
  /** The types on the way here. */
  path: readonly Item[];
  /** The `@field` items of those types, which describe the object types that are written in them. */
  written: readonly BagField[];
}

/** What an alias stands for, or what an interface extends. */
function basesOf({ kind, signatures: [signature] }: Entry): string[] {
  const text = signature?.text ?? "";
  const mark = outerTokens(text).find((token) => token.text === (kind === "type" ? "=" : "extends"));
  return mark ? splitType(text.slice(mark.start + mark.text.length), ",") : [];
}

function inheritsFrom({ members }: Item, name: string): boolean {
  return members.some(({ entry }) => entry.inherited?.from === name);
}

/** A type with no name of its own is known by the alias that holds it. */
function passOver(type: string, { unlisted, path }: Search): BagField[] {
  const alias = readReference(type) ? undefined : path.at(-1);
  unlisted.add(alias?.name ?? shortName(type));
  return [];
}

/** The fields of an object type inside an alias. One that is written at the function has its fields listed there already. */
function writtenIn(objectType: string, { written }: Search): BagField[] {
  const keys = splitType(objectType.slice(1, -1), ";").map(
    (member) => outerTokens(member.replace(/^readonly /, ""))[0]?.text,
  );
  return distinct(written.filter(({ member }) => keys.includes(member.name)));
}

function isField({ entry }: Item): boolean {
  return entry.kind === "property" || entry.kind === "method";
}

function typeParamsOf({ fields }: Doc): Field[] {
  return fields.filter(({ tag }) => tag === "typeParam");
}
