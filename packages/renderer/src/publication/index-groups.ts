// The order of a module's index, which on the site is also that of its entries and of the sidebar.
import { plainText, slugOf } from "@podstage/markdown";
import {
  compareText,
  type Doc,
  docsOf,
  type Entry,
  type Field,
  oncePer,
  type PublicModule,
  remember,
  type Target,
} from "@podstage/model";
import { compareNames } from "./page-names.ts";

export interface ExportGroup {
  title: string;
  anchor: string;
  exports: { name: string; kind: Entry["kind"]; target: Target }[];
}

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

/**
 * Everything that a module exports, in alphabetical order: the categories first, then the rest by kind.
 * @param joinsNamesakes - A type goes into the group of the value that has its name.
 */
export function exportGroups(module: PublicModule, joinsNamesakes: boolean): ExportGroup[] {
  const groups = new Map<string, ExportGroup>();
  const [titleOfCategory, anchorOf] = [
    oncePer((text: string) => categoryOf({ text }).title),
    oncePer(slugOf),
  ];
  for (const [name, all] of module.exports) {
    const targets = all.filter(
      (target) =>
        target.is === "module" ||
        (name === "default" ? target.name === name : target.contents?.declaration !== target),
    );
    const value = targets.find((target) => !["namespace", "interface", "type"].includes(kindOf(target)));
    for (const target of targets) {
      const joined = joinsNamesakes && value && target.is === "item" ? [value, target] : [target];
      let category: Field | undefined;
      for (const each of joined)
        for (const { fields } of docsOfTarget(each))
          category ??= fields.find(({ tag }) => tag === "category");
      const kind = kindOf(joined[0] ?? target);
      const title = (category && titleOfCategory(category.text)) || (KIND_GROUPS[kind] ?? kind);
      const anchor = `index-${anchorOf(title)}`;
      remember(groups, anchor, () => ({ title, anchor, exports: [] })).exports.push({
        name,
        kind: kindOf(target),
        target,
      });
    }
  }
  const kinds = Object.values(KIND_GROUPS);
  for (const { exports } of groups.values())
    exports.sort((a, b) => compareNames(a.name, b.name) || compareText(a.kind, b.kind));
  return [...groups.values()].sort(
    (a, b) => kinds.indexOf(a.title) - kinds.indexOf(b.title) || compareText(a.anchor, b.anchor),
  );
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
