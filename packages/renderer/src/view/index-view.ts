import { isValue, qualified, titleOfItem } from "@podstage/catalog";
import { headingTitles, htmlIds, slugOf } from "@podstage/markdown";
import { docsOf, type Item, type Target, textsOf } from "@podstage/model";
import { isDeprecated } from "../publication/deprecation.ts";
import { docsOfTarget } from "../publication/groups.ts";
import type { Topic } from "../publication/layout.ts";
import type { Publication } from "../publication/publication.ts";
import { calledMembers } from "../publication/sidebar.ts";
import { badgesOf } from "./entry-view.ts";
import { moduleTexts } from "./sections.ts";
import type { IndexGroup, Prose, Reference } from "./types.ts";

/** @param taken - The anchors that the module's page has besides. */
export function indexGroups(
  { layout, forwarding, arrangement }: Publication,
  topic: Topic & { kind: "module" },
  taken: readonly string[],
): IndexGroup[] {
  const { module } = topic;
  const claimed = new Set(taken);
  const anchorsOf = (target: Target): string[] =>
    target.is === "item" && !target.contents
      ? anchorsIn(forwarding.standingInFor(target, topic)).filter(
          (anchor) => !claimed.has(anchor) && claimed.add(anchor),
        )
      : [];
  const calledIn = (target: Target): Reference[] =>
    target.is === "item" && (isValue(target.entry) || target.entry.instance)
      ? calledMembers(target, arrangement).map((member) => ({
          name: titleOfItem(member),
          link: layout.linkTo(member),
        }))
      : [];
  const isInSidebar = (target: Target): boolean =>
    target.is === "item" && !arrangement.ownTypes.userOf.has(target);
  return layout.groupsOf(module).map(({ title, anchor, description, rows }) => ({
    title,
    anchor,
    description,
    items: rows.map(({ name, kind, target }) => ({
      name,
      title: qualified(module, name),
      kind,
      link: layout.linkTo(target),
      summary: summaryOf(target),
      deprecated: isDeprecated(target),
      anchors: anchorsOf(target),
      members: calledIn(target),
      isInSidebar: isInSidebar(target),
    })),
    isInSidebar: rows.some(({ target }) => isInSidebar(target)),
  }));
}

/** The anchors that an entry and its members had on their module's page, and those in their prose. */
function anchorsIn(all: readonly Item[]): string[] {
  const texts = all.flatMap(({ entry }) => docsOf(entry).flatMap(textsOf));
  const headings = texts
    .filter((text) => /^#/m.test(text))
    .flatMap((text) => headingTitles(text).map(slugOf));
  const ids = texts
    .filter((text) => /\b(?:id|name)=/.test(text))
    .flatMap((text) => htmlIds(text).map((id) => `user-content-${id}`));
  const own = [all[0]?.anchor ?? "", ...all.map(({ hashedAnchor }) => hashedAnchor)];
  return [...own, ...headings, ...ids].filter((anchor) => anchor !== "");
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
