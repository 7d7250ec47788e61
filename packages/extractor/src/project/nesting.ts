import { type Place, PodstageError, positionAt } from "@podstage/model";

/** How deeply brackets in a source file, and the parts of one printed type, may nest. */
export const MAX_NESTING = 500;

/** Comments, strings and escapes are matched only so that the brackets in them are passed over. */
const SKIPPED = [
  String.raw`/\*[\s\S]*?(?:\*/|$)`,
  "//.*",
  String.raw`"(?:[^"\\\n]|\\.){0,2000}"`,
  String.raw`'(?:[^'\\\n]|\\.){0,2000}'`,
  "`[^`]*`",
  String.raw`\\.`,
];
/** A statement at the margin ends any miscount that a regular expression's brackets have caused. */
const TOKEN = new RegExp(
  `${SKIPPED.join("|")}|([([{])|([)\\]}])|(\\n(?:export|const|let|var|function|class) )`,
  "g",
);

/** Refuses a file that would keep the compiler's parser busy for very long, or exhaust its stack. */
export function refuseDeepNesting(text: string, file: string): void {
  let depth = 0;
  for (const { 1: opens, 2: closes, 3: statement, index } of text.matchAll(TOKEN)) {
    if (statement) depth = 0;
    else if (closes && depth > 0) depth--;
    else if (opens && ++depth > MAX_NESTING) throw tooDeep({ file, ...positionAt(text, index) });
  }
}

export function tooDeep(place: Place): PodstageError {
  return new PodstageError(
    `this nests more than ${MAX_NESTING} levels deep, which is the limit. Give the inner parts names of their own.`,
    place,
  );
}
