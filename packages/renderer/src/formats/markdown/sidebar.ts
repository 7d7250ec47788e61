import { posix } from "node:path";
import { digestOf } from "@podstage/model";
import type { Output } from "../../input.ts";
import type { Publication } from "../../publication/publication.ts";
import type { NavNode } from "../../view/types.ts";

/** The navigation tree in the form that VitePress or Docusaurus takes as a sidebar, if the Markdown is meant for one. */
export function planSidebar(publication: Publication): Output[] {
  const { input, navigation } = publication;
  const { markdownFlavor = "github" } = input.settings;
  const generator = markdownFlavor === "github" ? input.hostSite?.generator : markdownFlavor;
  if (!generator) return [];
  const pathOf = ({ link }: NavNode): string => posix.join(input.hostSite?.folder ?? "", link.page);
  const forVitePress = (node: NavNode): object => ({
    text: node.title.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    link: `/${pathOf(node)}`,
    ...(node.children.length > 0 && { collapsed: true, items: node.children.map(forVitePress) }),
  });
  const forDocusaurus = (node: NavNode): object => {
    const link = { type: "doc", id: pathOf(node) };
    return node.children.length === 0
      ? { ...link, label: node.title }
      : { type: "category", label: node.title, link, items: node.children.map(forDocusaurus) };
  };
  const overview: NavNode = {
    title: "Overview",
    group: "",
    link: { page: "index", anchor: "" },
    children: [],
  };
  const items = [overview, ...navigation.guides, ...navigation.modules].map(
    generator === "vitepress" ? forVitePress : forDocusaurus,
  );
  const text = `${JSON.stringify(items, null, 2)}\n`;
  return [{ path: "stage3/sidebar.json", key: digestOf(text), render: async () => text }];
}
