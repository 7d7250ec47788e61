import { type Token, tokenize } from "./tokenize.ts";
import { outerTokens } from "./type-text.ts";

/** A type parameter that the text itself declares, and the tokens over which it holds. */
interface Binding {
  name: string;
  from: number;
  to: number;
}

const OPENERS = "<([{";
const CLOSERS = ">)]}";
const MODIFIERS = ["const", "in", "out"];

/** A type or a signature with arguments in place of type parameters. */
export function withTypeArguments(text: string, args: ReadonlyMap<string, string>): string {
  return substitute(text, args).text;
}

/**
 * The same, and what the names are that a signature declares for itself. Such a name hides an outer one, and gets a
 * number where an argument uses it for something else.
 */
export function substitute(
  text: string,
  args: ReadonlyMap<string, string>,
): { text: string; own: Map<string, string> } {
  const own = new Map<string, string>();
  if (![...args.keys()].some((name) => text.includes(name))) return { text, own };
  const tokens = [...tokenize(text)];
  const bindings = bindingsIn(tokens);
  const isBound = (name: string, index: number): boolean =>
    bindings.some((each) => each.name === name && each.from <= index && index < each.to);
  const argumentAt = (index: number): string | undefined => {
    const name = typeNameAt(tokens, index);
    return name === undefined || isBound(name, index) ? undefined : args.get(name);
  };
  const used = new Set(bindings.length === 0 ? [] : tokens.flatMap((_, index) => wordsIn(argumentAt(index))));
  const renamed = (name: string): string => {
    let free = name;
    for (let count = 1; used.has(free) || (free !== name && wordsIn(text).includes(free)); count++)
      free = name + count;
    return free;
  };
  for (const { name, to } of bindings) if (to === tokens.length) own.set(name, renamed(name));

  let [result, written] = ["", 0];
  for (const [index, token] of tokens.entries()) {
    const argument = argumentAt(index);
    let replacement = token.text;
    if (token.kind === "template") replacement = inTemplate(token.text, args, (name) => isBound(name, index));
    else if (argument !== undefined)
      replacement = needsBrackets(argument, tokens, index) ? `(${argument})` : argument;
    else if (isBound(typeNameAt(tokens, index) ?? "", index)) replacement = renamed(token.text);
    result += text.slice(written, token.start) + replacement;
    written = token.start + token.text.length;
  }
  return { text: result + text.slice(written), own };
}

/** A name, unless it is a property's, a method's or a parameter's. */
function typeNameAt(tokens: readonly Token[], index: number): string | undefined {
  const token = tokens[index];
  if (token?.kind !== "name") return undefined;
  const [before = "(", after = "", next = ""] = [-1, 1, 2].map((step) => tokens[index + step]?.text);
  const isSpread = before === "." && tokens[index - 2]?.text === ".";
  const opensItem = isSpread || ["(", "{", "[", ";", ",", "readonly", "static", "protected"].includes(before);
  const isLabel = opensItem && (after === ":" || after === "(" || (after === "?" && /^[:(]$/.test(next)));
  return isLabel || (before === "." && !isSpread) ? undefined : token.text;
}

function bindingsIn(tokens: readonly Token[]): Binding[] {
  const textAt = (index: number): string => tokens[index]?.text ?? "";
  return tokens.flatMap((token, index): Binding[] => {
    if (token.text === "infer")
      return [{ name: textAt(index + 1), from: index, to: endOfInfer(tokens, index) }];
    if (token.text === "[" && textAt(index + 2) === "in")
      return [{ name: textAt(index + 1), from: index, to: endOfItem(tokens, index) }];
    if (token.text !== "<") return [];
    const names: string[] = [];
    let end = index;
    do {
      let first = end + 1;
      while (MODIFIERS.includes(textAt(first))) first++;
      names.push(textAt(first));
      end = endOfItem(tokens, first);
    } while (textAt(end) === ",");
    const to = endOfItem(tokens, index);
    return textAt(end + 1) === "(" ? names.map((name) => ({ name, from: index, to })) : [];
  });
}

/** Where the item of a list that goes on from `start` ends: at a separator, or at a bracket that it did not open. */
function endOfItem(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    const { kind, text = "" } = tokens[index] ?? {};
    if (kind !== "punctuation") continue;
    if (OPENERS.includes(text)) depth++;
    else if (CLOSERS.includes(text) ? depth-- === 0 : depth === 0 && ",;".includes(text)) return index;
  }
  return tokens.length;
}

/** What `infer` declares holds until its conditional type ends. */
function endOfInfer(tokens: readonly Token[], start: number): number {
  for (let from = start; from < tokens.length; ) {
    const end = endOfItem(tokens, from);
    const part = tokens.slice(from, end).map(({ text }) => text);
    if (outerTokens(part.join(" ")).some(isQuestion)) return end;
    from = end + 1;
  }
  return tokens.length;
}

function isQuestion(token: Token, index: number, all: readonly Token[]): boolean {
  return token.text === "?" && all[index + 1] !== undefined && all[index + 1]?.text !== ":";
}

/** Whether an argument could bind to its neighbours. */
function needsBrackets(argument: string, tokens: readonly Token[], index: number): boolean {
  const operators = outerTokens(argument)
    .map(({ text }) => text)
    .filter((text) => /^(?:[|&]|=>|extends|keyof|readonly|typeof)$/.test(text));
  const [before = "(", after = ")"] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
  const isAlone = /^(?:[(<[,:=?.]|=>|is)$/.test(before) && /^[)>\],;}:]$/.test(after);
  const isPrefixOnly = operators.every((text) => /^(?:keyof|readonly|typeof)$/.test(text));
  return operators.length > 0 && !isAlone && (after === "[" || !isPrefixOnly);
}

function inTemplate(
  text: string,
  args: ReadonlyMap<string, string>,
  isBound: (name: string) => boolean,
): string {
  const free = new Map([...args].filter(([name]) => !isBound(name)));
  return text.replace(/(?<=\$\{)[^{}]*(?=\})/g, (type) => withTypeArguments(type, free));
}

function wordsIn(text = ""): string[] {
  return text.match(/[\p{ID_Continue}$]+/gu) ?? [];
}
