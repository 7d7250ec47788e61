import type { Properties } from "hast";
import type { Heading, Literal, Node, Nodes, Parent, PhrasingContent, RootContent } from "mdast";
import { type NameLink, nameLinkLabel } from "../name-links.ts";

/** A `{@link}` that is not resolved yet. */
export interface NameLinkNode extends Node {
  type: "nameLink";
  link: NameLink;
}

/** Sanitised HTML for which Markdown has no syntax, such as `kbd` or `details`. A format may print its children alone. */
export interface HtmlElement extends Parent {
  type: "element";
  data: { hName: string; hProperties: Properties };
}

/** Math. Its value is as it was written, with its dollar signs. */
export interface Formula extends Literal {
  type: "formula";
  tex: string;
  display: boolean;
}

/** A note or a group of blocks. Its first child is its title, if it has one. */
export interface Container extends Parent {
  type: "container";
  /** In lower case. */
  kind: string;
  /** `::: tip Title`, `:::tip[Title]` or `> [!TIP]`. */
  spelling: "spaced" | "bracketed" | "alert";
  /** What follows the title in braces, with those. */
  attributes: string;
  /** Whether its body starts on the line after its colons or, in an alert, on the line of its kind. */
  isTight: boolean;
}

export interface ContainerTitle extends Parent {
  type: "containerTitle";
  children: PhrasingContent[];
}

declare module "mdast" {
  interface PhrasingContentMap {
    nameLink: NameLinkNode;
    element: HtmlElement;
    formula: Formula;
  }
  interface RootContentMap {
    formula: Formula;
    container: Container;
    containerTitle: ContainerTitle;
    nameLink: NameLinkNode;
    element: HtmlElement;
  }
}

/**
 * Copies a tree from the leaves up. `change` gives the nodes that take a node's place, or nothing to keep it.
 * What does not change is shared, not copied.
 */
export function rewrite(
  nodes: RootContent[],
  change: (node: RootContent) => RootContent[] | undefined,
): RootContent[] {
  let copy: RootContent[] | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const original = nodes[index] as RootContent;
    let node = original;
    if ("children" in original) {
      const children = rewrite(original.children, change);
      if (children !== original.children) node = { ...original, children } as RootContent;
    }
    const replacement = change(node);
    if (replacement || node !== original) copy ??= nodes.slice(0, index);
    if (replacement) for (const each of replacement) copy?.push(each);
    else copy?.push(node);
  }
  return copy ?? nodes;
}

/** The words of a tree, without markup. */
export function textOf(node: Nodes): string {
  if (node.type === "nameLink") return nameLinkLabel(node.link).value;
  if (node.type === "footnoteReference") return `[${node.label}]`;
  if ("children" in node) return node.children.map(textOf).join("");
  return "value" in node ? node.value : "";
}

/** Every heading of a tree, in order. */
export function headingsIn(nodes: readonly RootContent[]): Heading[] {
  return nodes.flatMap((node) =>
    node.type === "heading" ? [node] : "children" in node ? headingsIn(node.children) : [],
  );
}
