// The groups of a module's exports and of an entry's members: the outline's, then the categories, then the rest.
import { sourceOf } from "@podstage/catalog";
import { plainText, slugOf } from "@podstage/markdown";
import {
  compareText,
  type Doc,
  docsOf,
  type Entry,
  type Field,
  type Item,
  oncePer,
  type Page,
  type PublicModule,
  remember,
  type Target,
} from "@podstage/model";
import type { Prose } from "../view/types.ts";
import { foldersBelowShared, folderTitle } from "./folders.ts";
import type { OutlinePlace, OutlinePlaces } from "./outline-places.ts";
import { compareNames } from "./page-names.ts";

export interface Group<Row> {
  /** Empty for what is in no group, which then comes first. */
  title: string;
  description: Prose | null;
  /** Whether the outline made it. */
  isOutlined: boolean;
  rows: Row[];
}

export interface Export {
  name: string;
  kind: Entry["kind"];
  target: Target;
}

export type ExportGroup = Group<Export> & { anchor: string };

/** In the order of the groups. Values come before types. */
const KIND_GROUPS: Readonly<Record<string, string>> = {
  namespace: "Namespaces",
  class: "Classes",
  function: "Functions",
  const: "Constants",
  variable: "Variables",
  enum: "Enums",
  interface: "Interfaces",
  type: "Types",
};

/** A module with more functions and other values than this, and no categories, is grouped by source folder. */
const MOST_UNGROUPED = 30;

/**
 * Everything that a module exports. What the outline does not name is in alphabetical order: the categories or the folders
 * first, then the rest by kind.
 * @param joinsNamesakes - A type goes into the group of the value that has its name.
 */
export function exportGroups(
  module: PublicModule,
  outline: OutlinePlaces,
  joinsNamesakes: boolean,
): ExportGroup[] {
  const titleOfCategory = oncePer((text: string) => categoryOf({ text }).title);
  const all = [...module.exports].flatMap(([name, targets]) => {
    const listed = targets.filter(
      (target) =>
        target.is === "module" ||
        (name === "default" ? target.name === name : target.contents?.declaration !== target),
    );
    const value = joinsNamesakes ? listed.find((target) => !isTypeOrNamespace(kindOf(target))) : undefined;
    return listed.map((target) => {
      const lead = value && target.is === "item" ? value : target;
      const own = categoriesIn(docsOfTarget(lead));
      const categories = own.length > 0 || lead === target ? own : categoriesIn(docsOfTarget(target));
      const titles = categories.map(({ text }) => titleOfCategory(text)).filter(Boolean);
      return { row: { name, kind: kindOf(target), target }, lead, titles };
    });
  });
  const placesOf = ({ target }: Export): OutlinePlace[] => {
    const places = outline.of.get(target) ?? [];
    const here = places.filter((place) => place.module === module);
    const isHome = (target.is === "item" ? target.module : target.parent) === module;
    return here.length > 0 ? here : places.filter((place) => isHome || !place.module);
  };
  const outlined = outlinedGroups(
    all.map(({ row }) => row),
    placesOf,
    module,
  );
  const folders = all.some(({ titles }) => titles.length > 0)
    ? undefined
    : folderTitles(all.map(({ lead }) => lead));
  const descriptionOf = describer(module);
  const anchorOf = oncePer((title: string) => `index-${slugOf(title)}`);
  const groups = new Map<string, ExportGroup>();
  for (const { row, lead, titles } of all.filter(({ row }) => placesOf(row).length === 0)) {
    const kind = kindOf(lead);
    for (const title of titles.length > 0 ? titles : [folders?.get(lead) || (KIND_GROUPS[kind] ?? kind)]) {
      const anchor = anchorOf(title);
      const { rows } = remember(groups, anchor, () => ({
        title,
        anchor,
        description: descriptionOf(title),
        isOutlined: false,
        rows: [],
      }));
      if (rows.at(-1) !== row) rows.push(row);
    }
  }
  for (const { rows } of groups.values())
    rows.sort((a, b) => compareNames(a.name, b.name) || compareText(a.kind, b.kind));
  const kinds = Object.values(KIND_GROUPS);
  const rest = [...groups.values()].sort(
    (a, b) => kinds.indexOf(a.title) - kinds.indexOf(b.title) || compareText(a.anchor, b.anchor),
  );
  const taken = new Set<string>();
  return [...outlined, ...rest].map((group) => {
    let anchor = anchorOf(group.title);
    for (let count = 2; taken.has(anchor); count++) anchor = `${anchorOf(group.title)}-${count}`;
    taken.add(anchor);
    return { ...group, anchor };
  });
}

/**
 * An entry's members: those that the outline names, then those with no category, then each category where its first member is.
 * A member has one heading, so it is in its first group only.
 * @param categoryOfMember - Gives a member's category, or "".
 */
export function memberGroups(
  owner: Item,
  members: readonly Item[],
  outline: OutlinePlaces,
  categoryOfMember: (member: Item) => string,
): Group<Item>[] {
  const placesOf = (member: Item): OutlinePlace[] =>
    outline.of
      .get(member)
      ?.filter(({ host }) => host === owner)
      .slice(0, 1) ?? [];
  const outlined = outline.nodes.length > 0 ? outlinedGroups(members, placesOf, owner) : [];
  const byTitle = new Map<string, Item[]>([["", []]]);
  for (const member of members)
    if (outlined.length === 0 || placesOf(member).length === 0)
      remember(byTitle, categoryOfMember(member), () => []).push(member);
  const descriptionOf = describer(owner);
  const rest = [...byTitle].flatMap(([title, rows]) => {
    const shown = title || (outlined.some((group) => group.title !== "") ? "Other members" : "");
    return rows.length > 0
      ? { title: shown, description: title ? descriptionOf(title) : null, isOutlined: false, rows }
      : [];
  });
  return [...outlined, ...rest];
}

/** Each run of rows that the outline has in one group. A group inside another has the titles of both. */
function outlinedGroups<Row>(
  rows: readonly Row[],
  placesOf: (row: Row) => OutlinePlace[],
  scope: Target,
): Group<Row>[] {
  const placed = rows
    .flatMap((row) => placesOf(row).map((place) => ({ row, ...place })))
    .sort((a, b) => a.rank - b.rank);
  const descriptionOf = describer(scope);
  const described = new Set<unknown>();
  const groups: Group<Row>[] = [];
  for (const [index, { row, groups: around }] of placed.entries()) {
    if (index === 0 || around.at(-1) !== placed[index - 1]?.groups.at(-1)) {
      const title = around.map((group) => group.title).join(" / ") || (index === 0 ? "" : "Other");
      const fresh = around.filter(
        (group) => group.description !== "" && !described.has(group) && described.add(group),
      );
      const markdown = fresh.map(({ description }) => description).join("\n\n");
      const description = markdown
        ? { markdown, level: 4, context: { file: fresh[0]?.file, scope } }
        : descriptionOf(title);
      groups.push({ title, description, isOutlined: true, rows: [] });
    }
    groups.at(-1)?.rows.push(row);
  }
  return groups;
}

/** The folder of each entry of a large module, unless that would say little. */
function folderTitles(targets: readonly Target[]): Map<Target, string> | undefined {
  const items = targets.filter((target) => target.is === "item");
  const values = items.filter(({ entry }) => !isTypeOrNamespace(entry.kind));
  if ((values.length * 2 > items.length ? items : values).length <= MOST_UNGROUPED) return undefined;
  // What comes from another package is in none of this one's folders.
  const own = items.filter(({ reExport, page }) => !reExport && !page.source.startsWith("../"));
  const folders = foldersBelowShared(own.map(({ page }) => sourceOf(page))).map(([first = ""]) => first);
  const count = new Set(folders.filter(Boolean)).size;
  // A folder for each function is no grouping.
  if (count < 2 || count * 2 > own.length) return undefined;
  return new Map(own.map((item, index) => [item, folderTitle(folders[index] ?? "")]));
}

/** Gives the function that finds what a module's or an entry's `@categoryDescription` says of a group. */
function describer(scope: Target): (title: string) => Prose | null {
  const docs: { doc: Doc; file: Page }[] =
    scope.is === "item"
      ? docsOf(scope.entry).map((doc) => ({ doc, file: scope.page }))
      : [
          ...scope.pages.map((file) => ({ doc: file.doc, file })),
          ...[scope.declaration ?? []]
            .flat()
            .flatMap(({ entry, page }) => docsOf(entry).map((doc) => ({ doc, file: page }))),
        ];
  return (title) => {
    for (const { doc, file } of docs) {
      const field = doc.fields.find((each) => describesGroup(each, title));
      if (field) return { markdown: categoryOf(field).rest, level: 4, context: { file, scope } };
    }
    return null;
  };
}

/** Whether a field is the description of the group with this title. */
export function describesGroup(field: Field, title: string): boolean {
  if (!/^(?:category|group)Description$/i.test(field.tag)) return false;
  const category = categoryOf(field);
  return category.rest !== "" && category.title.toLowerCase() === title.toLowerCase();
}

export function categoriesIn(docs: readonly Doc[]): Field[] {
  return docs.flatMap(({ fields }) => fields.filter(({ tag }) => tag === "category"));
}

/** A category is a title in the index, so anything after its first line has to be shown with the entry. */
export function categoryOf(field: Pick<Field, "text">): { title: string; rest: string } {
  const [title = "", ...rest] = field.text.split("\n");
  return { title: plainText(title), rest: rest.join("\n").trim() };
}

export function docsOfTarget(target: Target): Doc[] {
  if (target.is === "item") return docsOf(target.entry);
  const own = target.pages.filter(({ kind }) => kind === "module").map(({ doc }) => doc);
  return target.declaration ? [...own, ...docsOf(target.declaration.entry)] : own;
}

function kindOf(target: Target): Entry["kind"] {
  return target.is === "item" ? target.entry.kind : "namespace";
}

function isTypeOrNamespace(kind: Entry["kind"]): boolean {
  return kind === "namespace" || kind === "interface" || kind === "type";
}
