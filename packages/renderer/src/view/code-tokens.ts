import { referenceOf, titleOfItem } from "@podstage/catalog";
import { type Catalog, lastName, type PublicName, type Reference, remember } from "@podstage/model";
import { type Name, namesIn, shortCall, type Token, tokenize } from "@podstage/tokenizer";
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
  /** Whether that address is one of the `typeUrls`. */
  isDependency?: boolean;
  /** For a name that only its own file knows, from `import { A as B }`: what it stands for. */
  original?: PublicName | undefined;
}

const KEYWORDS =
  words(`abstract accessor as asserts async declare default extends get implements in infer is keyof new out
  override private protected public readonly set static this typeof unique import
  class interface type enum function namespace const let var`);

/** A token before its link is looked for. */
interface Piece extends CodeToken {
  name?: Name | undefined;
}

/** Short types recur on many pages and in every format. Longer ones would only fill the memory. */
const LONGEST_KEPT = 120;
const knownPieces = new WeakMap<Catalog, Map<string, Piece[]>>();

/** Splits TypeScript declarations or types into tokens, and links each name to what it refers to. */
export function codeTokens(publication: Publication, { text, context }: Code): CodeToken[] {
  const known = remember(knownPieces, publication.catalog, () => new Map<string, Piece[]>());
  const pieces = text.length > LONGEST_KEPT ? piecesOf(text) : remember(known, text, () => piecesOf(text));
  return pieces.map((piece) => {
    const { text, style, name } = piece;
    const reference = name && referenceOf(name, context.names);
    const found = reference && destinationOf(publication, reference, context.scope);
    const original = reference && originalOf(text, reference);
    if (!found) return original ? { ...piece, original } : piece;
    return typeof found === "string"
      ? { text, style, link: undefined, url: found, isDependency: reference.kind === "dependency", original }
      : { text, style, link: publication.layout.linkTo(found), original };
  });
}

/** Folded signatures for a format that has little room: one line each, and those that then read the same once. */
export function shortSignatures(codes: readonly Code[], width: number): string {
  return [...new Set(codes.map(({ text }) => shortCall(text, width)))].join("\n");
}

function originalOf(written: string, reference: Reference): PublicName | undefined {
  const isOther = ({ name }: { name: string }): boolean =>
    !/^(?:default)?$/.test(name) && lastName(name) !== lastName(written);
  if (reference.kind === "dependency") return isOther(reference) ? reference : undefined;
  const item = reference.kind === "entry" && reference.target.is === "item" ? reference.target : undefined;
  if (!item || item.owner || item.name === written || ![item, ...item.exports].every(isOther))
    return undefined;
  return { from: item.module.name.from, name: titleOfItem(item) };
}

function piecesOf(text: string): Piece[] {
  const all = [...tokenize(text)];
  const names = namesIn(text, all).values();
  const pieces: Piece[] = [];
  let [written, next] = [0, names.next().value];
  for (const [index, token] of all.entries()) {
    const { kind, start } = token;
    if (kind === "punctuation" || start < written) continue;
    while (next && next.start < start) next = names.next().value;
    const name = kind === "name" && next?.start === start ? next : undefined;
    const style = styleOf(token, name, all[index + 1]);
    if (style === "plain") continue;
    if (start > written) pieces.push({ text: text.slice(written, start), style: "plain", link: undefined });
    const word = name?.text ?? token.text;
    pieces.push({ text: word, style, link: undefined, name });
    written = start + word.length;
  }
  if (written < text.length) pieces.push({ text: text.slice(written), style: "plain", link: undefined });
  return pieces;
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
