import type { PhrasingContent } from "mdast";
import { anyOf } from "../any-of.ts";

const WORDS = String.raw`[A-Za-z\d](?:[A-Za-z\d ,.'-]*[A-Za-z\d])?[.:!]?`;
const CODE = String.raw`(?<!\x60)\x60([^\x60\s](?:[^\x60\n]*[^\x60\s])?)\x60(?!\x60)`;
const STRESS = String.raw`(?<=^|[ \n(])(\*\*?|__?)(${WORDS})\2(?=$|[ \n.,:;)])`;
const LINK = String.raw`(!?)\[((?:[^[\]^\s][^[\]\n]*)?)\]\(([\w./:#?=%+,-]+)\)`;
const SPAN_TAG = String.raw`<span(?: class="[\w -]*")?>|<\/span>`;
const HOST = String.raw`[a-z\d]+(?:[.-][a-z\d]+)+`;
const BARE_URL = String.raw`(?<=^|[ \n])https?:\/\/${HOST}(?:[/#-][A-Za-z\d]+)*(?=[.,]?(?:$|[ \n]))`;
const CONSTRUCT = new RegExp(`${CODE}|${STRESS}|${LINK}|${SPAN_TAG}|${BARE_URL}`, "g");

/** What may be markup: a special character, the bracket of a link or a footnote, an underscore at a word's edge, or a URL. */
const MARKUP = anyOf(
  [/[\\`*<&~@\t\0]/, /\]\(|^\[|\[\^/, /(?<![A-Za-z\d])_|_(?![A-Za-z\d])/, /www\.|:\/\//],
  "i",
);

/** Reads text with only the simplest code spans, emphasis, links and images. Gives nothing for any other. */
export function quickInline(text: string): PhrasingContent[] | undefined {
  if (!MARKUP.test(text)) return text === "" ? [] : [{ type: "text", value: text }];
  const nodes: PhrasingContent[] = [];
  let end = 0;
  const plainUpTo = (index: number): boolean => {
    const value = text.slice(end, index);
    if (value !== "") nodes.push({ type: "text", value });
    return !MARKUP.test(value);
  };
  for (const match of text.matchAll(CONSTRUCT)) {
    const node = plainUpTo(match.index) ? construct(match) : undefined;
    if (!node) return undefined;
    nodes.push(node);
    end = match.index + match[0].length;
  }
  return plainUpTo(text.length) ? nodes : undefined;
}

function construct([whole, code, marks, words, bang, label = "", url]: RegExpExecArray):
  | PhrasingContent
  | undefined {
  if (code) return { type: "inlineCode", value: code };
  if (words)
    return { type: marks?.length === 2 ? "strong" : "emphasis", children: [{ type: "text", value: words }] };
  if (whole.startsWith("<")) return { type: "html", value: whole };
  if (!url) return { type: "link", url: whole, title: null, children: [{ type: "text", value: whole }] };
  if (bang) return MARKUP.test(label) ? undefined : { type: "image", url, title: null, alt: label };
  const children = label.includes("://") ? undefined : quickInline(label);
  return children && { type: "link", url, title: null, children };
}
