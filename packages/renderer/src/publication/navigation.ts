import { lastName, type PublicModule } from "@podstage/model";
import type { NavNode } from "../view/types.ts";
import type { Topic } from "./layout.ts";
import { compareNames } from "./page-names.ts";

/** The one tree of published pages, from which come the sidebar, the index pages and the sitemap. */
export interface Navigation {
  guides: NavNode[];
  modules: NavNode[];
  /** The nodes from the top down to a page's own, by the page's path. */
  trails: ReadonlyMap<string, NavNode[]>;
}

export function buildNavigation(topics: readonly Topic[], isSite: boolean): Navigation {
  const guides: NavNode[] = [];
  const modules: NavNode[] = [];
  const trails = new Map<string, NavNode[]>();
  const paths = new Map<PublicModule | undefined, string>();
  for (const topic of topics) {
    const { path } = topic;
    const node: NavNode = {
      title: labelOf(topic),
      group: topic.kind === "module" ? "" : topic.group,
      link: { page: path, anchor: "" },
      children: [],
    };
    if (topic.kind === "module") paths.set(topic.module, path);
    const above = trails.get(paths.get(parentOf(topic)) ?? "") ?? [];
    (above.at(-1)?.children ?? (topic.kind === "guide" ? guides : modules)).push(node);
    trails.set(path, [...above, node]);
  }
  const namespaces = new Set(paths.values());
  const isEntry = ({ link }: NavNode): number => Number(isSite && !namespaces.has(link.page));
  // On the site the namespaces come first, and the entries keep their order.
  for (const { children } of flatten(modules))
    children.sort((a, b) => isEntry(a) - isEntry(b) || (isEntry(a) ? 0 : compareNames(a.title, b.title)));
  return { guides, modules, trails };
}

/** The nodes and all below them, each before its children. */
export function flatten(nodes: readonly NavNode[]): NavNode[] {
  return nodes.flatMap((node) => [node, ...flatten(node.children)]);
}

/** A namespace goes by its last name, and an entry that shares its name also by its kind. */
function labelOf(topic: Topic): string {
  if (topic.kind === "guide") return topic.title;
  if (topic.kind === "module") return topic.module.parent ? lastName(topic.title) : topic.title;
  const { name, module, entry } = topic.item;
  return module.exports.get(name)?.length === 1 ? name : `${name} (${entry.kind})`;
}

function parentOf(topic: Topic): PublicModule | undefined {
  if (topic.kind === "guide") return undefined;
  return topic.kind === "module" ? topic.module.parent : topic.item.module;
}
