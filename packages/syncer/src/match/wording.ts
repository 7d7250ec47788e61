import { escapeRegExp, wordsInName, wordsOf } from "@podstage/model";
import type { Block } from "@podstage/stage-format";

/** The share of their words that two texts have in common, from 0 to 1. */
export function likeness(a: string, b: string): number {
  const [first, second] = [new Set(wordsOf(a)), new Set(wordsOf(b))];
  let shared = 0;
  for (const word of first) if (second.has(word)) shared += 1;
  return shared === 0 ? 0 : (2 * shared) / (first.size + second.size);
}

/** The text with a placeholder wherever `name` stands as a whole word. */
export function withoutName(text: string, name: string): string {
  if (name === "") return text;
  return text.replace(new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`, "g"), "$$$$");
}

export function proseIn(body: readonly Block[]): Block[] {
  return body.filter((block) => block.kind !== "field");
}

/** The words of a body's prose, fields apart, however they are wrapped. */
export function commentOf(body: readonly Block[], name = ""): string {
  return proseIn(body)
    .flatMap((block) => wordsOf(withoutName(block.raw, name)))
    .join(" ");
}

/** A list of one key, or of none when the key is empty. */
export function keyIf(condition: boolean, ...parts: readonly (string | number | boolean)[]): string[] {
  return condition ? [parts.join("\0")] : [];
}

/** Words that two texts on different subjects share as well. */
const COMMON = new Set(
  "a an the of to in on at by for from with as and or is are be it its this that if not whether".split(" "),
);

/** `likeness` without the common words and the endings. Texts that have no other words are not alike. */
export function likenessInMeaning(a: string, b: string): number {
  const stems = (text: string): string =>
    wordsOf(text)
      .flatMap((word) => (COMMON.has(word) ? [] : word.replace(/(?<=...)(?:ing|ed|es|s|e)$/, "")))
      .join(" ");
  return likeness(stems(a), stems(b));
}

/** From 0 to 1: the share of their words that two names have in common, where a word may be cut short. */
export function nameLikeness(a: string, b: string): number {
  const [first, second] = [wordsInName(a), wordsInName(b)];
  const isShortFor = (short: string, long: string): boolean =>
    short === long || (long.startsWith(short) && (short.length >= 3 || first.length + second.length === 2));
  const shared = first.filter((word) =>
    second.some((other) => isShortFor(word, other) || isShortFor(other, word)),
  ).length;
  return shared === 0 ? 0 : Math.min(1, (2 * shared) / (first.length + second.length));
}

/** The share of their runs of two tokens that two pieces of code have in common, from 0 to 1. */
export function codeLikeness(a: readonly string[], b: readonly string[]): number {
  const runsOf = (tokens: readonly string[]): Set<string> =>
    new Set(["", ...tokens].map((token, index) => `${token} ${tokens[index] ?? ""}`));
  const [first, second] = [runsOf(a), runsOf(b)];
  return (2 * [...first].filter((run) => second.has(run)).length) / (first.size + second.size);
}

/** Whether a text has a name as a whole word. */
export function mentions(text: string, name: string): boolean {
  return name !== "" && text.includes(name) && withoutName(text, name) !== text;
}
