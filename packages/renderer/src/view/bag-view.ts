import {
  asSeenFrom,
  type ListedMembers,
  namesInSignature,
  ownPageOf,
  type Resolved,
  resolved,
  resolveListed,
  typeOfMember,
} from "@podstage/catalog";
import {
  descriptionOf,
  fieldOfWhole,
  findField,
  type Item,
  type ListedMember,
  type NameLookup,
  remember,
  type Signature,
} from "@podstage/model";
import type { Publication } from "../publication/publication.ts";
import type { BagFieldView, BagView, Code } from "./types.ts";

/** A list with more fields than this is folded on the site. */
const LONG = 12;

/** A longer type is cut in a list. The field's link leads to the whole of it. */
const LONGEST_TYPE = 240;

const TITLES: Readonly<Record<string, string>> = {
  return: "Fields of the result",
  "await return": "Fields of the awaited result",
};

/** A field's view but for what differs between the pages that show it, and what its link leads to. */
interface Field {
  view: Omit<BagFieldView, "link" | "type">;
  type: string;
  names: NameLookup;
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
  reader: Item,
): (signatures: readonly Signature[]) => BagView[] {
  const shown = new Set<string>();
  return (signatures) =>
    signatures
      .flatMap((signature) => bagViews(publication, item, signature, reader))
      .map((bag) => ({ ...bag, fields: bag.fields.map(withShortType) }))
      .filter(({ name, fields }) => {
        const key = JSON.stringify([
          name,
          fields.map((field) => [field.link, field.type.text, field.optional]),
        ]);
        return !shown.has(key) && shown.add(key);
      });
}

/**
 * The bags of one signature, without the fields that it describes itself.
 * @param reader - What they are shown at: the item, or a property that has its call signatures.
 */
export function bagViews(
  publication: Publication,
  item: Item,
  signature: Signature,
  reader: Item,
): BagView[] {
  const { doc, fieldsFrom = [] } = signature;
  const context = { scope: reader, names: namesInSignature(resolved(item).names, signature) };
  return fieldsFrom.flatMap(({ name, list }) => {
    const { members, ...others } = publication.lists.read(item, signature, list);
    const fields = members.filter(isField).flatMap((listed) => {
      const view = fieldView(publication, reader, listed, listed);
      const own = doc.fields.find((field) => field.name === `${name}.${view.name}`);
      if (!own) return view;
      const type = own.type === undefined ? view.type : { text: own.type, context };
      return own.text === ""
        ? {
            ...view,
            type,
            optional: own.optional === true,
            default: own.default ?? view.default,
            only: own.only ?? "",
          }
        : [];
    });
    const isResult = Object.hasOwn(TITLES, name);
    const whole = doc.fields.find((field) =>
      isResult ? field.tag === "return" : field.tag === "param" && field.name === name,
    );
    const bag = bagView({ text: whole?.type ?? "", context }, fields, others);
    const title = isResult ? (TITLES[name] ?? "") : `Fields of ${name}`;
    return fields.length === 0 ? [] : { ...bag, name: name === "return" ? "" : name, title };
  });
}

/** Those members of an alias or a constant that are shown in full elsewhere. */
export function listedMembersView(
  publication: Publication,
  alias: Item,
  members: readonly Item[],
): BagView | null {
  if (members.length === 0) return null;
  const fields = members
    .map((member) => ({
      member,
      args: new Map(),
      variants: member.variants,
      isConstraint: member.isConstraint,
    }))
    .filter(isField)
    .map((listed) => withShortType(fieldView(publication, alias, listed, listed.member)));
  const names: NameLookup = () => ({ kind: "entry", target: alias });
  const type = { text: alias.name, context: { scope: alias, names } };
  return fields.length === 0
    ? null
    : { ...bagView(type, fields, { unlisted: [], alternatives: [] }), name: alias.name, title: "Members" };
}

/** The call signatures of a property whose type has a name. */
export function callsOf({ lists }: Publication, item: Item): Resolved[] {
  return lists
    .callsOf(item)
    .filter(({ member }) => member.entry.kind === "call")
    .map(resolveListed);
}

function bagView(
  type: Code,
  fields: BagFieldView[],
  { unlisted, alternatives }: Omit<ListedMembers, "members">,
): Omit<BagView, "name" | "title"> {
  const { scope } = type.context;
  const [more = [], others = []] = [unlisted, alternatives].map((types) =>
    types.map(({ text, names }) => ({ text, context: { scope, names } })),
  );
  return { type, fields, unlisted: more, alternatives: others, long: fields.length > LONG };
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

/** @param scope - What it is shown at. */
function fieldView(
  publication: Publication,
  scope: Item,
  listed: ListedMember,
  key: ListedMember | Item,
): BagFieldView {
  const { view, type, names, target } = remember(knownFields, key, () => fieldOf(publication, listed));
  const near = asSeenFrom(ownPageOf(scope), target);
  const link = publication.layout.linkTo(near.published ? near : target);
  return { ...view, type: { text: type, context: { scope, names } }, link };
}

function fieldOf(publication: Publication, listed: ListedMember): Field {
  const { member, variants = [] } = listed;
  const own = resolveListed(listed);
  const { entry } = own;
  const { type, optional } = typeOfMember(entry);
  const [described] = [own, ...callsOf(publication, member)].filter(
    (each) => descriptionOf(each.entry) !== "",
  );
  const context = described && { file: described.proseOwner.page, scope: described.proseOwner };
  const view = {
    name: member.name,
    optional,
    default: /^`([^`\n]+)`$/.exec(findField(entry, "default")?.text ?? "")?.[1] ?? "",
    deprecated: fieldOfWhole(entry, "deprecated") !== undefined,
    only: variants.join(" | "),
    constraint: listed.isConstraint === true,
    summary: described && context ? { markdown: descriptionOf(described.entry), level: 2, context } : null,
  };
  return { view, type, names: own.names, target: listed.combined ? own.proseOwner : member };
}
