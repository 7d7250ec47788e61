import type { GlobalAttributes } from "./attributes.ts";
import { type Content, type Element, element } from "./nodes.ts";

/** The options of {@link head}. */
export interface HeadOptions extends GlobalAttributes {
  /** Named metadata. */
  meta?: Readonly<Record<string, string>>;
  /** The addresses of style sheets. */
  stylesheets?: readonly string[];
  /** Anything else that the head holds. */
  content?: Content;
}

/** The options of {@link script}. */
export interface ScriptOptions extends GlobalAttributes {
  /** The script's address. */
  src?: string;
  /** The kind of script, such as `module`. */
  type?: string;
  /** Whether it runs after the page is parsed. */
  defer?: boolean;
}

/**
 * Builds a whole page.
 * @param content - A head and a body.
 * @param attributes - Its attributes.
 * @returns An `html` element.
 */
export function html(content: Content, attributes: GlobalAttributes = {}): Element {
  return element("html", content, { ...attributes });
}

/**
 * Builds a page's head.
 * @param title - The page's title.
 * @param options - Metadata, style sheets and attributes.
 * @returns A `head` element.
 */
export function head(title: string, options: HeadOptions = {}): Element {
  const { meta = {}, stylesheets = [], content, ...attributes } = options;
  const children = [
    element("meta", null, { charset: "utf-8" }),
    element("title", title),
    Object.entries(meta).map(([name, value]) => element("meta", null, { name, content: value })),
    stylesheets.map((href) => element("link", null, { rel: "stylesheet", href })),
    content,
  ];
  return element("head", children, attributes);
}

/**
 * Builds a page's body.
 * @param content - What the page shows.
 * @param attributes - Its attributes.
 * @returns A `body` element.
 */
export function body(content: Content, attributes: GlobalAttributes = {}): Element {
  return element("body", content, { ...attributes });
}

/**
 * Groups content.
 * @param content - What it holds.
 * @param attributes - Its attributes.
 * @returns A `div` element.
 */
export function div(content: Content, attributes: GlobalAttributes = {}): Element {
  return element("div", content, { ...attributes });
}

/**
 * Embeds or loads a script.
 * @param code - The code, or an empty string with `src`.
 * @param options - Its attributes.
 * @returns A `script` element.
 */
export function script(code: string, options: ScriptOptions = {}): Element {
  return element("script", code, { ...options });
}

/**
 * Holds content for readers whose scripts are off.
 * @param content - What they see.
 * @param attributes - Its attributes.
 * @returns A `noscript` element.
 */
export function noscript(content: Content, attributes: GlobalAttributes = {}): Element {
  return element("noscript", content, { ...attributes });
}
