import { type Resolved, resolved, resolveListed } from "@podstage/catalog";
import {
  descriptionOf,
  findField,
  type Item,
  type ListedMember,
  remember,
  type Signature,
} from "@podstage/model";
import { isOpenEnded, readMember } from "@podstage/tokenizer";
import type { Publication } from "../publication/publication.ts";
import type { BagFieldView, BagView } from "./types.ts";

/** A list with more fields than this is folded on the site. */
const LONG = 12;

/** A longer type is cut in a list. The field's link leads to the whole of it. */
const LONGEST_TYPE = 240;

const TITLES: Readonly<Record<string, string>> = {
  return: "Fields of the result",
  "await return": "Fields of the awaited result",
};

/** A field's view but for its link, which differs between the site and the documents, and what that leads to. */
interface Field {
  view: Omit<BagFieldView, "link">;
  target: Item;
}

/** Many functions share a bag, and every format shows it. An alias's own member goes by its item. */
const knownFields = new WeakMap<ListedMember | Item, Field>();

/**
 * Gives the function that lists the bags of fields in some of an entry's signatures. It gives each list once, however many
 * overloads have it.
 */
export function bagLister(
  publication: Publication,
  item: Item,
): (signatures: readonly Signature[]) => BagView[] {
  const shown = new Set<string>();
  return (signatures) =>
    signatures
      .flatMap((signature) => bagViews(publication, item, signature))
      .map((bag) => ({ ...bag, fields: bag.fields.map(withShortType) }))
      .filter(({ name, fields }) => {
        const key = JSON.stringify([
          name,
          fields.map((field) => [field.link, field.type.text, field.optional]),
        ]);
        return !shown.has(key) && shown.add(key);
      });
}

/** The bags of one signature, without the fields that it describes itself. */
export function bagViews(
  publication: Publication,
  item: Item,
  { doc, fieldsFrom = [] }: Signature,
): BagView[] {
  return fieldsFrom.flatMap(({ name, list }) => {
    const { members, unlisted } = publication.lists.read(item, list);
    const fields = members.filter(isField).flatMap((listed) => {
      const view = fieldView(publication, listed, listed);
      const own = doc.fields.find((field) => field.name === `${name}.${view.name}`);
      if (!own) return view;
      const type = { ...view.type, text: own.type ?? view.type.text };
      return own.text === ""
        ? { ...view, type, optional: own.optional === true, default: own.default ?? view.default }
        : [];
    });
    const isResult = Object.hasOwn(TITLES, name);
    const whole = doc.fields.find((field) =>
      isResult ? field.tag === "return" : field.tag === "param" && field.name === name,
    );
    const bag = bagView(item, whole?.type ?? "", fields, unlisted);
    const title = isResult ? (TITLES[name] ?? "") : `Fields of ${name}`;
    return fields.length === 0 ? [] : { ...bag, name: name === "return" ? "" : name, title };
  });
}

/** Those members of an alias that are shown in full elsewhere. */
export function listedMembersView(
  publication: Publication,
  alias: Item,
  members: readonly Item[],
): BagView | null {
  if (members.length === 0) return null;
  const fields = members
    .map((member) => ({ member, args: new Map(), variants: member.variants }))
    .filter(isField)
    .map((listed) => withShortType(fieldView(publication, listed, listed.member)));
  return fields.length === 0
    ? null
    : { ...bagView(alias, alias.name, fields, []), name: alias.name, title: "Members" };
}

/** The call signatures of a property whose type has a name. */
export function callsOf({ lists }: Publication, item: Item): Resolved[] {
  const list = resolved(item).entry.signatures[0]?.callsFrom;
  const { members = [] } = list === undefined ? {} : lists.read(item, list);
  return members.filter(({ member }) => member.entry.kind === "call").map(resolveListed);
}

function bagView(
  item: Item,
  type: string,
  fields: BagFieldView[],
  unlisted: readonly string[],
): Omit<BagView, "name" | "title"> {
  const context = { scope: item, declarations: item.entry.signatures.map(({ text }) => text) };
  return {
    type: { text: type, context },
    fields,
    unlisted: unlisted.map((text) => ({ text, context })),
    long: fields.length > LONG,
  };
}

function withShortType(field: BagFieldView): BagFieldView {
  const { text } = field.type;
  if (text.length <= LONGEST_TYPE) return field;
  return {
    ...field,
    type: { ...field.type, text: `${text.slice(0, LONGEST_TYPE).replace(/(?<=\S)\s+\S*$/, "")} …` },
  };
}

function isField({ member }: ListedMember): boolean {
  const { kind, signatures } = resolved(member).entry;
  return ["property", "method", "function"].includes(kind) && !signatures[0]?.text.startsWith("protected ");
}

function fieldView(publication: Publication, listed: ListedMember, key: ListedMember | Item): BagFieldView {
  const { view, target } = remember(knownFields, key, () => fieldOf(publication, listed));
  return { ...view, link: publication.layout.linkTo(target) };
}

function fieldOf(publication: Publication, listed: ListedMember): Field {
  const { member, variants = [] } = listed;
  const own = resolveListed(listed);
  const { entry } = own;
  const declared = entry.signatures.map(({ text }) => readMember(text));
  const types = declared.map(({ type }) => (declared.length > 1 && isOpenEnded(type) ? `(${type})` : type));
  const [described] = [own, ...callsOf(publication, member)].filter(
    (each) => descriptionOf(each.entry) !== "",
  );
  const context = described && { file: described.proseOwner.page, scope: described.proseOwner };
  const view = {
    name: member.name,
    type: {
      text: types.join(" & "),
      context: { scope: own.declarer, declarations: entry.signatures.map(({ text }) => text) },
    },
    optional: declared.some(({ optional }) => optional),
    default: /^`([^`\n]+)`$/.exec(findField(entry, "default")?.text ?? "")?.[1] ?? "",
    deprecated: findField(entry, "deprecated") !== undefined,
    only: variants.join(" | "),
    summary: described && context ? { markdown: descriptionOf(described.entry), level: 2, context } : null,
  };
  return { view, target: listed.combined ? own.proseOwner : member };
}
