import { slugOf } from "@podstage/markdown";
import { compareText, type Doc, docsOf, type PublicModule, remember, type Target } from "@podstage/model";
import { compareNames } from "../publication/page-names.ts";
import type { Publication } from "../publication/publication.ts";
import { categoryOf } from "./doc-view.ts";
import { badgesOf } from "./entry-view.ts";
import { moduleTexts } from "./sections.ts";
import type { IndexGroup, IndexItem, Prose } from "./types.ts";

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

/** Everything that a module exports, in alphabetical order: the categories first, then the rest by kind. */
export function indexGroups(publication: Publication, module: PublicModule): IndexGroup[] {
  const groups = new Map<string, IndexGroup>();
  for (const [name, targets] of module.exports) {
    for (const target of targets) {
      if (
        target.is === "item" &&
        (name === "default" ? target.name !== name : target.contents?.declaration === target)
      )
        continue;
      const kind = target.is === "item" ? target.entry.kind : "namespace";
      const docs = docsOfTarget(target);
      const category = docs.flatMap(({ fields }) => fields).find(({ tag }) => tag === "category");
      const title = (category && categoryOf(category).title) || (KIND_GROUPS[kind] ?? kind);
      const anchor = `index-${slugOf(title)}`;
      const group = remember(groups, anchor, () => ({ title, anchor, items: [] }));
      const deprecated = badgesOfTarget(target).includes("deprecated");
      group.items.push({
        name,
        kind,
        link: publication.layout.linkTo(target),
        summary: summaryOf(target),
        deprecated,
      });
    }
  }
  const kinds = Object.values(KIND_GROUPS);
  for (const { items } of groups.values()) items.sort(byName);
  return [...groups.values()].sort(
    (a, b) => kinds.indexOf(a.title) - kinds.indexOf(b.title) || compareText(a.anchor, b.anchor),
  );
}

/** The prose that opens with a target's summary. For a module that is its NAME line after the dash, if it has one. */
export function summaryOf(target: Target): Prose | null {
  if (target.is === "item") {
    const markdown = docsOf(target.entry).find(({ description }) => description !== "")?.description;
    return markdown ? { markdown, level: 2, context: { file: target.page, scope: target } } : null;
  }
  for (const { title, doc, file } of moduleTexts(target)) {
    const abstract = /^NAME$/i.test(title) ? /^\S+\s+[-–—]+\s+(.+)$/s.exec(doc.description)?.[1] : undefined;
    const markdown = /^DESCRIPTION$/i.test(title) ? doc.description : abstract;
    if (markdown) return { markdown, level: 2, context: { file, scope: target } };
  }
  return null;
}

export function badgesOfTarget(target: Target): ReturnType<typeof badgesOf> {
  if (target.is === "item") return badgesOf(target.entry);
  const fields = docsOfTarget(target).flatMap((doc) => doc.fields);
  const doc = { description: "", fields, notes: "" };
  return badgesOf({ kind: "namespace", name: "", exports: [], doc, signatures: [], members: [] });
}

function docsOfTarget(target: Target): Doc[] {
  if (target.is === "item") return docsOf(target.entry);
  const own = target.pages.filter(({ kind }) => kind === "module").map(({ doc }) => doc);
  return target.declaration ? [...own, ...docsOf(target.declaration.entry)] : own;
}

function byName(a: IndexItem, b: IndexItem): number {
  return compareNames(a.name, b.name) || compareText(a.kind, b.kind);
}
