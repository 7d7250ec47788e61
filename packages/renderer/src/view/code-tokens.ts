import { referenceOf } from "@podstage/catalog";
import { type Name, namesIn, type Token, tokenize } from "@podstage/tokenizer";
import type { Publication } from "../publication/publication.ts";
import { destinationOf } from "./references.ts";
import type { Code, Link } from "./types.ts";

/** A piece of a signature or a type. */
export interface CodeToken {
  text: string;
  style: "plain" | "keyword" | "type" | "literal" | "comment" | "name";
  /** The entry that a type's name means. */
  link: Link | undefined;
  /** Where a global or a dependency's type is explained. */
  url?: string | undefined;
}

const KEYWORDS =
  words(`abstract accessor as asserts async declare default extends get implements in infer is keyof new out
  override private protected public readonly set static this typeof unique import
  class interface type enum function namespace const let var`);

/** Splits TypeScript declarations or types into tokens, and links each name to what it refers to. */
export function codeTokens(publication: Publication, { text, context }: Code): CodeToken[] {
  const all = [...tokenize(text)];
  const names = new Map(namesIn(text, all).map((name) => [name.start, name]));
  const tokens: CodeToken[] = [];
  let written = 0;
  for (const [index, token] of all.entries()) {
    const { kind, start } = token;
    if (kind === "punctuation" || start < written) continue;
    const name = kind === "name" ? names.get(start) : undefined;
    const style = styleOf(token, name, all[index + 1]);
    if (style === "plain") continue;
    if (start > written) tokens.push({ text: text.slice(written, start), style: "plain", link: undefined });
    const word = name?.text ?? token.text;
    const reference = name && referenceOf(name, context.names);
    const found = reference && destinationOf(publication, reference, context.scope);
    tokens.push(
      typeof found === "string"
        ? { text: word, style, link: undefined, url: found }
        : { text: word, style, link: found && publication.layout.linkTo(found) },
    );
    written = start + word.length;
  }
  if (written < text.length) tokens.push({ text: text.slice(written), style: "plain", link: undefined });
  return tokens;
}

function styleOf(
  { kind, text, start }: Token,
  name: Name | undefined,
  next: Token | undefined,
): CodeToken["style"] {
  if (kind !== "name") return kind === "comment" ? kind : "literal";
  if (name) return name.role === "declared" ? "name" : "type";
  const sign = next?.start === start + text.length ? next.text : "";
  if (sign === ":" || sign === "?") return "plain";
  if (sign === "(" || sign === "<") return "name";
  if (KEYWORDS.has(text)) return "keyword";
  return text === "true" || text === "false" ? "literal" : "type";
}

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}
