import type { GlobalAttributes } from "./attributes.ts";
import { type Content, type Element, element } from "./nodes.ts";

/** The options of {@link anchor}. */
export interface AnchorOptions extends GlobalAttributes {
  /** The address that it leads to. */
  href?: string;
  /** Where the address opens. */
  target?: string;
  /** How the address relates to this page. */
  rel?: string;
}

/** The options with which {@link paragraph} cuts a text. */
export interface ParagraphsOptions extends GlobalAttributes {
  /** What parts one paragraph from the next. */
  separator: string | RegExp;
}

/**
 * Builds a heading.
 * @param level - From 1 to 6.
 * @param content - Its words.
 * @param attributes - Its attributes.
 * @returns An element from `h1` to `h6`.
 */
export function heading(level: number, content: Content, attributes: GlobalAttributes = {}): Element {
  if (!/^[1-6]$/.test(String(level))) throw new RangeError(`A heading's level is 1 to 6, not ${level}.`);
  return element(`h${level}`, content, { ...attributes });
}

/**
 * Builds several paragraphs from one text.
 * @param text - The text to cut.
 * @param options - The separator, and the attributes of each paragraph.
 * @returns The `p` elements.
 */
export function paragraph(text: string, options: ParagraphsOptions): Element[];
/**
 * Builds a paragraph.
 * @param content - Its words.
 * @param attributes - Its attributes.
 * @returns A `p` element.
 */
export function paragraph(content: Content, attributes?: GlobalAttributes): Element;
export function paragraph(content: Content, options: Partial<ParagraphsOptions> = {}): Element | Element[] {
  const { separator, ...attributes } = options;
  if (separator === undefined) return element("p", content, attributes);
  const parts = cut(String(content), separator).map((part) => part.trim());
  return parts
    .filter((part) => part !== "")
    .map((part, index) => element("p", part, index === 0 ? attributes : { ...attributes, id: undefined }));
}

/**
 * Builds a link.
 * @param content - Its words.
 * @param options - Its address and other attributes.
 * @returns An `a` element.
 */
export function anchor(content: Content, options: AnchorOptions = {}): Element {
  return element("a", content, { ...options });
}

/**
 * Builds preformatted text.
 * @param content - Text whose spaces and line ends count.
 * @param attributes - Its attributes.
 * @returns A `pre` element.
 */
export function pre(content: Content, attributes: GlobalAttributes = {}): Element {
  return element("pre", content, { ...attributes });
}

/** As `split`, but without the groups that a regular expression captures. */
function cut(text: string, separator: string | RegExp): string[] {
  if (typeof separator === "string") return text.split(separator);
  const stride = new RegExp(`${separator.source}|`, separator.flags).exec("")?.length ?? 1;
  return text.split(separator).filter((_, index) => index % stride === 0);
}
