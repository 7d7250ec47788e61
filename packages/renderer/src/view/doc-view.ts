import { codeSpan, firstBlockKind } from "@podstage/markdown";
import { type Doc, FACT_TAGS, type Field, lastName, remember, stageTag } from "@podstage/model";
import { categoryOf, describesGroup } from "../publication/groups.ts";
import type { Bag } from "./field-lists.ts";
import type { Code, DocView, ParamView, Prose } from "./types.ts";

/** Where a doc stands. */
export interface DocPlace {
  level: number;
  prose: Prose["context"];
  code: Code["context"];
  /** The tags that are shown beside an entry's name. Those of one overload are not. */
  badges?: readonly string[];
  /** The signature that it stands under. */
  signature?: string | undefined;
  /** The titles of the groups below it, which show their own descriptions. */
  groups?: readonly string[];
}

/** A field that podstage does not know and that has no words, such as `@sealed`. */
export function isLabel({ tag, text }: Field): boolean {
  return text === "" && stageTag(tag)?.field === undefined;
}

/** A `@since` field's version. Any more words are shown like an unknown field. */
export function versionOf(field: Field | undefined): string {
  return field && /^`?[\w.+-]+`?$/.test(field.text) ? field.text.replaceAll("`", "") : "";
}

/** @param bags - The lists of fields that are shown with it. The caller puts them in the view. */
export function docView(doc: Doc, place: DocPlace, bags: readonly Bag[] = []): DocView {
  const prose = (markdown: string, level = place.level + 1): Prose => ({
    markdown,
    level,
    context: place.prose,
  });
  const optional = (markdown: string, level?: number): Prose | null =>
    markdown === "" ? null : prose(markdown, level);
  const inBags = new Set(
    bags.flatMap(({ name, fields }) => fields.map((each) => `${name || "return"}.${each.name}`)),
  );
  const isApart = (field: Field): boolean => !inBags.has(field.name ?? "") || field.default !== undefined;
  const tagged = (tag: string): Field[] => doc.fields.filter((field) => field.tag === tag && isApart(field));
  const texts = (tag: string): string[] => tagged(tag).flatMap(({ text }) => (text === "" ? [] : [text]));
  const param = (field: Field): ParamView => ({
    name: field.name ?? "",
    label: (field.rest ? "..." : "") + (field.name ?? ""),
    type: field.type ? { text: field.type, context: place.code } : null,
    optional: field.optional === true,
    rest: field.rest === true,
    default: field.default ?? "",
    only: field.only ?? "",
    constraint: field.isConstraint === true,
    text: optional(field.text),
    saysMore: field.text !== "" || field.default !== undefined || isWorkedOut(field, place),
  });
  const [result] = tagged("return");
  const returned = texts("return").join("\n\n");
  const [since] = tagged("since");
  const [params, fields] = [tagged("param").map(param), tagged("field").map(param)];
  const leftovers = doc.fields.flatMap((field) => {
    const text = field === since && versionOf(since) !== "" ? undefined : leftover(field, place);
    return text === undefined ? [] : [{ tag: field.tag, text }];
  });
  const view: DocView = {
    level: place.level,
    deprecated: tagged("deprecated").length > 0 ? prose(texts("deprecated").join("\n\n")) : null,
    badges: doc.fields.flatMap(({ tag }) =>
      stageTag(tag)?.badge && tag !== "deprecated" && place.badges?.includes(tag) === false ? tag : [],
    ),
    description: optional(doc.description, place.level),
    typeParams: texts("typeParam").length > 0 ? tagged("typeParam").map(param) : [],
    params,
    arguments: params.filter(({ name }) => !inBags.has(name)),
    props: null,
    returns:
      result && (returned !== "" || result.type !== "void") ? param({ ...result, text: returned }) : null,
    fields,
    listedFields: fields.filter(({ name }) => !inBags.has(name)),
    bags: [],
    paramsDescribed: tagged("param").some((field) => field.text !== "" || field.default !== undefined),
    throws: texts("throws").map((text) => prose(text)),
    default: optional(texts("default").join("\n\n")),
    since: versionOf(since),
    see: texts("see").map((text) => prose(text)),
    other: leftovers.map(({ tag, text }) => ({ title: titleOfTag(tag), text: optional(text) })),
    tags: tagLists(leftovers).map(({ texts, ...list }) => ({
      ...list,
      items: texts.map((text) => prose(text)),
    })),
    notes: optional(doc.notes, place.level),
    notesNeedTitle: false,
  };
  const lists = [view.typeParams, view.params, view.fields, bags, view.throws, view.other];
  const titled =
    lists.some(({ length }) => length > 0) || Boolean(view.returns ?? view.default) || view.since !== "";
  view.notesNeedTitle = titled && view.notes !== null && firstBlockKind(doc.notes) !== "heading";
  return view;
}

/** Whether the compiler found a field that the signature does not spell out. One that a result's constraint has is of no use to callers. */
function isWorkedOut({ tag, name = "", isConstraint }: Field, { signature = "" }: DocPlace): boolean {
  return !signature.includes(lastName(name)) && !(isConstraint && tag === "field");
}

/** The items of each tag as one list. */
function tagLists(
  items: readonly Pick<Field, "tag" | "text">[],
): { title: string; isList: boolean; texts: string[] }[] {
  const lists = new Map<string, string[]>();
  const named = new Set(items.map(({ tag }) => stageTag(tag)?.title));
  for (const { tag, text } of items) {
    const { title } = stageTag(tag) ?? {};
    const texts = remember(lists, title ?? titleOfTag(tag), () => []);
    if (text !== "") texts.push(title ? withName(text, tag) : text);
  }
  return [...lists].map(([title, texts]) => ({ title, isList: texts.length > 1 || named.has(title), texts }));
}

/** `{Type} name - text` or `[name=default] text`, with the name as code. A slot that has none is the default one. */
function withName(item: string, tag: string): string {
  if (/^- /.test(item))
    return `${tag.toLowerCase() === "slot" ? "(default): " : ""}${item.slice(2).replace(/\n {2}/g, "\n")}`;
  const [, type, optional, plain, text = ""] =
    /^(?:\{(?!@)([^\n]*?)\}\s+)?(?:\[([^\]\n]+)\](?!\()|([\w:.#-]+))(?:\s+[-–—]\s+|\s+|$)(.*)$/s.exec(item) ??
    [];
  const [name, value] = (optional ?? plain)?.split(/=(.*)/s) ?? [];
  // A sentence opens with a capital, and a name seldom does.
  if (name === undefined || /^\p{Lu}\p{Ll}*\s+(?![-–—]\s)/u.test(item)) return item;
  const facts = [type && codeSpan(type), value && `default ${codeSpan(value)}`].filter(Boolean).join(", ");
  return codeSpan(name) + (facts && ` (${facts})`) + (text && `: ${text}`);
}

/** The words of a field that nothing else in the view shows. */
function leftover(field: Field, place: DocPlace): string | undefined {
  if (field.tag === "category") return categoryOf(field).rest || undefined;
  if (place.groups?.some((title) => describesGroup(field, title))) return undefined;
  const { display, badge } = stageTag(field.tag) ?? {};
  if (field.tag === "since" || (badge && !display)) return field.text || undefined;
  return display || FACT_TAGS.includes(field.tag) || (isLabel(field) && place.badges)
    ? undefined
    : field.text;
}

function titleOfTag(tag: string): string {
  return tag.charAt(0).toUpperCase() + tag.slice(1);
}
