import {
  type Doc,
  descriptionOf,
  docsOf,
  findField,
  hasProse,
  type Item,
  inheritProse,
  remember,
} from "@podstage/model";
import { isOpenEnded, oneLine, outerTokens, splitType, withTypeArguments } from "@podstage/tokenizer";
import type { BagField } from "../publication/bag-fields.ts";
import type { Publication } from "../publication/publication.ts";
import type { BagFieldView, BagView } from "./types.ts";

/** A list with more fields than this is folded on the site. */
const LONG = 12;

/** Many functions share a bag, and every format shows it. */
const fieldViews = new WeakMap<BagField, BagFieldView>();

/**
 * Gives the function that lists the bags of fields in some of an entry's signatures. It gives each list once, however many
 * overloads have it.
 */
export function bagLister(publication: Publication, item: Item): (docs: readonly Doc[]) => BagView[] {
  const shown = new Set<string>();
  return (docs) =>
    docs
      .flatMap((doc) => bagViews(publication, item, doc))
      .filter(({ name, fields }) => {
        const key = JSON.stringify([
          name,
          fields.map((field) => [field.link, field.type.text, field.optional]),
        ]);
        return !shown.has(key) && shown.add(key);
      });
}

/** The bags of one signature, without the fields that it describes itself. */
export function bagViews(publication: Publication, item: Item, doc: Doc): BagView[] {
  return publication.bags.ofSignature(item, doc).flatMap(({ field: { name = "", type = "" }, bag }) => {
    const isDescribed = ({ member }: BagField): boolean =>
      doc.fields.some((field) => field.name === `${name || "return"}.${member.name}` && field.text !== "");
    const fields = bag.fields
      .filter((field) => !isDescribed(field))
      .map((field) => remember(fieldViews, field, () => fieldView(publication, field)));
    const context = { scope: item, declarations: item.entry.signatures.map(({ text }) => text) };
    const unlisted = [...bag.unlisted].map((text) => ({ text, context }));
    const title = name === "" ? "Fields of the result" : `Fields of ${name}`;
    return fields.length === 0
      ? []
      : { name, title, type: { text: type, context }, fields, unlisted, long: fields.length > LONG };
  });
}

function fieldView({ resolver, layout }: Publication, field: BagField): BagFieldView {
  const variants = [field, ...(field.twins ?? [])].map(({ member, args, optional }) => {
    const origin = resolver.originOf(member);
    const entry = origin ? inheritProse(member.entry, origin.entry) : member.entry;
    const declared = entry.signatures.map(({ text }) => readMember(text));
    const types = declared.map(({ type }) => withTypeArguments(type, withoutShadowed(args, type)));
    return {
      entry,
      author: origin && !docsOf(member.entry).some(hasProse) ? origin : member,
      type: joinTypes(types, "&"),
      optional: field.optional ?? optional ?? declared.some((each) => each.optional),
    };
  });
  const described = variants.filter((each) => descriptionOf(each.entry) !== "");
  // Variants may each describe their own case. Then only a base that they share speaks for them all.
  const isAgreed = new Set(described.map((each) => descriptionOf(each.entry))).size <= 1;
  const shared = field.twins?.every(({ root, member }) => (root ?? member) === field.root)
    ? field.root
    : undefined;
  const { entry = field.member.entry, author = field.member } =
    !isAgreed && shared ? { entry: shared.entry, author: shared } : (described[0] ?? variants[0] ?? {});
  const alternatives = variants.flatMap(({ type }) => (isOpenEnded(type) ? type : splitType(type, "|")));
  const markdown = isAgreed || shared ? descriptionOf(entry) : "";
  return {
    name: field.member.name,
    link: layout.linkTo(author),
    type: {
      text: joinTypes([...new Set(alternatives)], "|"),
      context: { scope: field.member, declarations: entry.signatures.map(({ text }) => text) },
    },
    optional: variants.some(({ optional }) => optional),
    default: /^`([^`\n]+)`$/.exec(findField(entry, "default")?.text ?? "")?.[1] ?? "",
    deprecated: findField(entry, "deprecated") !== undefined,
    only: field.only?.join(" | ") ?? "",
    summary: markdown ? { markdown, level: 2, context: { file: author.page, scope: author } } : null,
  };
}

function joinTypes(types: readonly string[], operator: "|" | "&"): string {
  return types
    .map((type) => (types.length > 1 && isOpenEnded(type) ? `(${type})` : type))
    .join(` ${operator} `);
}

/** The type in a member's signature, on one line. A method's is a function type, and a getter's is its result. */
function readMember(signature: string): { type: string; optional: boolean } {
  const text = oneLine(signature.replace(/(?<=^get .*)\n.*/, ""));
  const tokens = outerTokens(text);
  const start = tokens.findIndex((token) => [":", "(", "<"].includes(token.text));
  const colon = tokens.find((token) => token.text === ":")?.start ?? text.length;
  const result = text.slice(colon + 1).trim();
  const call = text.slice(tokens[start]?.start ?? colon, colon);
  const optional = tokens[start - 1]?.text === "?";
  if (/^set \S/.test(text)) return { type: call.slice(call.indexOf(":") + 1, -1).trim(), optional };
  return { type: call === "" || /^get \S/.test(text) ? result : `${call} => ${result}`, optional };
}

/** A generic method's own type parameters hide those of its owner. */
function withoutShadowed(args: ReadonlyMap<string, string>, type: string): ReadonlyMap<string, string> {
  const close = type.startsWith("<") ? outerTokens(type)[1]?.start : undefined;
  const own =
    close === undefined
      ? []
      : splitType(type.slice(1, close), ",").map((each) => /^(?:const )?(\S+)/.exec(each)?.[1]);
  return own.length === 0 ? args : new Map([...args].filter(([name]) => !own.includes(name)));
}
