import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { isTangled } from "./limits.ts";

const OPTIONS = { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] };
/** What a node says apart from its children, and whichever way it is written. */
const MEANINGFUL = ["url", "title", "alt", "identifier", "value", "depth", "ordered", "checked"];
/** Emphasis or brackets that nest so deeply that walking the tree could overflow the stack. */
const DEEP_INLINE = /(?:[[*_]\s*){200}/;

/**
 * A key that is equal for two texts when only a formatter, or a person re-wrapping lines, set them apart.
 * @param codeKey - Gives the same for the code in a fence.
 */
export function proseKey(markdown: string, codeKey: (code: string) => string): string {
  const nodeKey = (node: Nodes): string => {
    if (node.type === "text") return node.value;
    if (node.type === "break") return " ";
    if (node.type === "code") return `⟨code ${node.lang ?? ""} ${node.meta ?? ""} ${codeKey(node.value)}⟩`;
    const facts = MEANINGFUL.map((name): unknown => Reflect.get(node, name) ?? "").join("|");
    return `⟨${node.type} ${facts}${"children" in node ? node.children.map(nodeKey).join("") : ""}⟩`;
  };
  const key =
    isTangled(markdown) || DEEP_INLINE.test(markdown) ? markdown : nodeKey(fromMarkdown(markdown, OPTIONS));
  return key.replace(/\s+/g, " ").trim();
}
