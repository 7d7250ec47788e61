import { tokenize } from "./tokenize.ts";

/** How tightly each operator of a type binds. A function type and a conditional type are the loosest. */
const BINDING: Readonly<Record<string, number>> = {
  "=>": 0,
  "?": 0,
  "|": 1,
  "&": 2,
  keyof: 3,
  readonly: 3,
  infer: 3,
};
/** That of an index or an array's brackets, and of a type without an operator. */
const TIGHTEST = 4;
const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };

/**
 * A key that shows where round brackets change the meaning of a declaration's types, as in `(A | B) & C`. Those that a
 * formatter may add or drop, as in `(A & B) | C`, leave no trace.
 */
export function groupingKey(code: string): string {
  const tokens = [...tokenize(code)].filter(({ kind }) => kind !== "comment");
  const open: { index: number; closing: string; names: number; loosest: number }[] = [];
  const groups: string[] = [];
  let names = 0;
  for (const [index, { kind, text }] of tokens.entries()) {
    const inner = open.at(-1);
    if (Object.hasOwn(CLOSING, text))
      open.push({ index, closing: CLOSING[text] ?? "", names, loosest: TIGHTEST });
    else if (inner && text === inner.closing) {
      open.pop();
      const [before = "", after = ""] = [tokens[inner.index - 1]?.text, tokens[index + 1]?.text];
      const needed = Math.max(
        bindingOf(before) ?? 0,
        after === "[" ? TIGHTEST : after === "extends" ? 1 : (bindingOf(after) ?? 0),
      );
      if (text === ")" && inner.loosest < needed) groups.push(`${inner.names}-${names}`);
    } else if (inner && index > inner.index + (kind === "punctuation" ? 1 : 0))
      inner.loosest = Math.min(inner.loosest, bindingOf(text) ?? TIGHTEST);
    if (kind === "name") names += 1;
  }
  return groups.join();
}

function bindingOf(text: string): number | undefined {
  return Object.hasOwn(BINDING, text) ? BINDING[text] : undefined;
}
