import { codeKey } from "./code-key.ts";
import { tokenize } from "./tokenize.ts";

const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
/** What parts one type from the next, such as a name from its type. */
const BOUNDARIES = new Set([":", "=", "=>", "?", ",", "extends"]);

/**
 * A key that is equal for two types or declarations that differ only in their layout, and in the order of a union's
 * variants or of an object's members, and in how they spell an array.
 * @param spell - Gives what a name is to count as.
 */
export function typeKey(code: string, spell: (name: string) => string = (name) => name): string {
  const open: { bracket: string; parts: string[] }[] = [];
  // Each part is a token, or a pair of brackets with the key of what it holds.
  let parts: string[] = [];
  for (const { kind, text } of tokenize(code)) {
    const outer = open.at(-1);
    if (Object.hasOwn(CLOSING, text)) {
      open.push({ bracket: text, parts });
      parts = [];
    } else if (outer && text === CLOSING[outer.bracket]) {
      const inner = outer.bracket === "{" ? membersKey(parts) : sequenceKey(parts);
      parts = outer.parts;
      open.pop();
      // Type arguments that count as nothing leave no brackets.
      if (text === ">" && parts.at(-1) === "Array")
        parts.splice(-1, 1, inner.includes("|") ? `(${inner})` : inner, "[]");
      else if (text !== ">" || inner !== "") parts.push(`${outer.bracket}${inner}${text}`);
    } else if (kind === "name") parts.push(spell(text));
    else if (kind !== "comment") parts.push(kind === "punctuation" ? text : codeKey(text));
  }
  return sequenceKey([...open.flatMap((outer) => outer.parts), ...parts]);
}

function membersKey(parts: readonly string[]): string {
  const members = split(parts, (text) => text === ";" || text === ",");
  return members.map(sequenceKey).filter(Boolean).sort().join(";");
}

function sequenceKey(parts: readonly string[]): string {
  const boundaries = parts.filter((text) => BOUNDARIES.has(text));
  const types = split(parts, (text) => BOUNDARIES.has(text)).map((type) => {
    const variants = split(type, (text) => text === "|").map((variant) => variant.filter(Boolean).join(" "));
    return variants.filter(Boolean).sort().join("|");
  });
  return types
    .flatMap((type, index) => [type, boundaries[index]?.replace(",", "") ?? ""])
    .filter(Boolean)
    .join(" ");
}

function split(parts: readonly string[], isSeparator: (part: string) => boolean): string[][] {
  const pieces: string[][] = [[]];
  for (const part of parts) {
    if (isSeparator(part)) pieces.push([]);
    else pieces.at(-1)?.push(part);
  }
  return pieces;
}
