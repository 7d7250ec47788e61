// The type parameters that a printed signature or type declares: in angle brackets, after `infer`, or before `in`.
import type { Token } from "./tokenize.ts";

/** A type parameter, and the tokens over which it holds. */
export interface Binding {
  name: string;
  from: number;
  to: number;
}

const OPENERS = "<([{";
const CLOSERS = ">)]}";
const MODIFIERS = ["const", "in", "out"];

/** Those of a class, an interface or an alias are not among them, as they also hold outside its head. */
export function bindingsIn(tokens: readonly Token[]): Binding[] {
  const textAt = (index: number): string => tokens[index]?.text ?? "";
  const bindings: Binding[] = [];
  for (const [from, { kind, text }] of tokens.entries()) {
    const bind = (names: readonly string[], to: number): number =>
      bindings.push(...names.map((name) => ({ name, from, to })));
    if (text === "infer") bind([textAt(from + 1)], endOfInfer(tokens, from));
    else if (kind === "template" && text.includes("infer "))
      bind(text.match(/(?<=\binfer )[\p{ID_Continue}$]+/gu) ?? [], endOfInfer(tokens, from));
    else if (text === "[" && textAt(from + 2) === "in") bind([textAt(from + 1)], endOfItem(tokens, from));
    else if (text === "<" && textAt(endOfList(tokens, from) + 1) === "(")
      bind(namesInList(tokens, from), endOfFunction(tokens, from));
  }
  return bindings;
}

/** The bracket that closes the one at `opening`. */
export function endOfList(tokens: readonly Token[], opening: number): number {
  let end = opening;
  do end = endOfItem(tokens, end + 1);
  while (tokens[end]?.text === "," || tokens[end]?.text === ";");
  return end;
}

function namesInList(tokens: readonly Token[], opening: number): string[] {
  const names: string[] = [];
  let end = opening;
  do {
    let first = end + 1;
    while (MODIFIERS.includes(tokens[first]?.text ?? "")) first++;
    names.push(tokens[first]?.text ?? "");
    end = endOfItem(tokens, first);
  } while (tokens[end]?.text === ",");
  return names;
}

/** Where the item of a list that goes on from `start` ends: at a separator, or at a bracket that it did not open. */
function endOfItem(tokens: readonly Token[], start: number): number {
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index];
    if (token?.kind !== "punctuation") continue;
    const { text } = token;
    if (OPENERS.includes(text)) depth++;
    else if (CLOSERS.includes(text) ? depth-- === 0 : depth === 0 && ",;".includes(text)) return index;
  }
  return tokens.length;
}

/** A function type that is a branch of a conditional type ends with that branch. */
function endOfFunction(tokens: readonly Token[], start: number): number {
  const isBranch =
    tokens[start - 1]?.text === "?" && tokens[start]?.start !== (tokens[start - 1]?.start ?? 0) + 1;
  return isBranch ? endOfBranch(tokens, start) : endOfItem(tokens, start);
}

/** What `infer` declares holds until the true branch of its conditional type ends. */
function endOfInfer(tokens: readonly Token[], start: number): number {
  for (let index = start; index < tokens.length; index++) {
    const text = tokens[index]?.text ?? "";
    if (OPENERS.includes(text)) index = endOfList(tokens, index);
    else if (text === "?" && isSpaced(tokens, index)) return endOfBranch(tokens, index + 1);
  }
  return tokens.length;
}

function endOfBranch(tokens: readonly Token[], start: number): number {
  let open = 1;
  for (let index = start; index < tokens.length; index++) {
    const text = tokens[index]?.text ?? "";
    if (OPENERS.includes(text)) index = endOfList(tokens, index);
    else if (text === "?" && isSpaced(tokens, index)) open++;
    else if (text === ":" && isSpaced(tokens, index) && --open === 0) return index;
  }
  return tokens.length;
}

/** The signs of a conditional type have a space before them, and those of a property or a parameter have none. */
function isSpaced(tokens: readonly Token[], index: number): boolean {
  const previous = tokens[index - 1];
  return previous !== undefined && tokens[index]?.start !== previous.start + previous.text.length;
}
