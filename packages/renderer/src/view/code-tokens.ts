import { dependencyUrl, globalUrl, moduleOf, type NameUse, originOf } from "@podstage/catalog";
import { oncePer, type PublicModule, remember } from "@podstage/model";
import { type Token, tokenize } from "@podstage/tokenizer";
import type { Layout } from "../publication/layout.ts";
import type { Publication } from "../publication/publication.ts";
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

const lookupsByLayout = new WeakMap<Layout, Map<PublicModule, Lookups>>();

/** Splits TypeScript declarations or types into tokens, and finds the entries that their type names mean. */
export function codeTokens(publication: Publication, code: Code): CodeToken[] {
  const { text } = code;
  const tokens: CodeToken[] = [];
  let written = 0;
  let previous = "";
  for (const { kind, text: word, start } of withDottedNames(text)) {
    if (kind === "punctuation") continue;
    const end = start + word.length;
    const follows =
      text[start - 1] === " " && text.startsWith(previous, start - 1 - previous.length) ? previous : "";
    const style =
      kind === "name"
        ? styleOf(word, follows, text[end], text[end + 1])
        : kind === "comment"
          ? kind
          : "literal";
    previous = word;
    if (style === "plain") continue;
    if (start > written) tokens.push({ text: text.slice(written, start), style: "plain", link: undefined });
    const target = style === "type" ? linkOf(publication, code, word, follows, text[end]) : undefined;
    tokens.push(
      typeof target === "string"
        ? { text: word, style, link: undefined, url: target }
        : { text: word, style, link: target },
    );
    written = end;
  }
  if (written < text.length) tokens.push({ text: text.slice(written), style: "plain", link: undefined });
  return tokens;
}

/** The code's tokens, in which `Effect.Success` is one name. */
function withDottedNames(code: string): Token[] {
  const tokens: Token[] = [];
  for (const token of tokenize(code)) {
    const owner = token.kind === "name" && code[token.start - 1] === "." ? tokens.at(-2) : undefined;
    if (owner?.kind !== "name" || owner.start + owner.text.length + 1 !== token.start) tokens.push(token);
    else tokens.splice(-2, 2, { ...owner, text: `${owner.text}.${token.text}` });
  }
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

/** A place in the documents, or an address on the web. */
function linkOf(
  { layout, resolver, input, catalog }: Publication,
  code: Code,
  name: string,
  previous: string,
  next = "",
): Link | string | undefined {
  if (PRIMITIVES.has(name)) return undefined;
  const module = moduleOf(code.context.scope);
  const find = (each: string, use: NameUse): Link | undefined => {
    const target = resolver.resolve(each, module, use);
    return target && layout.linkTo(target);
  };
  if (previous === "typeof") return find(name, "value");
  const lookups = remember(
    remember(lookupsByLayout, layout, () => new Map()),
    module,
    () => ({
      type: oncePer((each: string) => find(each, "type")),
      boundIn: oncePer(typeParamsIn),
    }),
  );
  const { scope } = code.context;
  const page = scope.is === "item" ? (originOf(scope) ?? scope).page : undefined;
  const local = page && resolver.unexportedOn(page, name);
  const [first = "", ...rest] = name.split(".");
  const imports = page && input.imports?.get(page.path);
  const imported = imports && Object.hasOwn(imports, first) ? imports[first] : undefined;
  const elsewhere = (): string | undefined => {
    if (imported)
      return dependencyUrl(
        imported.from,
        [imported.name || [], rest].flat().join("."),
        input.settings.typeUrls,
      );
    return /^[A-Z]/.test(name) && !catalog.named.has(first) ? globalUrl(name) : undefined;
  };
  const link = local ? layout.linkTo(local) : (lookups.type(name) ?? elsewhere());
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
  for (const { kind, text: token, start } of tokenize(text)) {
    if (kind === "template") bound.push(...typeParamsIn(token.slice(1, -1)));
    if (kind !== "name" && !/^(?:=>|[<>()[\]{},])$/.test(token)) continue;
    if ("<([{".includes(token)) {
      open.push({ names: [], declares: token === "<" && DECLARERS.has(beforePrevious) });
    } else if (">)]}".includes(token)) {
      const closed = open.pop();
      if (token === ">" && closed && (closed.declares || text[start + 1] === "("))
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
