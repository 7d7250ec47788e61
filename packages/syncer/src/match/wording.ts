import type { Block } from "@podstage/stage-format";

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}$]+/gu) ?? [];
}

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
  const literal = name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  return text.replace(new RegExp(`(?<![\\w$])${literal}(?![\\w$])`, "g"), "$$$$");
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
