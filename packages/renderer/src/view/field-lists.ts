// Which fields an entry lists, in what order, and how often.
import { type FieldChoices, namesField } from "@podstage/catalog";
import { distinctValues, type NameLookup } from "@podstage/model";
import { joinTypes, readReference } from "@podstage/tokenizer";
import { FEWEST_KEYS } from "../publication/shown-members.ts";
import type { BagFieldView, BagView, Code, ParamView } from "./types.ts";

/** A list with more fields than this shows its first few, and folds the rest. */
const MOST_UNFOLDED = 16;
const SHOWN_WHEN_FOLDED = 12;
/** A list with more fields than this is `long`. */
const LONG = 12;
/** A longer type is cut in a list. The field's link leads to the whole of it. */
const LONGEST_TYPE = 240;

/** A list before its fields are chosen. */
export type Bag = Pick<BagView, "name" | "title" | "type" | "fields" | "unlisted" | "alternatives">;

/** The lists of several overloads, with those of one parameter as one if they have most of their fields in common. */
export function joinedBags<Each extends Bag>(bags: readonly Each[]): (Each & Pick<BagView, "types">)[] {
  const sets: [Each, ...Each[]][] = [];
  for (const bag of bags) {
    const alike = sets.find(([first]) => isResult(first) === isResult(bag) && areAlike(first, bag));
    if (alike) alike.push(bag);
    else sets.push([bag]);
  }
  return sets.map((set) => {
    const [first] = set;
    if (set.length === 1) return { ...first, types: [first.type] };
    const whole = distinctCode(set.map(({ type }) => type));
    // The signatures have the type arguments.
    const types =
      whole.length === 1
        ? whole
        : distinctCode(whole.map((type) => ({ ...type, text: readReference(type.text)?.name ?? type.text })));
    const names = new Set(set.flatMap(({ fields }) => fields.map(({ name }) => name)));
    return {
      ...first,
      types,
      fields: [...names].flatMap((name) => joinedField(name, set) ?? []),
      unlisted: distinctCode(set.flatMap(({ unlisted }) => unlisted)),
      alternatives: distinctCode(set.flatMap(({ alternatives }) => alternatives)),
    };
  });
}

export function isResult({ name }: Bag): boolean {
  return name === "" || name === "await return";
}

function areAlike(a: Bag, b: Bag): boolean {
  const names = new Set(a.fields.map(({ name }) => name));
  const shared = b.fields.filter(({ name }) => names.has(name)).length;
  return a.name === b.name && shared * 2 > Math.max(a.fields.length, b.fields.length);
}

/** Its type is any of those that the overloads give it, and it is optional if one lets it be left out. */
function joinedField(name: string, bags: readonly Bag[]): BagFieldView | undefined {
  const found = bags.flatMap((bag) =>
    bag.fields.filter((field) => field.name === name).map((field) => ({ bag, field })),
  );
  const fields = found.map(({ field }) => field);
  const [first] = fields;
  if (!first) return undefined;
  const types = distinctCode(fields.map(({ type }) => type));
  const names: NameLookup = (written, use) =>
    (types.find(({ text }) => text.includes(written)) ?? first.type).context.names(written, use);
  const type =
    types.length === 1
      ? first.type
      : {
          text: joinTypes(
            types.map(({ text }) => text),
            "|",
          ),
          context: { ...first.type.context, names },
        };
  const holders = found.map(({ bag, field }) => field.only || bag.type.text.replace(/<.*/s, ""));
  const isInAll = found.length === bags.length && fields.every(({ only }) => only === "");
  return {
    ...(fields.find(({ summary }) => summary) ?? first),
    type,
    optional: fields.some(({ optional }) => optional),
    default: fields.every((field) => field.default === first.default) ? first.default : "",
    constraint: fields.some(({ constraint }) => constraint),
    only: isInAll ? "" : distinctValues(holders.flatMap((each) => each.split(" | "))).join(" | "),
    varies:
      types.length > 1 ||
      fields.some((field) => field.optional !== first.optional || field.default !== first.default),
  };
}

function distinctCode(codes: readonly Code[]): Code[] {
  return codes.filter((code, index) => codes.findIndex(({ text }) => text === code.text) === index);
}

/** A list as readers get it, unless it is turned off or nothing is left of it. */
export function bagView(
  bag: Bag & Partial<Pick<BagView, "types">>,
  choices: FieldChoices,
): BagView | undefined {
  const holder = isResult(bag) ? "return" : bag.name;
  const chosen = bag.fields.filter((field) => field.isInline || isListed(holder, field.name, choices));
  const fields = inOrder(chosen, (field) => rankOf(holder, field, choices)).map(withShortType);
  const [first] = fields;
  if (!first) return undefined;
  const isKey = (field: BagFieldView): boolean =>
    !field.summary &&
    !field.deprecated &&
    field.default + field.only === "" &&
    field.optional === first.optional &&
    field.type.text === first.type.text;
  const count =
    fields.length > MOST_UNFOLDED
      ? Math.max(SHOWN_WHEN_FOLDED, fields.findLastIndex((field) => rankOf(holder, field, choices) < 0) + 1)
      : fields.length;
  return {
    ...bag,
    types: bag.types ?? [bag.type],
    fields,
    long: fields.length > LONG,
    shown: fields.slice(0, count),
    folded: fields.slice(count),
    isMap: fields.length >= FEWEST_KEYS && fields.every(isKey),
    isArgument: false,
    isProps: false,
    // Such a value is seldom an object that the caller writes out.
    isMinor: bag.alternatives.length > 0 && fields.every(({ constraint, only }) => constraint && only !== ""),
    sameAs: null,
  };
}

/** Parameters or fields with those that are described in place put in order below each, and without those that are not listed. */
export function chosenParams(params: ParamView[], choices: FieldChoices): ParamView[] {
  if (!params.some(({ name }) => name.includes("."))) return params;
  const runs: { holder: string; lead: ParamView; all: ParamView[] }[] = [];
  for (const param of params) {
    const [holder = "", field] = param.name.split(".");
    if (field !== undefined && !param.text && !isListed(holder, field, choices)) continue;
    const last = runs.at(-1);
    if (last?.lead.name === `${holder}.${field}`) last.all.push(param);
    else runs.push({ holder, lead: param, all: [param] });
  }
  const holders = [...new Set(runs.map(({ holder }) => holder))];
  return holders.flatMap((holder) =>
    inOrder(
      runs.filter((run) => run.holder === holder),
      ({ lead }) =>
        lead.name === holder
          ? Number.MIN_SAFE_INTEGER
          : rankOf(holder, { ...lead, name: lead.name.slice(holder.length + 1) }, choices),
    ).flatMap(({ all }) => all),
  );
}

/** A name that starts with an underscore is not for callers, unless the author asks for it. */
function isListed(holder: string, name: string, { hidden, order }: FieldChoices): boolean {
  if (hidden === "all" || hidden.some((each) => each === holder || namesField(each, holder, name)))
    return false;
  return !name.startsWith("_") || order.some((each) => namesField(each, holder, name));
}

/** Negative for those that the author has named. Then come the required, the optional and the deprecated. */
function rankOf(
  holder: string,
  field: Pick<BagFieldView, "name" | "optional"> & { deprecated?: boolean },
  { order }: FieldChoices,
): number {
  const index = order.findIndex((each) => namesField(each, holder, field.name));
  if (index !== -1) return index - order.length;
  return field.deprecated ? 2 : Number(field.optional);
}

function inOrder<Row>(rows: readonly Row[], rankOfRow: (row: Row) => number): Row[] {
  return rows.toSorted((a, b) => rankOfRow(a) - rankOfRow(b));
}

function withShortType(field: BagFieldView): BagFieldView {
  const { text } = field.type;
  if (text.length <= LONGEST_TYPE) return field;
  return {
    ...field,
    type: { ...field.type, text: `${text.slice(0, LONGEST_TYPE).replace(/(?<=\S)\s+\S*$/, "")} …` },
  };
}
