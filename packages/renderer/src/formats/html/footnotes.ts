import { rewrite } from "@podstage/markdown";
import { remember } from "@podstage/model";
import type { Properties } from "hast";
import type { FootnoteDefinition, RootContent } from "mdast";

/**
 * A text with its footnotes as a list at its end. Each links to the places that use it, and they to it.
 * @param idOf - Gives an id that nothing else on the page has.
 */
export function withLinkedFootnotes(nodes: RootContent[], idOf: (words: string) => string): RootContent[] {
  if (nodes.at(-1)?.type !== "footnoteDefinition") return nodes;
  const ids = new Map<string | null | undefined, { own: string; uses: string[] }>();
  const idsOf = (number: string | null | undefined): { own: string; uses: string[] } =>
    remember(ids, number, () => ({ own: idOf(`fn ${number}`), uses: [] }));
  const linked = rewrite(nodes, (node) => {
    if (node.type !== "footnoteReference") return undefined;
    const { own, uses } = idsOf(node.label);
    const id = idOf(`fnref ${node.label}`);
    uses.push(id);
    const properties = { id, href: `#${own}`, role: "doc-noteref", ariaLabel: `Footnote ${node.label}` };
    return [element("sup", {}, [element("a", properties, [{ type: "text", value: `[${node.label}]` }])])];
  });
  const item = ({ label, children }: FootnoteDefinition): RootContent => {
    const { own, uses } = idsOf(label);
    const back = uses.flatMap((id): RootContent[] => [
      { type: "text", value: " " },
      element(
        "a",
        { href: `#${id}`, role: "doc-backlink", ariaLabel: `Back to the text of footnote ${label}` },
        [{ type: "text", value: "↩\uFE0E" }],
      ),
    ]);
    const last = children.at(-1);
    const blocks =
      last?.type === "paragraph"
        ? [...children.slice(0, -1), { ...last, children: [...last.children, ...back] } as RootContent]
        : [...children, ...back];
    return element("li", { id: own }, blocks);
  };
  const items = linked.flatMap((node) => (node.type === "footnoteDefinition" ? item(node) : []));
  return [...linked.slice(0, -items.length), element("ol", { className: ["footnotes"] }, items)];
}

function element(hName: string, hProperties: Properties, children: RootContent[]): RootContent {
  return { type: "element", data: { hName, hProperties }, children };
}
