import { posix } from "node:path";
import { digestOf } from "@podstage/model";
import type { Output } from "../../input.ts";
import type { Publication } from "../../publication/publication.ts";
import type { SidebarNode } from "../../publication/sidebar.ts";
import type { Link } from "../../view/types.ts";

/** The navigation tree in the form that VitePress or Docusaurus takes as a sidebar, if the Markdown is meant for one. */
export function planSidebar(publication: Publication): Output[] {
  const { input } = publication;
  const { markdownFlavor = "github" } = input.settings;
  const generator = markdownFlavor === "github" ? input.hostSite?.generator : markdownFlavor;
  if (!generator) return [];
  const pathOf = ({ page }: Link): string => posix.join(input.hostSite?.folder ?? "", page);
  const forVitePress = ({ title, link, children }: SidebarNode): object => ({
    text: title.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    ...(link && { link: `/${pathOf(link)}${link.anchor && `#${link.anchor}`}` }),
    ...(children.length > 0 && { collapsed: true, items: children.map(forVitePress) }),
  });
  // Docusaurus finds a document by its id, but a place in one only by a URL, which its own config decides. So it gets the pages.
  const listed = new Set<string>();
  const forDocusaurus = ({ title: label, link, children }: SidebarNode): object[] => {
    const id = link && !listed.has(link.page) && !link.anchor ? pathOf(link) : undefined;
    if (link && id) listed.add(link.page);
    const items = children.flatMap(forDocusaurus);
    if (items.length > 0)
      return [{ type: "category", label, ...(id && { link: { type: "doc", id } }), items }];
    return id ? [{ type: "doc", id, label }] : [];
  };
  const nodes = [
    { title: "Overview", link: { page: "index", anchor: "" }, children: [] },
    ...publication.sidebar(),
  ];
  const items = generator === "vitepress" ? nodes.map(forVitePress) : nodes.flatMap(forDocusaurus);
  const text = `${JSON.stringify(items, null, 2)}\n`;
  return [{ path: "stage3/sidebar.json", key: digestOf(text), render: async () => text }];
}
