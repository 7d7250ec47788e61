export type Compare = (a: string, b: string) => -1 | 0 | 1;

const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** An empty part comes first, then numbers by value, then anything else as text. */
export function compareNumbers(a: string, b: string): -1 | 0 | 1 {
  if (DECIMAL.test(a) && DECIMAL.test(b)) return order(Number(a), Number(b));
  return order(rankOf(a), rankOf(b)) || compareText(a, b);
}

/** By code point. `<` goes by UTF-16 unit, which puts an emoji before U+FFFD. */
export function compareText(a: string, b: string): -1 | 0 | 1 {
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    const result = order(a.codePointAt(index) ?? -1, b.codePointAt(index) ?? -1);
    if (result !== 0) return result;
  }
  return 0;
}

function rankOf(part: string): number {
  if (part === "") return 0;
  return DECIMAL.test(part) ? 1 : 2;
}

function order(a: number, b: number): -1 | 0 | 1 {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
