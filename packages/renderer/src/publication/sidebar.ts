// The sidebar, for the site and for other tools' sites: what the outline names, in its order, and then the rest.
import { isCallable, isValue, type OutlineNode, resolved, titleOfItem } from "@podstage/catalog";
import type { Item, Page, PublicModule, Target } from "@podstage/model";
import type { Link } from "../view/types.ts";
import type { Arrangement } from "./arrangement.ts";
import type { Layout, Topic } from "./layout.ts";
import { isImported, isReadme, labelOf } from "./navigation.ts";
import { compareNames } from "./page-names.ts";

export interface SidebarNode {
  title: string;
  /** Null for a group that is no page. */
  link: Link | null;
  /** What it stands for. A group stands for nothing. */
  target?: Target | Page;
  children: SidebarNode[];
}

/** The members of a value that are called, which readers look for as they do for an export. */
export function calledMembers(owner: Item, { members }: Arrangement): Item[] {
  return members.withHeadings(owner).filter((member) => isCallable(resolved(member).entry));
}

/** @param listsAll - Entries that are on their module's page are listed too. With an outline they always are. */
export function buildSidebar(
  layout: Layout,
  arrangement: Arrangement,
  listsAll = arrangement.outline.nodes.length > 0,
): SidebarNode[] {
  const { outline, ownTypes } = arrangement;
  const isLeft = (target: Target | Page): boolean => !outline.of.has(target);
  const pageNode = (
    topic: Topic,
    target: Target | Page | undefined,
    children: SidebarNode[],
  ): SidebarNode => ({
    title: labelOf(topic),
    link: { page: topic.path, anchor: "" },
    ...(target && { target }),
    children,
  });
  const itemNode = (item: Item): SidebarNode => {
    const topic = layout.topicOf(item);
    const called = isValue(item.entry) ? calledMembers(item, arrangement).filter(isLeft) : [];
    const title = topic?.kind === "entry" && topic.item === item ? labelOf(topic) : titleOfItem(item);
    return { title, link: layout.linkTo(item), target: item, children: called.map(itemNode) };
  };
  const modules = layout.topics.flatMap((topic) => (topic.kind === "module" ? topic : []));
  const namespaces = new Map<PublicModule | undefined, (Topic & { kind: "module" })[]>();
  for (const topic of modules.filter(({ module }) => isLeft(module)))
    namespaces.set(topic.module.parent, [...(namespaces.get(topic.module.parent) ?? []), topic]);
  const moduleNodes = (parent: PublicModule | undefined): SidebarNode[] =>
    (namespaces.get(parent) ?? []).map((topic) => pageNode(topic, topic.module, restOf(topic.module)));

  const restOf = (module: PublicModule): SidebarNode[] => {
    const listedPages = new Set<Topic>();
    const isListed = (item: Item): boolean => isLeft(item) && isImported(item) && !ownTypes.userOf.has(item);
    const groups = layout.groupsOf(module).flatMap(({ title, rows }): SidebarNode[] => {
      const children = rows.flatMap(({ name, target }): SidebarNode[] => {
        const topic =
          target.is === "item" && target.name === name && isListed(target)
            ? layout.topicOf(target)
            : undefined;
        if (!topic || topic.kind === "guide" || topic.module !== module || target.is !== "item") return [];
        if (topic.kind === "module") return listsAll ? [itemNode(target)] : [];
        if (topic.kind === "entry")
          return topic.item === target || topic.item.name !== name ? [itemNode(target)] : [];
        return listedPages.has(topic) || !listedPages.add(topic)
          ? []
          : [pageNode(topic, undefined, topic.items.filter(isListed).map(itemNode))];
      });
      const isOwnPage = children.length === 1 && children[0]?.title === title && !children[0].target;
      return children.length === 0 || isOwnPage ? children : [{ title, link: null, children }];
    });
    const readme = layout.readmeOf(module);
    return [
      ...(readme ? [pageNode(readme, readme.guide, [])] : []),
      ...moduleNodes(module).sort((a, b) => compareNames(a.title, b.title)),
      ...groups,
    ];
  };

  const fromOutline = (node: OutlineNode): SidebarNode => {
    const children = node.children.map(fromOutline);
    const target =
      node.target && "contents" in node.target ? (node.target.contents ?? node.target) : node.target;
    const topic = layout.topicOf(target ?? node);
    let own: SidebarNode = topic ? pageNode(topic, target, []) : { title: "", link: null, children: [] };
    if (target && "is" in target)
      own = target.is === "item" ? itemNode(target) : { ...own, children: restOf(target) };
    return { ...own, title: node.title || own.title, children: [...children, ...own.children] };
  };

  const guides: SidebarNode[] = [];
  for (const topic of layout.topics) {
    if (topic.kind !== "guide" || isReadme(topic) || !isLeft(topic.guide)) continue;
    if (topic.group && guides.at(-1)?.title !== topic.group)
      guides.push({ title: topic.group, link: null, children: [] });
    ((topic.group && guides.at(-1)?.children) || guides).push(pageNode(topic, topic.guide, []));
  }
  return [...outline.nodes.map(fromOutline), ...guides, ...moduleNodes(undefined)];
}
