import { firstBlockKind } from "@podstage/markdown";
import { type Doc, FACT_TAGS, type Field, stageTag } from "@podstage/model";
import { categoryOf } from "../publication/index-groups.ts";
import type { BagView, Code, DocView, ParamView, Prose } from "./types.ts";

/** Where a doc stands. */
export interface DocPlace {
  level: number;
  prose: Prose["context"];
  code: Code["context"];
  /** The tags that are shown beside an entry's name. Those of one overload are not. */
  badges?: readonly string[];
}

/** A field that podstage does not know and that has no words, such as `@sealed`. */
export function isLabel({ tag, text }: Field): boolean {
  return text === "" && stageTag(tag)?.field === undefined;
}

/** A `@since` field's version. Any more words are shown like an unknown field. */
export function versionOf(field: Field | undefined): string {
  return field && /^`?[\w.+-]+`?$/.test(field.text) ? field.text.replaceAll("`", "") : "";
}

export function docView(doc: Doc, place: DocPlace, bags: BagView[] = []): DocView {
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
  const saysMore = (field: Field): boolean => !inBags.has(field.name ?? "") || field.default !== undefined;
  const tagged = (tag: string): Field[] => doc.fields.filter((field) => field.tag === tag && saysMore(field));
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
  });
  const [result] = tagged("return");
  const returned = texts("return").join("\n\n");
  const [since] = tagged("since");
  const view: DocView = {
    level: place.level,
    deprecated: tagged("deprecated").length > 0 ? prose(texts("deprecated").join("\n\n")) : null,
    badges: doc.fields.flatMap(({ tag }) =>
      stageTag(tag)?.badge && tag !== "deprecated" && place.badges?.includes(tag) === false ? tag : [],
    ),
    description: optional(doc.description, place.level),
    typeParams: texts("typeParam").length > 0 ? tagged("typeParam").map(param) : [],
    params: tagged("param").map(param),
    returns:
      result && (returned !== "" || result.type !== "void") ? param({ ...result, text: returned }) : null,
    fields: tagged("field").map(param),
    bags,
    paramsDescribed: tagged("param").some((field) => field.text !== "" || field.default !== undefined),
    throws: texts("throws").map((text) => prose(text)),
    default: optional(texts("default").join("\n\n")),
    since: versionOf(since),
    see: texts("see").map((text) => prose(text)),
    other: doc.fields.flatMap((field) => {
      const text = field === since && versionOf(since) !== "" ? undefined : leftover(field, place);
      return text === undefined ? [] : [{ title: titleOfTag(field.tag), text: optional(text) }];
    }),
    notes: optional(doc.notes, place.level),
    notesNeedTitle: false,
  };
  const lists = [view.typeParams, view.params, view.fields, bags, view.throws, view.other];
  const titled =
    lists.some(({ length }) => length > 0) || Boolean(view.returns ?? view.default) || view.since !== "";
  view.notesNeedTitle = titled && view.notes !== null && firstBlockKind(doc.notes) !== "heading";
  return view;
}

/** The words of a field that nothing else in the view shows. */
function leftover(field: Field, place: DocPlace): string | undefined {
  if (field.tag === "category") return categoryOf(field).rest || undefined;
  const { display, badge } = stageTag(field.tag) ?? {};
  if (field.tag === "since" || (badge && !display)) return field.text || undefined;
  return display || FACT_TAGS.includes(field.tag) || (isLabel(field) && place.badges)
    ? undefined
    : field.text;
}

function titleOfTag(tag: string): string {
  return tag.charAt(0).toUpperCase() + tag.slice(1);
}
