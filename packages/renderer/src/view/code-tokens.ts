import type { Publication } from "../publication/publication.ts";
import type { Code, Link } from "./types.ts";

/** A piece of a signature or a type. */
export interface CodeToken {
  text: string;
  style: "plain" | "keyword" | "type" | "literal" | "comment" | "name";
  /** The entry that a type's name means. */
  link?: Link;
}

const NAME = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
const TOKEN = new RegExp(
  String.raw`(\/\*[\s\S]*?\*\/|\/\/.*)|("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\x60(?:[^\x60\\]|\\.)*\x60|\d[\w.]*)|(${NAME}(?:\.${NAME})*)`,
  "gu",
);
const BRACKET_OR_NAME = new RegExp(String.raw`=>|[<>()[\]{},]|${NAME}`, "gu");
const DECLARERS = words("class interface type enum function namespace const let var");
const KEYWORDS =
  words(`abstract accessor as asserts async declare default extends get implements in infer is keyof new out
  override private protected public readonly set static this typeof unique import ${[...DECLARERS].join(" ")}`);
const PRIMITIVES = words("any bigint boolean never null number object string symbol undefined unknown void");

/** Splits TypeScript declarations or types into tokens, and finds the entries that their type names mean. */
export function codeTokens({ layout, resolver }: Publication, { text, context }: Code): CodeToken[] {
  const tokens: CodeToken[] = [];
  let end = 0;
  let previous = "";
  let typeParams: Set<string> | undefined;
  for (const match of text.matchAll(TOKEN)) {
    const [word, comment, literal] = match;
    const gap = text.slice(end, match.index);
    if (gap !== "") tokens.push({ text: gap, style: "plain" });
    end = match.index + word.length;
    const token: CodeToken = { text: word, style: comment ? "comment" : "literal" };
    if (!comment && !literal)
      token.style = styleOf(word, gap === " " ? previous : "", text.slice(end, end + 2));
    if (token.style === "type" && !PRIMITIVES.has(word)) {
      const target = resolver.resolve(word, context.scope, previous === "typeof" ? "value" : "type");
      if (target) typeParams ??= new Set([text, ...context.declarations].flatMap(typeParamsIn));
      if (target && !typeParams?.has(word)) token.link = layout.linkTo(target);
    }
    tokens.push(token);
    previous = word;
  }
  if (end < text.length) tokens.push({ text: text.slice(end), style: "plain" });
  return tokens;
}

function styleOf(word: string, previous: string, next: string): CodeToken["style"] {
  if (
    DECLARERS.has(previous) &&
    !DECLARERS.has(word) &&
    (previous !== "const" || next.startsWith(":") || next === " =")
  )
    return "name";
  if (/^(?:\??:|\?[(<])/.test(next)) return "plain";
  if (next.startsWith("(")) return "name";
  if (KEYWORDS.has(word)) return "keyword";
  return word === "true" || word === "false" ? "literal" : "type";
}

/** The names that code binds: in a declaration's or a function type's angle brackets, after `infer`, or before `in`. */
function typeParamsIn(text: string): string[] {
  const bound: string[] = [];
  const open: { names: string[]; declares: boolean }[] = [];
  let previous = "";
  let beforePrevious = "";
  for (const match of text.matchAll(BRACKET_OR_NAME)) {
    const [token] = match;
    if ("<([{".includes(token)) {
      open.push({ names: [], declares: token === "<" && DECLARERS.has(beforePrevious) });
    } else if (">)]}".includes(token)) {
      const closed = open.pop();
      if (token === ">" && closed && (closed.declares || text[match.index + 1] === "("))
        bound.push(...closed.names);
    } else if (previous === "infer") bound.push(token);
    else if (token === "in" && beforePrevious === "[") bound.push(previous);
    else if (["<", ",", "in", "out", "const"].includes(previous)) open.at(-1)?.names.push(token);
    beforePrevious = previous;
    previous = token;
  }
  return bound;
}

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}
