// Footnotes, which are numbered in the order of their first use and stand at the end of their text, as on GitHub.
import type { FootnoteDefinition, FootnoteReference, RootContent } from "mdast";
import { rewrite } from "./tree.ts";

/**
 * Takes the footnotes out of a text. Each one's `label` becomes its number, and those that nothing uses come last.
 * @param standIn - Gives the node that takes the place of a reference.
 */
export function liftFootnotes(
  nodes: RootContent[],
  standIn: (reference: FootnoteReference) => RootContent,
): { body: RootContent[]; footnotes: FootnoteDefinition[] } {
  const written: FootnoteDefinition[] = [];
  const rest = rewrite(nodes, (node) => {
    if (node.type !== "footnoteDefinition") return undefined;
    written.push(node);
    return [];
  });
  const ordered: FootnoteDefinition[] = [];
  const numberOf = (footnote: FootnoteDefinition): string =>
    String(ordered.indexOf(footnote) + 1 || ordered.push(footnote));
  const numbered = (blocks: RootContent[]): RootContent[] =>
    rewrite(blocks, (node) => {
      if (node.type !== "footnoteReference") return undefined;
      const footnote = written.find(({ identifier }) => identifier === node.identifier);
      return footnote && [standIn({ ...node, label: numberOf(footnote) })];
    });
  const body = numbered(rest);
  // A footnote may use another, which then joins the list while it is walked.
  const footnotes = written.map((_, index) => {
    const footnote =
      ordered[index] ?? (written.find((each) => !ordered.includes(each)) as FootnoteDefinition);
    const label = numberOf(footnote);
    return { ...footnote, label, children: numbered(footnote.children) as FootnoteDefinition["children"] };
  });
  return { body, footnotes };
}

/** For a format that has no footnotes: a reference as `[1]`, and a footnote as blocks that open with the same. */
export function footnoteAsText(node: FootnoteReference | FootnoteDefinition): RootContent[] {
  if (node.type === "footnoteReference") return [{ type: "text", value: `[${node.label}]` }];
  const [first, ...others] = node.children;
  const mark = { type: "text", value: `[${node.label}] ` } as const;
  if (first?.type === "paragraph") return [{ ...first, children: [mark, ...first.children] }, ...others];
  return [{ type: "paragraph", children: [mark] }, ...node.children];
}
