// An entry's signatures with their prose, and the lists of fields below them.
import {
  type FieldChoices,
  fieldChoicesOf,
  namesInSignature,
  overloadAnchor,
  type Resolved,
} from "@podstage/catalog";
import { type Doc, hasProse, type Item, lastName, type Signature } from "@podstage/model";
import { shortCall } from "@podstage/tokenizer";
import { propsParameter } from "../publication/components.ts";
import type { Publication } from "../publication/publication.ts";
import { bagsOf } from "./bag-view.ts";
import { type DocPlace, docView } from "./doc-view.ts";
import { type Bag, bagView, chosenParams, isResult, joinedBags } from "./field-lists.ts";
import { folding, type NumberedSignature, overloadGroups } from "./overloads.ts";
import type { BagFieldView, BagView, Code, DocView, EntryView, OverloadView, ParamView } from "./types.ts";

const MOST_OTHER_CALLS = 3;

/** Where an entry is shown. */
export interface OverloadPlace {
  publication: Publication;
  item: Item;
  level: number;
  badges: readonly string[];
  /** The titles of its members' groups. */
  groups: readonly string[];
}

/** One group, before it is known what is folded. */
interface Draft {
  view: OverloadView;
  bags: Bag[];
  /** The signatures that are shown here. */
  signatures: Code[];
  /** The parameter that has a component's props. */
  props: string | undefined;
}

export function overloadViews(
  where: OverloadPlace,
  whole: Resolved,
): Pick<EntryView, "doc" | "overloads" | "closing" | "foldLabel"> {
  const { publication, item } = where;
  const own = overloadGroups(whole.entry);
  const drafts = own.groups.map(({ signatures, doc }) => draftOf(where, whole, item, signatures, doc));
  const declaration = drafts[0]?.signatures ?? [];
  for (const call of publication.lists.callsOf(item))
    for (const { signatures, doc } of overloadGroups(call.entry).groups) {
      const draft = draftOf(where, call, call.declarer, signatures, doc);
      draft.view.title = "Call";
      draft.signatures = draft.signatures.map((code) => ({
        ...code,
        text: lastName(item.name) + code.text,
        anchor: "",
      }));
      // Calls with no prose of their own stand with the property, above its prose.
      if (drafts.length === 1 && drafts[0] && !hasProse(doc))
        drafts[0].signatures = [...declaration, ...draft.signatures.splice(0)];
      drafts.push(draft);
    }
  const groups = drafts.filter(({ signatures }) => signatures.length > 0);
  const leading = drafts.length > own.groups.length ? declaration.length : 0;
  const calls = groups
    .map(({ signatures }, index) => ({ signatures: signatures.slice(index === 0 ? leading : 0) }))
    .filter(({ signatures }) => signatures.length > 0);
  const open = folding(calls, whole.entry.usage !== undefined);
  const openGroups = open.signatures === 0 ? 1 : open.groups + groups.length - calls.length;
  for (const [index, { view, signatures }] of groups.entries()) {
    view.isFolded = index >= openGroups;
    const count = view.isFolded
      ? signatures.length
      : open.signatures && open.signatures + (index === 0 ? leading : 0);
    [view.shown, view.folded] = [signatures.slice(0, count), signatures.slice(count)];
    view.foldLabel = foldLabel(view.folded, count > 0);
    if (count > 0 && view.folded.length > 0) view.otherCalls = otherCalls(view);
  }
  addFieldLists(where, drafts, fieldChoicesOf(whole.entry));
  const viewOf = (doc: Doc | undefined): DocView | null => (doc ? docView(doc, placeOf(where, whole)) : null);
  return {
    doc: viewOf(own.opening),
    overloads: drafts.map(({ view }) => view),
    closing: viewOf(own.closing),
    foldLabel: foldLabel(
      groups.flatMap(({ view }) => (view.isFolded ? view.shown : [])),
      true,
    ),
  };
}

function otherCalls({ shown, folded }: OverloadView): string[] {
  const [known, all] = [shown, folded].map((codes) =>
    codes.map(({ text }) => shortCall(text, 0).replace(/^(?:function|static) |<…>/g, "")),
  );
  const others = [...new Set(all)].filter((call) => !known?.includes(call));
  return others.length > MOST_OTHER_CALLS ? [...others.slice(0, MOST_OTHER_CALLS), "…"] : others;
}

/** @param follows - Whether another signature is shown above them. */
function foldLabel({ length }: readonly Code[], follows: boolean): string {
  if (length === 0) return "";
  if (follows) return `${length} more ${length === 1 ? "overload" : "overloads"}`;
  return length === 1 ? "Full signature" : `${length} full signatures`;
}

function placeOf(
  { item, level, badges, groups }: OverloadPlace,
  { proseOwner, names }: Resolved,
  signature?: Signature,
): DocPlace {
  return {
    level: level + 1,
    prose: { file: proseOwner.page, scope: proseOwner },
    code: { scope: item, names: signature ? namesInSignature(names, signature) : names },
    signature: signature?.text,
    badges,
    groups,
  };
}

/** @param declarer - What the signatures' member lists are relative to. */
function draftOf(
  where: OverloadPlace,
  shown: Resolved,
  declarer: Item,
  all: readonly NumberedSignature[],
  doc: Doc,
): Draft {
  const { publication, item } = where;
  const bags = all.flatMap((signature) => bagsOf(publication, declarer, signature, item));
  const context = { scope: item, names: shown.names };
  const signatures = all.map(({ text, initialValue, decorators = [], number }) => ({
    text: [...decorators, initialValue === undefined ? text : `${text} = ${initialValue}`].join("\n"),
    context,
    anchor: number ? overloadAnchor(item.anchor, number) : "",
  }));
  const view = docView(doc, placeOf(where, shown, all[0]), bags);
  return {
    view: {
      title: "Overload",
      signatures,
      doc: view,
      shown: [],
      folded: [],
      foldLabel: "",
      otherCalls: [],
      isFolded: false,
    },
    bags,
    signatures,
    props: all[0] && propsParameter(item, all[0]),
  };
}

/** Each list is with the first overload that has it or, if that is folded, with the first of all. */
function addFieldLists(
  { publication, item }: OverloadPlace,
  drafts: readonly Draft[],
  choices: FieldChoices,
): void {
  const lists = joinedBags(drafts.flatMap((draft) => draft.bags.map((bag) => ({ ...bag, draft }))));
  for (const draft of drafts) {
    const { doc } = draft.view;
    const own = lists
      .filter((list) => (list.draft.view.isFolded ? drafts[0] : list.draft) === draft)
      .map(({ draft: _draft, ...bag }) => bag);
    const listed = own.find(({ name }) => name === draft.props);
    const inline =
      draft.props === undefined
        ? []
        : doc.params.filter(({ name }) => name === `${draft.props}.${lastName(name)}`);
    const type = doc.params.find(({ name }) => name === draft.props)?.type;
    if (draft.props !== undefined && choices.hidden !== "all" && (listed || (type && inline.length > 0))) {
      const rows = inline.flatMap((param) =>
        listed?.fields.some(({ name }) => name === lastName(param.name))
          ? []
          : inlineField(param, publication, item),
      );
      const bag = {
        name: draft.props,
        unlisted: [],
        alternatives: [],
        ...listed,
        type: (listed?.type ?? type) as Code,
        title: "Props",
      };
      doc.props = bagView({ ...bag, fields: [...(listed?.fields ?? []), ...rows] }, choices) ?? null;
      // A cell holds one paragraph.
      doc.arguments = doc.arguments.filter((param) => !inline.includes(param) || !isOneParagraph(param));
    }
    doc.bags = own.flatMap((bag): BagView[] => {
      const view = bagView(bag, choices);
      return view
        ? [{ ...view, isArgument: !isResult(bag), isProps: bag === listed && doc.props !== null }]
        : [];
    });
    const isWorthListing = (params: readonly ParamView[]): boolean => params.some(({ saysMore }) => saysMore);
    const [params, fields] = [doc.arguments, doc.listedFields].map((list) => chosenParams(list, choices));
    doc.arguments = params && isWorthListing(params) ? params : [];
    doc.listedFields = fields && isWorthListing(fields) ? fields : [];
  }
}

function isOneParagraph({ text }: ParamView): boolean {
  return !text || !/\n\s*\n|(?:^|\n)\s*(?:[-*+>#|]\s|\d+[.)]\s|```|~~~|<)/.test(text.markdown);
}

function inlineField(param: ParamView, { layout }: Publication, item: Item): BagFieldView[] {
  const { name, type, optional, default: value, only, constraint, text: summary } = param;
  const facts = { optional, default: value, only, constraint, deprecated: false, varies: false };
  return type
    ? [{ ...facts, name: lastName(name), link: layout.linkTo(item), type, summary, isInline: true }]
    : [];
}
