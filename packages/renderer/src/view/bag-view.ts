import {
  asSeenFrom,
  type ListedMembers,
  namesInSignature,
  ownPageOf,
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
  pathSteps,
  remember,
  type Signature,
} from "@podstage/model";
import type { Publication } from "../publication/publication.ts";
import type { Bag } from "./field-lists.ts";
import type { BagFieldView, Code } from "./types.ts";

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
 * The bags of one signature, without the fields that it describes itself.
 * @param reader - What they are shown at: the item, or a property that has its call signatures.
 */
export function bagsOf(publication: Publication, item: Item, signature: Signature, reader: Item): Bag[] {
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
    const bag = bagOf({ text: whole?.type ?? "", context }, fields, others);
    const title = isResult ? (TITLES[name] ?? "") : `Fields of ${name}`;
    return fields.length === 0 ? [] : { ...bag, name: name === "return" ? "" : name, title };
  });
}

/** Some of an entry's members as a list of fields. */
export function membersBag(
  publication: Publication,
  owner: Item,
  members: readonly Item[],
): Omit<Bag, "title"> {
  const headless = publication.arrangement.members.withoutHeadings(owner);
  const fields = members
    .map((member) => ({
      member,
      args: new Map(),
      variants: member.variants,
      isConstraint: member.isConstraint,
    }))
    .filter(isField)
    .map((listed) => ({
      ...fieldView(publication, owner, listed, listed.member),
      isInline: headless.includes(listed.member),
    }));
  const names: NameLookup = () => ({ kind: "entry", target: owner });
  const type = { text: owner.name, context: { scope: owner, names } };
  return { name: owner.name, type, fields, unlisted: [], alternatives: [] };
}

function bagOf(
  type: Code,
  fields: BagFieldView[],
  { unlisted, alternatives }: Omit<ListedMembers, "members">,
): Omit<Bag, "name" | "title"> {
  const { scope } = type.context;
  const [more = [], others = []] = [unlisted, alternatives].map((types) =>
    types.map(({ text, names }) => ({ text, context: { scope, names } })),
  );
  return { type, fields, unlisted: more, alternatives: others };
}

function isField({ member }: ListedMember): boolean {
  const { kind, signatures } = resolved(member).entry;
  return (
    ["property", "method", "function"].includes(kind) &&
    pathSteps(member.name).length === 1 &&
    !signatures[0]?.text.startsWith("protected ")
  );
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
  const [described] = [own, ...publication.lists.callsOf(member)].filter(
    (each) => descriptionOf(each.entry) !== "",
  );
  const context = described && { file: described.proseOwner.page, scope: described.proseOwner };
  // What a class starts a property with is what a component's user gets who does not set it.
  const isProp = member.owner?.entry.kind === "class" && entry.signatures[0]?.decorators !== undefined;
  const view = {
    name: member.name,
    optional,
    default:
      /^`([^`\n]+)`$/.exec(findField(entry, "default")?.text ?? "")?.[1] ??
      (isProp ? entry.signatures[0]?.initialValue : undefined) ??
      "",
    deprecated: fieldOfWhole(entry, "deprecated") !== undefined,
    only: variants.join(" | "),
    constraint: listed.isConstraint === true,
    varies: false,
    isInline: false,
    summary: described && context ? { markdown: descriptionOf(described.entry), level: 2, context } : null,
  };
  return { view, type, names: own.names, target: listed.combined ? own.proseOwner : member };
}
