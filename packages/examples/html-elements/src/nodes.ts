import { type Attributes, settleAttributes } from "./attributes.ts";
import { isVoid } from "./html-kinds.ts";

/** Anything that can stand inside an element. */
export type Content = Element | Raw | string | number | false | null | undefined | readonly Content[];

/** The rules that an element is written by. */
export type Syntax =
  /** HTML, where the name decides the layout. */
  | "html"
  /** XML, indented unless it holds text. */
  | "xml"
  /** XML whose content is never indented. */
  | "xml-mixed";

export type Node = Element | Raw | string;

const NAME = /^[\p{L}_:][\p{L}\p{M}\p{Nd}_:.·-]*$/u;

/** An element, with its attributes and content. */
export class Element {
  /** The tag name. */
  readonly name: string;
  /** The attributes that are set. */
  readonly attributes: ReadonlyMap<string, string | true>;
  /** The content, flattened. */
  readonly children: readonly (Element | Raw | string)[];
  /** The rules that it is written by. */
  readonly syntax: Syntax;

  /**
   * Makes an element of any name.
   * @param name - The tag name.
   * @param content - What it holds.
   * @param attributes - Its attributes.
   * @param syntax - The rules that it is written by.
   */
  constructor(name: string, content?: Content, attributes: Attributes = {}, syntax: Syntax = "html") {
    for (const each of [name, ...Object.keys(attributes)]) {
      if (!NAME.test(each)) throw new RangeError(`"${each}" cannot name an element or an attribute.`);
    }
    this.name = syntax === "html" ? name.toLowerCase() : name;
    this.attributes = settleAttributes(attributes, syntax === "html");
    this.children = flatten(content);
    this.syntax = syntax;
    if (syntax === "html" && isVoid(this.name) && this.children.length > 0)
      throw new RangeError(`<${name}> cannot have content.`);
  }

  /** The text inside, at any depth. */
  get text(): string {
    const visible = this.children.filter((child): child is Element | string => !(child instanceof Raw));
    return visible.map((child) => (typeof child === "string" ? child : child.text)).join("");
  }

  /**
   * Copies the element with other attributes.
   * @param attributes - Those to set or replace.
   * @returns The copy.
   */
  with(attributes: Attributes): Element {
    const merged = { ...Object.fromEntries(this.attributes), ...attributes };
    return new Element(this.name, this.children, merged, this.syntax);
  }
}

/** Markup that is written as it stands. */
export class Raw {
  /** The markup. */
  readonly markup: string;

  /**
   * Marks a string as markup.
   * @param markup - HTML or XML that you trust.
   */
  constructor(markup: string) {
    this.markup = markup;
  }
}

/**
 * Builds any HTML element.
 * @param name - The tag name.
 * @param content - What it holds.
 * @param attributes - Its attributes.
 * @returns The element.
 */
export function element(name: string, content?: Content, attributes: Attributes = {}): Element {
  return new Element(name, content, attributes);
}

export function flatten(content: Content): Node[] {
  if (content === false || content === null || content === undefined) return [];
  if (content instanceof Element || content instanceof Raw) return [content];
  return typeof content === "object" ? content.flatMap(flatten) : [String(content)];
}

/** Whether content is one element with one of these names. */
export function isElement(content: Content, ...names: string[]): content is Element {
  return content instanceof Element && names.includes(content.name);
}
