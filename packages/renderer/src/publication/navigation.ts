import { lastName, oncePer, type PublicModule } from "@podstage/model";
import type { NavNode } from "../view/types.ts";
import type { Arrangement } from "./arrangement.ts";
import type { Layout, Topic } from "./layout.ts";
import { compareNames } from "./page-names.ts";

/** The tree of published pages, from which come the index pages and the trail above each page. */
export interface Navigation {
  guides: NavNode[];
  /** Without the pages of the types that are not exported, or that stand with a function. */
  modules: NavNode[];
  /** The nodes from the top down to a page's own, by the page's path. */
  trails: ReadonlyMap<string, NavNode[]>;
}

export function buildNavigation(
  layout: Layout,
  { ownTypes, outline }: Arrangement,
  isSite: boolean,
): Navigation {
  const { topics } = layout;
  const guides: NavNode[] = [];
  const modules: NavNode[] = [];
  const nodeOf = (topic: Topic): NavNode => ({
    title: labelOf(topic),
    group: topic.kind === "module" ? "" : topic.group,
    link: { page: topic.path, anchor: "" },
    children: [],
  });
  const ofModules = new Map(
    topics.flatMap((topic) => (topic.kind === "module" ? [[topic.module, nodeOf(topic)] as const] : [])),
  );
  const trailTo = oncePer((module: PublicModule | undefined): NavNode[] =>
    module ? [...trailTo(module.parent), ...[ofModules.get(module) ?? []].flat()] : [],
  );
  const trails = new Map<string, NavNode[]>();
  const ranks = new Map<NavNode, number>();
  for (const topic of topics) {
    const node = (topic.kind === "module" && ofModules.get(topic.module)) || nodeOf(topic);
    const above =
      topic.kind === "guide" ? [] : trailTo(topic.kind === "module" ? topic.module.parent : topic.module);
    trails.set(topic.path, [...above, node]);
    const subject = topic.kind === "module" ? topic.module : topic.items[0];
    const place = subject && outline.of.get(subject)?.[0];
    // On the site the namespaces come first, and the entries keep their order.
    ranks.set(node, place ? place.rank - Number.MAX_SAFE_INTEGER : Number(isSite && topic.kind !== "module"));
    const isMinor =
      topic.kind === "entry"
        ? !place && (ownTypes.userOf.has(topic.item) || !isImported(topic.item))
        : isReadme(topic);
    if (!isMinor) (above.at(-1)?.children ?? (topic.kind === "guide" ? guides : modules)).push(node);
  }
  for (const module of ofModules.keys()) {
    const readme = layout.readmeOf(module);
    if (readme) trails.set(readme.path, [...trailTo(module), nodeOf(readme)]);
  }
  for (const { children } of ofModules.values())
    children.sort(
      (a, b) =>
        (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0) || (ranks.get(a) ? 0 : compareNames(a.title, b.title)),
    );
  return { guides, modules, trails };
}

/** Whether readers can name an entry in their code, as they can an export or a global. */
export function isImported({ exports, entry }: Topic["items"][number]): boolean {
  return exports.length > 0 || entry.addsTo !== undefined;
}

export function isReadme(topic: Topic): boolean {
  return topic.kind === "guide" && topic.readmeOf !== undefined;
}

/** A namespace goes by its last name, and an entry that shares its name also by its kind. */
export function labelOf(topic: Topic): string {
  if (topic.kind === "module") return topic.module.parent ? lastName(topic.title) : topic.title;
  if (topic.kind !== "entry") return isReadme(topic) ? "README" : topic.title;
  const { name, module, entry } = topic.item;
  const isAlone = module.exports
    .get(name)
    ?.every((other) => other.is === "item" && topic.items.includes(other));
  return isAlone === false ? `${topic.title} (${entry.kind})` : topic.title;
}
