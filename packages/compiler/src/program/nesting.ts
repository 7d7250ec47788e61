import { type Place, PodstageError, positionAt } from "@podstage/model";
import { tokenize } from "@podstage/tokenizer";

/** How deeply brackets in a source file, and the parts of one printed type, may nest. */
export const MAX_NESTING = 500;

/** Each operator of a chain is one more level for the compiler, which takes quadratic time over them. */
const MAX_CHAIN = 10_000;
/** `&&` and `||` are two tokens each. */
const OPERATOR_WEIGHTS = new Map([
  ...["=>", "[", "-", "+", "*", "?", "."].map((text) => [text, 1] as const),
  ["&", 0.5],
  ["|", 0.5],
]);
/** One of these at the margin ends any miscount that a regular expression's brackets have caused. */
const STATEMENT_KEYWORDS = new Set(["export", "const", "let", "var", "function", "class"]);

/** The error for a file that would keep the compiler's parser busy for very long, or exhaust its stack. */
export function nestingError(text: string, file: string): PodstageError | undefined {
  let depth = 0;
  let chain = 0;
  for (const { kind, text: token, start } of tokenize(text)) {
    if (kind === "name" && text[start - 1] === "\n" && STATEMENT_KEYWORDS.has(token)) depth = 0;
    if (kind !== "punctuation") continue;
    if (")]}".includes(token)) depth = Math.max(0, depth - 1);
    else if ("([{".includes(token) && ++depth > MAX_NESTING)
      return tooDeep({ file, ...positionAt(text, start) });
    chain = ";,{".includes(token) ? 0 : chain + (OPERATOR_WEIGHTS.get(token) ?? 0);
    if (chain <= MAX_CHAIN) continue;
    const cause = `this chains more than ${MAX_CHAIN} operators, which is the limit. Split it into parts.`;
    return new PodstageError(cause, { file, ...positionAt(text, start) });
  }
  return undefined;
}

export function tooDeep(place: Place): PodstageError {
  const cause = `this nests more than ${MAX_NESTING} levels deep, which is the limit. Give the inner parts names of their own.`;
  return new PodstageError(cause, place);
}
