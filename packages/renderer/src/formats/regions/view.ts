// The data of the template `markdown/region`.
import { resolved, titleOfItem } from "@podstage/catalog";
import { codeFence, findFences, readMarks } from "@podstage/markdown";
import { docsOf, type Item, type Target, textsOf } from "@podstage/model";
import { isDeprecated } from "../../publication/deprecation.ts";
import type { Publication } from "../../publication/publication.ts";
import { membersBag } from "../../view/bag-view.ts";
import { entryView } from "../../view/entry-view.ts";
import { summaryOf } from "../../view/index-view.ts";
import { moduleTexts } from "../../view/sections.ts";
import type { BagFieldView, Code, EntryView, IndexItem, Link, ParamView, Prose } from "../../view/types.ts";
import { itemsOf, type Subject } from "./subject.ts";

/** Only what the region asks for is filled in. */
export interface RegionView {
  /** That of its top headings. */
  level: number;
  /** A group has a title only if there are several. */
  groups: { title: string; description: Prose | null; entries: EntryView[]; index: IndexRow[] }[];
  /** A usage fence's code, or the signatures. */
  signatures: Code[] | string;
  /** A table each. Only one of several has a title. */
  options: { title: string; fields: BagFieldView[]; unlisted: Code[]; alternatives: Code[] }[];
  examples: Prose[];
}

type IndexRow = Pick<IndexItem, "title" | "link" | "summary" | "deprecated">;

/** A string says that the subject has no such part. */
export function regionView(publication: Publication, subject: Subject, level: number): RegionView | string {
  const empty: RegionView = { level, groups: [], signatures: [], options: [], examples: [] };
  const item = subject.is === "item" ? subject.item : undefined;
  const filled = <Key extends keyof RegionView>(
    key: Key,
    value: RegionView[Key] & { length: number },
  ): RegionView | string =>
    value.length > 0
      ? { ...empty, [key]: value }
      : `\`${subject.name}\` has no ${subject.part === "whole" ? "entries" : subject.part} to show. Ask for another part, or remove the region.`;
  switch (subject.part) {
    case "whole":
    case "index":
      return filled("groups", groupsOf(publication, subject, level));
    case "signature":
      return filled("signatures", item ? signatureOf(publication, item) : []);
    case "options":
      return filled("options", item ? optionsOf(publication, item) : []);
    case "examples":
      return filled(
        "examples",
        subject.is === "group"
          ? subject.groups.flatMap(itemsOf).flatMap(examplesOf)
          : examplesOf(subject.is === "item" ? subject.item : subject.module),
      );
  }
}

function groupsOf(publication: Publication, subject: Subject, level: number): RegionView["groups"] {
  const groups =
    subject.is === "item"
      ? [{ title: "", description: null, items: [subject.item], listed: subject.item.members }]
      : subject.groups.map((group) => ({
          ...group,
          items: itemsOf(group),
          listed: group.rows.map(({ target }) => target),
        }));
  const isTitled = subject.is === "module" && groups.length > 1;
  const isIndex = subject.part === "index";
  const shown = new Set<Item>();
  return groups.flatMap(({ title, description, items, listed }) => {
    const below = level + Number(isTitled && title !== "");
    const view = {
      title: isTitled ? title : "",
      description: description && { ...description, level: below },
      entries: (isIndex ? [] : items)
        .filter((item) => !shown.has(item) && shown.add(item))
        .map((item) => entryView(publication, item, below)),
      index: isIndex ? listed.map((target) => indexRow(publication, target)) : [],
    };
    return view.entries.length + view.index.length > 0 ? view : [];
  });
}

function indexRow({ layout }: Publication, target: Target): IndexRow {
  return {
    title: target.is === "item" ? titleOfItem(target) : target.name.name,
    link: layout.linkTo(target),
    summary: summaryOf(target),
    deprecated: isDeprecated(target),
  };
}

function signatureOf(publication: Publication, item: Item): RegionView["signatures"] {
  const { usage, overloads } = entryView(publication, item, 1);
  return usage || overloads.flatMap(({ signatures }) => signatures);
}

/** The fields of what a function or a constructor takes, or else its parameters. A type's are its members. */
function optionsOf(publication: Publication, item: Item): RegionView["options"] {
  const made = item.members.find(({ entry }) => entry.kind === "constructor");
  const docs = entryView(publication, made ?? item, 1).overloads.map(({ doc }) => doc);
  const all = docs.flatMap(({ bags, props }) => [
    ...(props ? [props] : []),
    ...bags.filter(({ isArgument, isProps }) => isArgument && !isProps),
  ]);
  const bags = [...new Map(all.map((bag) => [bag.fields.map(({ name }) => name).join(), bag])).values()];
  if (bags.length > 0) return bags.map((bag) => ({ ...bag, title: bags.length > 1 ? bag.title : "" }));
  const members = item.members.filter(({ entry }) => entry.kind === "property" || entry.kind === "method");
  const params = docs.flatMap((doc) => doc.params);
  const fields =
    params.length > 0
      ? parameterRows(params, publication.layout.linkTo(item))
      : membersBag(publication, item, members).fields;
  return fields.length > 0 ? [{ title: "", fields, unlisted: [], alternatives: [] }] : [];
}

/** Each name once. If some are fields, such as `options.signal`, those are the options. */
function parameterRows(params: readonly ParamView[], link: Link): BagFieldView[] {
  const fields = params.filter(({ name }) => name.includes("."));
  const rows = new Map<string, BagFieldView>();
  for (const { label, type, text, optional, rest, ...facts } of fields.length > 0 ? fields : params) {
    const name = fields.length > 0 ? label.slice(label.indexOf(".") + 1) : label;
    const marks = { optional: optional || rest, isInline: true, deprecated: false, varies: false };
    if (type && !rows.has(name)) rows.set(name, { ...facts, ...marks, name, type, link, summary: text });
  }
  return [...rows.values()];
}

/** The fences in an entry's prose, or in a module's own sections. */
function examplesOf(target: Target): Prose[] {
  const texts =
    target.is === "item"
      ? docsOf(resolved(target).entry).map((doc) => ({ doc, file: resolved(target).proseOwner.page }))
      : moduleTexts(target);
  const fences = texts.flatMap(({ doc, file }) =>
    textsOf({ ...doc, fields: [] })
      .flatMap(findFences)
      .filter(({ info }) => info === "" || readMarks(info))
      .map(
        ({ info, code }): Prose => ({
          markdown: codeFence(info, code),
          level: 2,
          context: { file, scope: target },
        }),
      ),
  );
  return [...new Map(fences.map((prose) => [prose.markdown, prose])).values()];
}
