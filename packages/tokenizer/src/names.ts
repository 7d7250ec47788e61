// Finds the names in a printed signature or type, and tells from the syntax which of them refer to something outside it.
import { type Token, tokenize } from "./tokenize.ts";
import { type Binding, bindingsIn, endOfList } from "./type-parameters.ts";

export interface Name {
  /** With its dots: `Option.Some`. */
  text: string;
  start: number;
  /**
   * - `type`, `value`: it refers to something outside the code.
   * - `bound`: a type parameter that the code declares, there and wherever it is used.
   * - `declared`: the name of the declaration that the code is.
   */
  role: "type" | "value" | "bound" | "declared";
  /** The specifier in `import("wire").Options`. */
  module?: string;
  /** The tokens on either side, or "". */
  before: string;
  after: string;
}

const DECLARERS = words("class interface type enum function namespace const let var");
const MODIFIERS = words("{ ; readonly static protected abstract get set");
const KEYWORDS =
  words(`any bigint boolean never null number object string symbol undefined unknown void true false
  this typeof keyof infer readonly unique extends implements in new import const`);
/** Keywords only where more of the same type or member follows. */
const PREFIXES = words("abstract accessor as asserts async get set is out protected static");

/** @param tokens - The code's, if they are at hand. */
export function namesIn(code: string, tokens: readonly Token[] = [...tokenize(code)]): Name[] {
  const bindings = /[<[]/.test(code) || code.includes("infer ") ? bindingsIn(tokens) : [];
  const first = tokens[0]?.text === "abstract" || tokens[1]?.text === "enum" ? 1 : 0;
  const declaredAt =
    DECLARERS.has(tokens[first]?.text ?? "") && tokens[first + 1]?.kind === "name" ? first + 1 : -1;
  const names: Name[] = [];
  for (let index = Math.max(0, declaredAt); index < tokens.length; index++) {
    const token = tokens[index];
    if (token?.kind === "template") names.push(...inTemplate(token, index, bindings));
    // What a class extends may be a call, whose arguments are no types.
    if (token?.text === "(" && tokens[first]?.text === "class" && isCall(tokens, index))
      index = endOfList(tokens, index);
    if (token?.kind !== "name") continue;
    let last = index;
    while (tokens[last + 1]?.text === "." && tokens[last + 2]?.kind === "name") last += 2;
    const role = index === declaredAt ? "declared" : roleOf(tokens, index, last);
    if (role) {
      const text = last === index ? token.text : code.slice(token.start, endOf(tokens[last]));
      const module = moduleBefore(tokens, index);
      const isLocal = role === "type" && module === undefined && isBound(bindings, text, index);
      const [before, after] = [tokens[index - 1]?.text ?? "", tokens[last + 1]?.text ?? ""];
      names.push({ text, start: token.start, role: isLocal ? "bound" : role, module, before, after });
    }
    index = last;
  }
  return names;
}

/** Code in which each name for which `replacement` gives something has given way to that. */
export function replaceNames(
  code: string,
  replacement: (name: Name) => string | undefined,
  names: readonly Name[] = namesIn(code),
): string {
  let [result, written] = ["", 0];
  for (const name of names) {
    const text = replacement(name);
    if (text === undefined) continue;
    result += code.slice(written, name.start) + text;
    written = name.start + name.text.length;
  }
  return result + code.slice(written);
}

/** Nothing for a keyword, and for the name of a property, a method or a parameter. */
function roleOf(tokens: readonly Token[], index: number, last: number): "type" | "value" | undefined {
  const textAt = (position: number): string => tokens[position]?.text ?? "";
  const [word, before, after] = [textAt(index), textAt(index - 1), textAt(last + 1)];
  if (before === "." && textAt(index - 2) !== ".") {
    if (moduleBefore(tokens, index) === undefined) return undefined;
    return textAt(index - 6) === "typeof" ? "value" : "type";
  }
  if (before === "typeof") return word === "import" || word === "this" ? undefined : "value";
  const isKey = before === "[" && after === "]" && (index === 1 || MODIFIERS.has(textAt(index - 2)));
  if (isKey && isLabel(tokens, last + 1)) return "value";
  if (index === last && (KEYWORDS.has(word) || (PREFIXES.has(word) && !/^[,;)>\]}|&?=<]?$/.test(after))))
    return undefined;
  if (isLabel(tokens, last)) return before === "extends" ? "value" : undefined;
  return after === "is" || before === "asserts" ? undefined : "type";
}

/** Whether a type or parameters follow a token. The colon of a conditional type has a space before it. */
function isLabel(tokens: readonly Token[], index: number): boolean {
  const isJoined = tokens[index + 1]?.start === endOf(tokens[index]);
  const next = tokens[index + 1]?.text === "?" ? index + 2 : index + 1;
  const sign = tokens[tokens[next]?.text === "<" ? endOfList(tokens, next) + 1 : next]?.text;
  return isJoined && (sign === "(" || tokens[next]?.text === ":");
}

/** Whether a bracket in a class's head opens arguments, as against a function type. */
function isCall(tokens: readonly Token[], index: number): boolean {
  const isJoined = tokens[index]?.start === endOf(tokens[index - 1]);
  const after = tokens[endOfList(tokens, index) + 1]?.text;
  return (
    isJoined &&
    /^[\p{ID_Continue}$>)]/u.test(tokens[index - 1]?.text ?? "") &&
    tokens[index - 1]?.text !== "import" &&
    after !== "=>" &&
    after !== ":"
  );
}

function moduleBefore(tokens: readonly Token[], index: number): string | undefined {
  const isImport = tokens[index - 1]?.text === "." && tokens[index - 5]?.text === "import";
  return isImport ? tokens[index - 3]?.text.slice(1, -1) : undefined;
}

function isBound(bindings: readonly Binding[], name: string, index: number): boolean {
  return bindings.some((each) => each.name === name && each.from <= index && index < each.to);
}

function inTemplate({ text, start }: Token, index: number, bindings: readonly Binding[]): Name[] {
  return [...text.matchAll(/(?<=\$\{)[^{}]*(?=\})/g)].flatMap(({ 0: type, index: offset }) =>
    namesIn(type).map((name) => ({
      ...name,
      start: start + offset + name.start,
      role: name.role === "type" && isBound(bindings, name.text, index) ? "bound" : name.role,
    })),
  );
}

function endOf(token: Token | undefined): number {
  return token ? token.start + token.text.length : -1;
}

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}
