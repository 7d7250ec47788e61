/** What an attribute may be set to. */
export type AttributeValue = string | number | boolean | readonly string[] | undefined;

/** Attributes by name. */
export type Attributes = Readonly<Record<string, AttributeValue>>;

/** The attributes that every HTML builder takes. */
export interface GlobalAttributes {
  /** Names the element in its document. */
  id?: string;
  /** One class, or several. */
  class?: string | readonly string[];
  /** CSS declarations. */
  style?: string;
  /** The ARIA role. */
  role?: string;
  /** The place in the keyboard's order. */
  tabindex?: number;
  /** The language of the content. */
  lang?: string;
  /** ARIA states and properties, and data of your own. */
  [name: `aria-${string}` | `data-${string}`]: AttributeValue;
}

/** HTML reads `true` and `false` as words in these. In any other, only its presence counts. */
const SPELLED_OUT = /^(?:aria-.*|data-.*|contenteditable|draggable|spellcheck)$/i;

/** The attributes that are set, as text. In HTML, `true` stands for one that is only present. */
export function settleAttributes(attributes: Attributes, isHtml: boolean): Map<string, string | true> {
  const settled = new Map<string, string | true>();
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    if (typeof value === "object") {
      if (value.length > 0) settled.set(name, value.join(" "));
    } else if (typeof value === "boolean" && isHtml && !SPELLED_OUT.test(name)) {
      if (value) settled.set(name, true);
    } else settled.set(name, String(value));
  }
  return settled;
}
