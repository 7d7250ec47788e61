import { moduleOf, type NameUse, type PublicModule } from "@podstage/model";
import { oncePer } from "../once.ts";
import type { Publication } from "../publication/publication.ts";
import type { Code, Link } from "./types.ts";

/** A piece of a signature or a type. */
export interface CodeToken {
  text: string;
  style: "plain" | "keyword" | "type" | "literal" | "comment" | "name";
  /** The entry that a type's name means. */
  link: Link | undefined;
}

const NAME = String.raw`[A-Za-z_$\xAA-\uFFFF][\w$\xAA-\uFFFF]*`;
const TOKEN = new RegExp(
  String.raw`(\/\*[\s\S]*?\*\/|\/\/.*)|("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\x60(?:[^\x60\\]|\\.)*\x60|\d[\w.]*)|${NAME}(?:\.${NAME})*`,
  "g",
);
const BRACKET_OR_NAME = new RegExp(String.raw`=>|[<>()[\]{},]|${NAME}`, "g");
const DECLARERS = words("class interface type enum function namespace const let var");
const KEYWORDS =
  words(`abstract accessor as asserts async declare default extends get implements in infer is keyof new out
  override private protected public readonly set static this typeof unique import ${[...DECLARERS].join(" ")}`);
const PRIMITIVES = words("any bigint boolean never null number object string symbol undefined unknown void");

/** What is worked out once for a module, as its signatures repeat the same few names and declarations. */
interface Lookups {
  type(name: string): Link | undefined;
  boundIn(text: string): string[];
}

const lookupsByModule = new WeakMap<PublicModule, Lookups>();

/** Splits TypeScript declarations or types into tokens, and finds the entries that their type names mean. */
export function codeTokens(publication: Publication, code: Code): CodeToken[] {
  const { text } = code;
  const tokens: CodeToken[] = [];
  let written = 0;
  let previous = "";
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const word = match[0];
    const start = match.index;
    const end = start + word.length;
    const follows =
      text[start - 1] === " " && text.startsWith(previous, start - 1 - previous.length) ? previous : "";
    const style = match[1]
      ? "comment"
      : match[2]
        ? "literal"
        : styleOf(word, follows, text[end], text[end + 1]);
    previous = word;
    if (style === "plain") continue;
    if (start > written) tokens.push({ text: text.slice(written, start), style: "plain", link: undefined });
    const link = style === "type" ? linkOf(publication, code, word, follows, text[end]) : undefined;
    tokens.push({ text: word, style, link });
    written = end;
  }
  if (written < text.length) tokens.push({ text: text.slice(written), style: "plain", link: undefined });
  return tokens;
}

function styleOf(word: string, previous: string, next = "", afterNext = ""): CodeToken["style"] {
  const isDeclared = DECLARERS.has(previous) && !DECLARERS.has(word);
  if (isDeclared && (previous !== "const" || next === ":" || afterNext === "=")) return "name";
  if (next === ":" || (next === "?" && ":(<".includes(afterNext))) return "plain";
  if (next === "(") return "name";
  if (KEYWORDS.has(word)) return "keyword";
  return word === "true" || word === "false" ? "literal" : "type";
}

function linkOf(
  { layout, resolver }: Publication,
  code: Code,
  name: string,
  previous: string,
  next = "",
): Link | undefined {
  if (PRIMITIVES.has(name)) return undefined;
  const module = moduleOf(code.context.scope);
  const find = (each: string, use: NameUse): Link | undefined => {
    const target = resolver.resolve(each, module, use);
    return target && layout.linkTo(target);
  };
  if (previous === "typeof") return find(name, "value");
  const lookups = lookupsByModule.get(module) ?? {
    type: oncePer((each: string) => find(each, "type")),
    boundIn: oncePer(typeParamsIn),
  };
  lookupsByModule.set(module, lookups);
  const link = lookups.type(name);
  if (!link || next === "<" || name.includes(".")) return link;
  const binds = (text: string): boolean =>
    text.includes(name) && /<|\binfer | in /.test(text) && lookups.boundIn(text).includes(name);
  return binds(code.text) || code.context.declarations.some(binds) ? undefined : link;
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
