import { stringContent, type Token, tokenize } from "./tokenize.ts";

/** What may come before the bar that a formatter puts in front of a union's first member. */
const BEFORE_TYPE = ["=", "=>", ":", "<", "(", ",", "[", "extends"];

/**
 * A key that is equal for two pieces of code when only a formatter set them apart. It ignores spacing, separators, the kind
 * of quote, the spelling of numbers and most round brackets.
 */
export function codeKey(code: string): string {
  const tokens = [...tokenize(code)];
  const textAt = (index: number): string | undefined => tokens[index]?.text;
  return tokens
    .flatMap((token, index) => {
      // The brackets of `(A | B)[]` matter.
      if (token.text === ")" && textAt(index + 1) === "[" && textAt(index + 2) === "]") return ")";
      if (/^[;,()]$/.test(token.text)) return [];
      if (token.text === "|" && BEFORE_TYPE.includes(textAt(index - 1) ?? "=")) return [];
      return tokenKey(token, textAt(index + 1));
    })
    .join(" ");
}

function tokenKey(token: Token, next: string | undefined): string {
  const { kind, text } = token;
  if (kind === "comment") return text.replace(/\s+/g, " ").trim();
  // Formatters also lay out what a template holds.
  if (kind === "template") return `\`${codeKey(text.slice(1, -1))}\``;
  if (kind === "number") return Number.isNaN(Number(text)) ? text.toLowerCase() : String(Number(text));
  if (kind !== "string") return text;
  const content = stringContent(token);
  const isPropertyName = (next === ":" || next === "?") && /^[\w$]+$/.test(content);
  return isPropertyName ? content : `"${content}"`;
}
