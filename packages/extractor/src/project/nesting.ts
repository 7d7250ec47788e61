import { type Place, PodstageError, positionAt } from "@podstage/model";

/** How deeply brackets in a source file, and the parts of one printed type, may nest. */
export const MAX_NESTING = 500;

/** Comments and strings are matched only so that the brackets in them are passed over. */
const BRACKETS =
  /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|`[^`]*`|[()[\]{}]/g;

/** Refuses a file that would exhaust the stack of the compiler's parser, or of ours. */
export function refuseDeepNesting(text: string, file: string): void {
  let depth = 0;
  BRACKETS.lastIndex = 0;
  for (let from = 0; BRACKETS.test(text); from = BRACKETS.lastIndex) {
    const end = BRACKETS.lastIndex;
    const last = text[end - 1] ?? "";
    // A line comment may end in a bracket too.
    if (!"([{)]}".includes(last) || (text[end] === "\n" && text.slice(from, end).includes("//"))) continue;
    depth = "([{".includes(last) ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MAX_NESTING) throw tooDeep({ file, ...positionAt(text, end - 1) });
  }
}

export function tooDeep(place: Place): PodstageError {
  return new PodstageError(
    `this nests more than ${MAX_NESTING} levels deep, which is the limit. Give the inner parts names of their own.`,
    place,
  );
}
