// Finds what a declaration does in a source file, without the compiler: the file may be an old one that no longer compiles.
// The result is only ever weighed as evidence, so a file that the tokenizer misreads costs a clue and no more.
import { type Token, tokenize } from "./tokenize.ts";

const KEYWORDS = new Set("function class interface type enum const let var namespace".split(" "));
/** What may follow a member's name. */
const AFTER_MEMBER = new Set(["(", "<", ":", "=", "?", "!", ",", ";", "}"]);
/** After one of these, a line end does not end the declaration and a brace opens a type. */
const OPERATORS = new Set("= => : | & < , . ? + - * / extends implements is keyof new".split(" "));
const [OPENING, CLOSING] = [new Set("([{"), new Set(")]}")];

interface Source {
  code: string;
  tokens: Token[];
}

/**
 * Gives the tokens of a declaration's body or initial value: none if it has neither, and undefined if the file does not
 * declare that name.
 * @param owner - The class, enum or object that a member is in.
 */
export type BodyFinder = (name: string, owner?: string) => string[] | undefined;

export function bodyFinder(code: string): BodyFinder {
  const tokens = [...tokenize(code)].filter(({ kind }) => kind !== "comment");
  const source: Source = { code, tokens };
  const declarations = new Map<string, number[]>();
  for (const [index, { text }] of tokens.entries()) {
    const keyword = tokens[index - (tokens[index - 1]?.text === "*" ? 2 : 1)]?.text ?? "";
    if (KEYWORDS.has(keyword)) declarations.set(text, [...(declarations.get(text) ?? []), index]);
  }
  return (name, owner) => {
    const starts =
      owner === undefined
        ? (declarations.get(name) ?? [])
        : (declarations.get(owner) ?? []).flatMap((start) =>
            membersNamed(source, bodyAt(source, start), name),
          );
    if (starts.length === 0) return undefined;
    // Overloads and types of the same name have no body.
    const body = starts.map((start) => bodyAt(source, start)).find(({ from, to }) => to > from);
    return body ? tokens.slice(body.from, body.to).flatMap(({ text }) => (text === ";" ? [] : text)) : [];
  };
}

interface Stretch {
  from: number;
  to: number;
}

/** The tokens inside the braces of the declaration whose name is at `start`, or after its `=` or its arrow. */
function bodyAt({ code, tokens }: Source, start: number): Stretch {
  let depth = 0;
  let angles = 0;
  let value: number | undefined;
  let hasArrow = false;
  let index = start + 1;
  for (let token = tokens[index]; token; token = tokens[++index]) {
    const previous = tokens[index - 1] ?? token;
    const { text } = token;
    if (depth === 0) {
      const isNewLine = code.slice(previous.start + previous.text.length, token.start).includes("\n");
      const startsAnother =
        isNewLine && token.kind === "name" && !OPERATORS.has(previous.text) && !OPERATORS.has(text);
      const endsItem = text === "," && angles === 0 && value !== undefined;
      if (text === ";" || CLOSING.has(text) || endsItem || startsAnother) break;
      const opensBody = value === undefined ? !OPERATORS.has(previous.text) : previous.text === "=>";
      if (text === "{" && angles === 0 && opensBody) return { from: index + 1, to: closingOf(tokens, index) };
      if (text === "<") angles += 1;
      if (text === ">") angles = Math.max(0, angles - 1);
      if (text === "=" && angles === 0) value ??= index + 1;
      if (text === "=>" && value !== undefined && !hasArrow) [value, hasArrow] = [index + 1, true];
    }
    if (OPENING.has(text)) depth += 1;
    if (CLOSING.has(text)) depth -= 1;
  }
  return { from: value ?? index, to: index };
}

function closingOf(tokens: readonly Token[], opening: number): number {
  let depth = 0;
  for (let index = opening; index < tokens.length; index += 1) {
    const text = tokens[index]?.text ?? "";
    depth += Number(OPENING.has(text)) - Number(CLOSING.has(text));
    if (depth === 0) return index;
  }
  return tokens.length;
}

function membersNamed({ tokens }: Source, { from, to }: Stretch, name: string): number[] {
  const found: number[] = [];
  // An object's members are inside its value.
  for (let index = tokens[from]?.text === "{" ? from + 1 : from; index < to; index += 1) {
    const text = tokens[index]?.text ?? "";
    const isUse = [".", "=", ":", "=>"].includes(tokens[index - 1]?.text ?? "");
    if (OPENING.has(text)) index = closingOf(tokens, index);
    else if (text === name && !isUse && AFTER_MEMBER.has(tokens[index + 1]?.text ?? "")) found.push(index);
  }
  return found;
}
