// Reads the brackets in a type's text. The check has its own reader, so that a fault in the tokenizer cannot hide from it.

/** Each bracket and comma that is in no string, with how many brackets are open after it. */
function signsIn(code: string): { sign: string; index: number; depth: number }[] {
  let depth = 0;
  return [...code.matchAll(/"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[<([{}\])>,]/g)].map(({ 0: sign, index }) => {
    depth += Number("<([{".includes(sign)) - Number(">)]}".includes(sign));
    return { sign, index, depth };
  });
}

/** Where the angle brackets that some code opens with end. */
export function endOfBrackets(code: string): number {
  return code.startsWith("<") ? (signsIn(code).find(({ depth }) => depth === 0)?.index ?? -1) + 1 : 0;
}

/** Splits code at the commas that are in no bracket. */
export function splitOutside(code: string): string[] {
  const cuts = signsIn(code)
    .filter(({ sign, depth }) => sign === "," && depth === 0)
    .map(({ index }) => index);
  return [-1, ...cuts].map((cut, at) => code.slice(cut + 1, cuts[at]));
}
