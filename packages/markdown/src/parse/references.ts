import type { Definition, RootContent } from "mdast";
import { rewrite } from "./tree.ts";

/** Turns references into inline links. Many texts share a published page, where their labels would clash. */
export function inlineDefinitions(nodes: RootContent[]): RootContent[] {
  const definitions = new Map<string, Definition>();
  const rest = rewrite(nodes, (node) => {
    if (node.type !== "definition") return undefined;
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
    return [];
  });
  return rewrite(rest, (node) => {
    if (node.type !== "linkReference" && node.type !== "imageReference") return undefined;
    const { url = "", title } = definitions.get(node.identifier) ?? {};
    if (node.type === "imageReference") return [{ type: "image", url, title, alt: node.alt }];
    return [{ type: "link", url, title, children: node.children }];
  });
}
